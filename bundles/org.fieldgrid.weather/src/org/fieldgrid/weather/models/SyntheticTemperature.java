package org.fieldgrid.weather.models;

import org.apache.commons.math3.random.RandomGenerator;
import org.fieldgrid.series.Timeline;
import org.fieldgrid.weather.Location;

/**
 * Hourly air temperature from monthly means: a smooth season, persistent daily departures, and a daily swing that is
 * coldest at 05:00 and warmest at 15:00 solar time. Each calendar month returns its mean. The shape and the persistence
 * are estimates.
 *
 * @param dailyRangeK mean daily maximum minus minimum, by month
 * @param dayToDayK standard deviation of the daily departures
 */
public record SyntheticTemperature(Location place, double[] monthlyMeanC, double[] dailyRangeK, double dayToDayK) {
    private static final double DAY_CORRELATION = 0.7;
    private static final double COLDEST_HOUR = 5;
    private static final double WARMING_HOURS = 10;

    /** Hourly values on a timeline's days. */
    public double[] over(Timeline days, long seed) {
        return SyntheticYears.over(days, seed, "temperature", this::year);
    }

    private double[] year(Timeline year, RandomGenerator random) {
        double[] departures = SyntheticYears.autoregressive(year.days() + 1, DAY_CORRELATION, random);
        double[] celsius = new double[year.steps()];
        for (int month = 0; month < 12; month++) {
            int first = SyntheticYears.firstDay(year, month) * 24;
            int end = SyntheticYears.firstDay(year, month + 1) * 24;
            for (int hour = first; hour < end; hour++) {
                double throughDay = (hour % 24) / 24.0;
                double departure = departures[hour / 24] * (1 - throughDay) + departures[hour / 24 + 1] * throughDay;
                celsius[hour] = season(month, (hour - first) / (double) (end - first))
                        + dayToDayK * departure
                        + dailyRangeK[month] / 2 * swing(hour % 24 + 0.5 - place.clockLeadHours());
            }
            double error = SyntheticYears.sum(celsius, first, end) / (end - first) - monthlyMeanC[month];
            for (int hour = first; hour < end; hour++) {
                celsius[hour] -= error;
            }
        }
        return celsius;
    }

    /** A straight line between the middles of neighbouring months. */
    private double season(int month, double throughMonth) {
        double neighbour = monthlyMeanC[Math.floorMod(month + (throughMonth < 0.5 ? -1 : 1), 12)];
        return monthlyMeanC[month] + (neighbour - monthlyMeanC[month]) * Math.abs(throughMonth - 0.5);
    }

    /** From -1 to 1 and back, as two half cosines. */
    private static double swing(double solarHour) {
        double sinceColdest = ((solarHour - COLDEST_HOUR) % 24 + 24) % 24;
        return sinceColdest < WARMING_HOURS
                ? -Math.cos(Math.PI * sinceColdest / WARMING_HOURS)
                : Math.cos(Math.PI * (sinceColdest - WARMING_HOURS) / (24 - WARMING_HOURS));
    }
}
