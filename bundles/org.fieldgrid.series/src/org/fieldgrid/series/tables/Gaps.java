package org.fieldgrid.series.tables;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.fieldgrid.series.DataFileException;
import org.fieldgrid.series.Timeline;

/** Fills short runs of missing values. */
public final class Gaps {
    /** The longest gap that is filled. */
    public static final int MAX_MINUTES = 180;

    private Gaps() {}

    /** Joins the neighbours of each short run of NaN by a straight line, and says how many values that filled. */
    public static int fill(double[] values, int stepMinutes) {
        int filled = 0;
        int start = 0;
        while (start < values.length) {
            int end = start;
            while (end < values.length && Double.isNaN(values[end])) {
                end++;
            }
            int length = end - start;
            if (length > 0 && length < values.length && (long) length * stepMinutes <= MAX_MINUTES) {
                double before = values[start > 0 ? start - 1 : end];
                double after = values[end < values.length ? end : start - 1];
                for (int i = 0; i < length; i++) {
                    values[start + i] = before + (after - before) * (i + 1) / (length + 1);
                }
                filled += length;
            }
            start = end + 1;
        }
        return filled;
    }

    /** Says how many were filled. The noun's first word is what is counted. */
    public static String describe(int filled, String noun) {
        return filled == 1
                ? "1 missing " + noun + " was filled from its neighbours"
                : filled + " missing " + noun.replaceFirst("^\\w+", "$0s") + " were filled from their neighbours";
    }

    /** @throws DataFileException if a step of a timeline has no value */
    public static void refuse(String file, String what, double[] values, Timeline timeline) {
        for (int step = 0; step < values.length; step++) {
            if (Double.isNaN(values[step])) {
                String when = timeline.time(step).format(DateTimeFormatter.ofPattern("d MMMM HH:mm", Locale.ENGLISH));
                throw new DataFileException(
                        file,
                        0,
                        what + " is missing for over " + MAX_MINUTES / 60 + " hours around " + when,
                        "Fill the gap, or choose days that do not touch it");
            }
        }
    }
}
