package org.fieldgrid.simulation.plant;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** The fuel that a plant burnt on each day of a mission. */
public final class DailyFuel {
    private final double[] toDateL;

    /** @param toDateL the litres burnt by the end of each day; the array is kept */
    public DailyFuel(double[] toDateL) {
        this.toDateL = toDateL;
    }

    public int days() {
        return toDateL.length;
    }

    /** The litres burnt on some days from the first, as far as the mission lasts. */
    public double litres(int firstDay, int days) {
        return toDateL[Math.min(firstDay + days, toDateL.length) - 1] - (firstDay == 0 ? 0 : toDateL[firstDay - 1]);
    }

    /** The litres burnt in each of the intervals that the mission falls into. The last may be shorter. */
    public DoubleStream intervals(int days) {
        return IntStream.iterate(0, day -> day < toDateL.length, day -> day + days)
                .mapToDouble(day -> litres(day, days));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DailyFuel fuel && Arrays.equals(toDateL, fuel.toDateL);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(toDateL);
    }
}
