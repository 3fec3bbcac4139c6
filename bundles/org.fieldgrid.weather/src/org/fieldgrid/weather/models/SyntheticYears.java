package org.fieldgrid.weather.models;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;
import org.fieldgrid.series.Timeline;
import org.fieldgrid.series.random.RandomStreams;

/** Makes hourly weather one calendar year at a time and cuts a mission out of it. */
final class SyntheticYears {
    private SyntheticYears() {}

    /** Makes one year of hours from its own random stream. */
    interface Maker {
        double[] year(Timeline hours, RandomGenerator random);
    }

    /**
     * Years are keyed by their place in the mission, so a mission's first year of weather stays the same whatever its
     * start day and length.
     */
    static double[] over(Timeline mission, long seed, String stream, Maker maker) {
        double[] hours = new double[mission.days() * 24];
        int filled = 0;
        for (int index = 0; filled < hours.length; index++) {
            LocalDate first = LocalDate.of(mission.start().getYear() + index, 1, 1);
            double[] year =
                    maker.year(new Timeline(first, first.lengthOfYear(), 60), RandomStreams.of(seed, stream + index));
            int skipped = index == 0 ? (mission.start().getDayOfYear() - 1) * 24 : 0;
            int count = Math.min(year.length - skipped, hours.length - filled);
            System.arraycopy(year, skipped, hours, filled, count);
            filled += count;
        }
        return hours;
    }

    /** The day of the year, from 0, on which a month from 0 to 12 starts. */
    static int firstDay(Timeline year, int month) {
        return (int) ChronoUnit.DAYS.between(year.start(), year.start().plusMonths(month));
    }

    /** A first-order autoregressive series with mean 0 and variance 1. */
    static double[] autoregressive(int length, double correlation, RandomGenerator random) {
        double[] values = new double[length];
        double fresh = Math.sqrt(1 - correlation * correlation);
        values[0] = random.nextGaussian();
        for (int i = 1; i < length; i++) {
            values[i] = correlation * values[i - 1] + fresh * random.nextGaussian();
        }
        return values;
    }

    /** Replaces each value of a range by its rank, as a probability: the order stays, and the spread becomes exact. */
    static double[] ranks(double[] values, int from, int to) {
        double[] ranks = new NaturalRanking(NaNStrategy.FAILED, TiesStrategy.SEQUENTIAL)
                .rank(Arrays.copyOfRange(values, from, to));
        Arrays.setAll(ranks, i -> (ranks[i] - 0.5) / ranks.length);
        return ranks;
    }

    static double sum(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum;
    }

    /** Multiplies a range so that it adds up to a total, unless it is all zero. */
    static void scaleTo(double[] values, int from, int to, double total) {
        double sum = sum(values, from, to);
        for (int i = from; i < to && sum > 0; i++) {
            values[i] *= total / sum;
        }
    }
}
