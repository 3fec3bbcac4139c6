package org.fieldgrid.weather;

import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.fieldgrid.series.Timeline;

/**
 * Global and diffuse irradiance on level ground and beam irradiance facing the sun, step by step. The arrays are shared
 * and must not be changed.
 */
public record Sunshine(SunTrack sun, double[] global, double[] beam, double[] diffuse) {
    private static final double COS_87_DEG = 0.052336;
    private static final double COS_89_DEG = 0.01745;
    /** Keeps the clearness index finite at sunrise. */
    private static final double LEAST_COS_ZENITH = 0.065;

    /** Splits global irradiance by the correlation of Erbs, Klein and Duffie (1982). */
    public static Sunshine of(SunTrack sun, double[] global) {
        return of(sun, global, new double[0], new double[0]);
    }

    /** Takes beam and diffuse as given, and splits global where either is empty or NaN. */
    public static Sunshine of(SunTrack sun, double[] global, double[] beam, double[] diffuse) {
        double[] beams = new double[global.length];
        double[] diffuses = new double[global.length];
        for (int step = 0; step < global.length; step++) {
            if (beam.length > 0 && diffuse.length > 0 && !Double.isNaN(beam[step] + diffuse[step])) {
                beams[step] = beam[step];
                diffuses[step] = diffuse[step];
            } else if (sun.up(step) < COS_87_DEG) {
                diffuses[step] = global[step];
            } else {
                double clearness = global[step] / sun.aboveAtmosphere(step) / Math.max(sun.up(step), LEAST_COS_ZENITH);
                diffuses[step] = global[step] * diffuseShare(clearness);
                beams[step] = (global[step] - diffuses[step]) / sun.up(step);
            }
        }
        return new Sunshine(sun, global, beams, diffuses);
    }

    public Timeline timeline() {
        return sun.timeline();
    }

    /** The same sky, brighter or dimmer. */
    public Sunshine scaled(double factor) {
        UnaryOperator<double[]> scale =
                values -> DoubleStream.of(values).map(value -> value * factor).toArray();
        return factor == 1 ? this : new Sunshine(sun, scale.apply(global), scale.apply(beam), scale.apply(diffuse));
    }

    /** Irradiance on a panel by the model of Hay, Davies, Klucher and Reindl (HDKR). */
    public double[] onPlane(Mount mount, double albedo) {
        double[] plane = new double[global.length];
        for (int step = 0; step < plane.length; step++) {
            if (global[step] > 0 || beam[step] > 0) {
                plane[step] = onPlane(step, mount.normal(sun, step), albedo);
            }
        }
        return plane;
    }

    private double onPlane(int step, Mount.Normal normal, double albedo) {
        double facing = normal.east() * sun.east(step) + normal.north() * sun.north(step) + normal.up() * sun.up(step);
        double incidence = Math.max(0, facing);
        double circumsolarShare = Math.min(1, beam[step] / sun.aboveAtmosphere(step));
        double beamShare = global[step] > 0 ? Math.max(0, beam[step] * sun.up(step)) / global[step] : 0;
        double groundView = (1 - normal.up()) / 2;
        double horizonBrightening = 1 + Math.sqrt(beamShare) * groundView * Math.sqrt(groundView);
        double sky = circumsolarShare * incidence / Math.max(sun.up(step), COS_89_DEG)
                + (1 - circumsolarShare) * (1 - groundView) * horizonBrightening;
        return beam[step] * incidence + diffuse[step] * sky + global[step] * albedo * groundView;
    }

    private static double diffuseShare(double kt) {
        if (kt <= 0.22) {
            return 1 - 0.09 * kt;
        }
        return kt > 0.8 ? 0.165 : 0.9511 + kt * (-0.1604 + kt * (4.388 + kt * (-16.638 + kt * 12.336)));
    }
}
