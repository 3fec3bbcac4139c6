package org.fieldgrid.weather.models;

import java.util.Arrays;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.special.Gamma;
import org.fieldgrid.series.Timeline;

/**
 * Hourly wind from monthly means, as HOMER describes it: an autoregressive series plus a daily cosine, mapped onto a
 * Weibull distribution. Each calendar month returns its mean.
 *
 * @param dailyStrength the swing of the mean speed over the day, as a share of the mean
 */
public record SyntheticWind(
        double[] monthlyMeanMPerS, double weibullShape, double autocorrelation, double dailyStrength, double peakHour) {

    /** Hourly values on a timeline's days. */
    public double[] over(Timeline days, long seed) {
        return SyntheticYears.over(days, seed, "wind", this::year);
    }

    private double[] year(Timeline year, RandomGenerator random) {
        // The mapping is nearly linear, so a swing of the speed is a swing of the series over its relative deviation.
        double mean = Gamma.gamma(1 + 1 / weibullShape);
        double relativeDeviation = Math.sqrt(Gamma.gamma(1 + 2 / weibullShape) - mean * mean) / mean;
        double amplitude = Math.min(1.3, dailyStrength / relativeDeviation);
        double noiseShare = Math.sqrt(1 - amplitude * amplitude / 2);
        double[] series = SyntheticYears.autoregressive(year.steps(), autocorrelation, random);
        Arrays.setAll(
                series,
                hour -> noiseShare * series[hour] + amplitude * Math.cos(Math.PI * (hour + 0.5 - peakHour) / 12));
        WeibullDistribution weibull = new WeibullDistribution(null, weibullShape, 1);
        double[] speeds = new double[year.steps()];
        for (int month = 0; month < 12; month++) {
            int first = SyntheticYears.firstDay(year, month) * 24;
            int end = SyntheticYears.firstDay(year, month + 1) * 24;
            double[] ranks = SyntheticYears.ranks(series, first, end);
            for (int hour = first; hour < end; hour++) {
                speeds[hour] = weibull.inverseCumulativeProbability(ranks[hour - first]);
            }
            SyntheticYears.scaleTo(speeds, first, end, monthlyMeanMPerS[month] * (end - first));
        }
        return speeds;
    }
}
