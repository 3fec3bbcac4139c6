package org.fieldgrid.weather.models;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.special.Erf;
import org.fieldgrid.series.Timeline;
import org.fieldgrid.weather.Location;
import org.fieldgrid.weather.SunTrack;
import org.fieldgrid.weather.Sunshine;

/**
 * Hourly sunshine from twelve monthly means, after Graham, Hollands and Unny (1988) for days and Graham and Hollands
 * (1990) for hours. Daily clearness follows an autoregressive series, mapped onto the distribution of Bendt,
 * Collares-Pereira and Rabl (1981); hourly clearness is beta-distributed about a trend with air mass. Each calendar
 * month is then scaled to return its mean.
 */
public final class SyntheticSun {
    private static final double DAY_CORRELATION = 0.29;
    private static final double HOUR_CORRELATION = 0.54;
    private static final double DARKEST_DAY = 0.05;
    private static final double CLEAREST = 0.9;
    /** Bendt's distribution is wider than most typical years are. Fitted; see docs/validation.md. */
    private static final double SPREAD = 0.85;
    /** Near the polar night a month's little light is twilight. An estimate, which only places that light in time. */
    private static final double TWILIGHT_KW_PER_M2 = 0.01;

    private static final double SIN_TWILIGHT_DEPTH = Math.sin(Math.toRadians(6));
    private static final double NEGLIGIBLE_KWH_PER_M2_DAY = 0.05;

    /** A monthly mean that the sun cannot deliver at the place. */
    public static final class TooBright extends IllegalArgumentException {
        TooBright(Month month, double given, double possible) {
            super(String.format(
                    Locale.ROOT,
                    "%s has %.2f kWh/m² a day, but only %.2f reach the top of the atmosphere here",
                    month.getDisplayName(TextStyle.FULL, Locale.ENGLISH),
                    given,
                    possible));
        }
    }

    private final Location place;
    private final double[] monthly;
    private final boolean isClearness;

    private SyntheticSun(Location place, double[] monthly, boolean isClearness) {
        this.place = place;
        this.monthly = monthly.clone();
        this.isClearness = isClearness;
    }

    public static SyntheticSun fromIrradiation(Location place, double[] kwhPerM2Day) {
        return new SyntheticSun(place, kwhPerM2Day, false);
    }

    public static SyntheticSun fromClearness(Location place, double[] clearness) {
        return new SyntheticSun(place, clearness, true);
    }

    /**
     * Hourly sunshine on a timeline's days.
     *
     * @throws TooBright if a month has more than is possible
     */
    public Sunshine over(Timeline days, long seed) {
        SunTrack sun = new SunTrack(place, days.withStep(60), 0);
        double[] global = SyntheticYears.over(
                days,
                seed,
                "sun",
                (hours, random) -> year(hours.equals(sun.timeline()) ? sun : new SunTrack(place, hours, 0), random));
        return Sunshine.of(sun, global);
    }

    /** Hours that add up to the irradiation of each of a timeline's days. */
    static Sunshine fromDays(Location place, Timeline days, double[] kwhPerM2, RandomGenerator random) {
        SunTrack sun = new SunTrack(place, days.withStep(60), 0);
        double[] ceiling = new double[24 * days.days()];
        Arrays.setAll(ceiling, hour -> ceiling(sun, hour));
        double[] noise = SyntheticYears.autoregressive(ceiling.length, HOUR_CORRELATION, random);
        double[] global = new double[ceiling.length];
        for (int first = 0; first < global.length; first += 24) {
            double possible = SyntheticYears.sum(ceiling, first, first + 24);
            if (possible > 0) {
                fillDay(
                        global,
                        first,
                        Math.max(DARKEST_DAY, Math.min(0.85, kwhPerM2[first / 24] / possible)),
                        sun,
                        ceiling,
                        noise);
                SyntheticYears.scaleTo(global, first, first + 24, kwhPerM2[first / 24]);
            }
        }
        return Sunshine.of(sun, global);
    }

    private double[] year(SunTrack sun, RandomGenerator random) {
        Timeline year = sun.timeline();
        double[] ceiling = new double[year.steps()];
        Arrays.setAll(ceiling, hour -> ceiling(sun, hour));
        double[] dayNoise = SyntheticYears.autoregressive(year.days(), DAY_CORRELATION, random);
        double[] hourNoise = SyntheticYears.autoregressive(year.steps(), HOUR_CORRELATION, random);
        double[] global = new double[year.steps()];
        for (int month = 0; month < 12; month++) {
            int first = SyntheticYears.firstDay(year, month);
            int end = SyntheticYears.firstDay(year, month + 1);
            double possible = SyntheticYears.sum(ceiling, first * 24, end * 24);
            double wanted = monthly[month] * (isClearness ? possible : end - first);
            if (wanted > CLEAREST * possible + NEGLIGIBLE_KWH_PER_M2_DAY * (end - first)) {
                throw new TooBright(Month.of(month + 1), monthly[month], possible / (end - first));
            }
            if (possible > 0) {
                double[] ranks = SyntheticYears.ranks(dayNoise, first, end);
                DoubleUnaryOperator quantile = dailyClearness(wanted / possible);
                for (int day = first; day < end; day++) {
                    fillDay(global, day * 24, quantile.applyAsDouble(ranks[day - first]), sun, ceiling, hourNoise);
                }
                SyntheticYears.scaleTo(global, first * 24, end * 24, wanted);
            }
        }
        return global;
    }

    private static double ceiling(SunTrack sun, int hour) {
        double twilight = TWILIGHT_KW_PER_M2 * Math.max(0, Math.min(1, 1 + sun.up(hour) / SIN_TWILIGHT_DEPTH));
        return Math.max(twilight, sun.aboveAtmosphere(hour) * sun.up(hour));
    }

    /** The quantile function of a month's daily clearness, whose density is exponential between two bounds. */
    private static DoubleUnaryOperator dailyClearness(double monthlyClearness) {
        double mean = Math.max(0.1, Math.min(0.8, monthlyClearness));
        double bendtHighest = 0.6313 + 0.267 * mean - 11.9 * Math.pow(mean - 0.75, 8);
        double span = Math.max(bendtHighest, mean + 0.05) - DARKEST_DAY;
        double share = (mean - DARKEST_DAY) / span;
        UnivariateFunction excess = g -> (Math.abs(g) < 1e-6 ? 0.5 : -1 / Math.expm1(-g) - 1 / g) - share;
        double rate = new BrentSolver(1e-9).solve(200, excess, -100, 100, 1);
        DoubleUnaryOperator bendt = p -> Math.abs(rate) < 1e-6 ? p : Math.log1p(p * Math.expm1(rate)) / rate;
        return p -> mean + SPREAD * span * (bendt.applyAsDouble(p) - share);
    }

    private static void fillDay(double[] global, int first, double k, SunTrack sun, double[] ceiling, double[] noise) {
        double deviation = 0.16 * Math.sin(Math.PI * k / CLEAREST);
        for (int hour = first; hour < first + 24; hour++) {
            if (ceiling[hour] > 0) {
                double airMass = 1 / Math.max(sun.up(hour), 0.01);
                double trend =
                        k - 1.167 * k * k * k * (1 - k) + 0.979 * (1 - k) * Math.exp(-1.141 * airMass * (1 - k) / k);
                global[hour] = ceiling[hour] * hourlyClearness(Math.min(trend, 0.85), deviation, noise[hour]);
            }
        }
        double total = k * SyntheticYears.sum(ceiling, first, first + 24);
        // Scaling to the day's total may push the brightest hours past a clear sky; the others then take the rest.
        for (int pass = 0; pass < 3; pass++) {
            SyntheticYears.scaleTo(global, first, first + 24, total);
            for (int hour = first; hour < first + 24; hour++) {
                global[hour] = Math.min(global[hour], CLEAREST * ceiling[hour]);
            }
        }
    }

    /** A beta distribution over four deviations either side of the mean, within 0 and a clear sky. */
    private static double hourlyClearness(double mean, double deviation, double normal) {
        double low = Math.max(0, mean - 4 * deviation);
        double span = Math.min(CLEAREST, mean + 4 * deviation) - low;
        double share = (mean - low) / span;
        double weight = Math.max(1, share * (1 - share) * span * span / (deviation * deviation) - 1);
        BetaDistribution beta = new BetaDistribution(null, share * weight, (1 - share) * weight, 1e-3);
        return low + span * beta.inverseCumulativeProbability(0.5 * Erf.erfc(-normal / Math.sqrt(2)));
    }
}
