package org.fieldgrid.weather;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.fieldgrid.series.Recording;
import org.fieldgrid.series.Timeline;

/**
 * Weather from a file, on the site's standard time. Daily and monthly data have a value for each day.
 *
 * @param detected how the file was understood, by what each thing is called; {@link #FORMAT} is always there
 * @param sunOffsetMinutes how long after the middle of its step a value of irradiance was taken
 * @param windHeightM NaN if the file does not say
 * @param series global irradiance, and whatever else the file has
 * @param warnings what was repaired in reading it, or looks wrong
 */
public record WeatherRecord(
        String file,
        Map<String, String> detected,
        Location location,
        double sunOffsetMinutes,
        double windHeightM,
        Map<Quantity, Recording> series,
        Totals totals,
        List<String> warnings) {
    public static final String FORMAT = "Format";
    public static final String STATION = "Station";

    /** Present if the position is that of the hints. */
    public static final String POSITION = "Position";

    /** The step of monthly data: a mean month. */
    public static final int MONTH_MINUTES = 43_800;

    /**
     * Of the rows that the file has, with no gap filled.
     *
     * @param missing rows without global irradiance
     */
    public record Totals(
            double stepMinutes,
            int rows,
            int missing,
            double ghiKwhPerM2,
            DoubleSummaryStatistics airC,
            DoubleSummaryStatistics windMPerS) {
        /** From a value for each row. */
        public static Totals of(double stepMinutes, Map<Quantity, double[]> rows) {
            Function<Quantity, DoubleSummaryStatistics> known =
                    quantity -> DoubleStream.of(rows.getOrDefault(quantity, new double[0]))
                            .filter(Double::isFinite)
                            .summaryStatistics();
            int count = rows.get(Quantity.GLOBAL).length;
            DoubleSummaryStatistics global = known.apply(Quantity.GLOBAL);
            return new Totals(
                    stepMinutes,
                    count,
                    count - (int) global.getCount(),
                    global.getSum() * stepMinutes / 60,
                    known.apply(Quantity.TEMPERATURE),
                    known.apply(Quantity.WIND));
        }

        public Totals plus(Totals other) {
            return new Totals(
                    stepMinutes,
                    rows + other.rows,
                    missing + other.missing,
                    ghiKwhPerM2 + other.ghiKwhPerM2,
                    both(airC, other.airC),
                    both(windMPerS, other.windMPerS));
        }

        private static DoubleSummaryStatistics both(DoubleSummaryStatistics one, DoubleSummaryStatistics other) {
            DoubleSummaryStatistics sum = new DoubleSummaryStatistics();
            sum.combine(one);
            sum.combine(other);
            return sum;
        }
    }

    public Recording global() {
        return Objects.requireNonNull(series.get(Quantity.GLOBAL));
    }

    /** Whether its hours have to be made up. */
    public boolean isCoarse() {
        return global().stepMinutes() >= Timeline.MINUTES_PER_DAY;
    }

    /** Its last whole calendar year, or all its whole days if it is shorter than a year. */
    public Timeline span() {
        Recording global = global();
        int step = isCoarse() ? 60 : Math.min(60, global.alignedMinutes());
        if (global.minutes() < (long) Timeline.DAYS_PER_YEAR * Timeline.MINUTES_PER_DAY) {
            LocalDate first =
                    global.start().plusMinutes(Timeline.MINUTES_PER_DAY - 1).toLocalDate();
            return new Timeline(
                    first,
                    (int) Math.max(
                            1, ChronoUnit.DAYS.between(first, global.end().toLocalDate())),
                    step);
        }
        boolean leap = totals.rows() * totals.stepMinutes() == 366.0 * Timeline.MINUTES_PER_DAY
                && global.start().plusDays(180).toLocalDate().isLeapYear();
        return new Timeline(
                LocalDate.of(leap ? Recording.LEAP_YEAR : Recording.COMMON_YEAR, 1, 1),
                leap ? 366 : Timeline.DAYS_PER_YEAR,
                step);
    }
}
