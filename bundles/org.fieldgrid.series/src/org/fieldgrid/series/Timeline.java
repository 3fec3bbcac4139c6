package org.fieldgrid.series;

import java.time.LocalDate;
import java.time.LocalDateTime;

/** Whole days in equal steps from midnight, in local standard time. A value holds for the step that it starts. */
public record Timeline(LocalDate start, int days, int stepMinutes) {
    public static final int MINUTES_PER_DAY = 1440;
    public static final int DAYS_PER_YEAR = 365;

    public Timeline {
        if (days < 1 || stepMinutes < 1 || MINUTES_PER_DAY % stepMinutes != 0) {
            throw new IllegalArgumentException(days + " days in steps of " + stepMinutes + " minutes");
        }
    }

    public int stepsPerDay() {
        return MINUTES_PER_DAY / stepMinutes;
    }

    public int steps() {
        return days * stepsPerDay();
    }

    public double stepHours() {
        return stepMinutes / 60.0;
    }

    /** The length in years of 365 days. */
    public double years() {
        return days / (double) DAYS_PER_YEAR;
    }

    public LocalDate date(int day) {
        return start.plusDays(day);
    }

    /** From 1 to 12. */
    public int month(int step) {
        return date(step / stepsPerDay()).getMonthValue();
    }

    /** When a step starts. */
    public LocalDateTime time(int step) {
        return start.atStartOfDay().plusMinutes((long) step * stepMinutes);
    }

    public Timeline withStep(int minutes) {
        return new Timeline(start, days, minutes);
    }

    /** Brings values that start with this timeline, at another step, onto it. Means, and so energy, are kept. */
    public double[] resample(double[] values, int theirStepMinutes) {
        if (theirStepMinutes == stepMinutes && values.length == steps()) {
            return values;
        }
        double[] result = new double[steps()];
        for (int step = 0; step < result.length; step++) {
            long from = (long) step * stepMinutes;
            long to = from + stepMinutes;
            for (long theirs = from / theirStepMinutes; theirs * theirStepMinutes < to; theirs++) {
                long overlap =
                        Math.min(to, (theirs + 1) * theirStepMinutes) - Math.max(from, theirs * theirStepMinutes);
                result[step] += values[(int) theirs] * (overlap / (double) stepMinutes);
            }
        }
        return result;
    }
}
