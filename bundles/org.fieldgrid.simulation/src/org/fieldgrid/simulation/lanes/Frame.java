package org.fieldgrid.simulation.lanes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.fieldgrid.simulation.plant.Plant;
import org.fieldgrid.simulation.roles.DispatchableSupply;

/** What the designs of a batch share: their kind, their series, and where these stand in a pack. */
final class Frame {
    /** Its array is compared by identity. */
    private record Series(double[] values, boolean near) {}

    final Shape.Kind kind;
    final int generators;
    final double stepHours;

    /** The near bus's series come first. */
    final int nearSeries;

    /** Each series and each generator's available fraction, in this step. */
    final double[] values;

    final double[] available;

    /** The most sets that any design has of each generator, and the most corners in any fuel curve. */
    final int[] mostUnits;

    final int corners;

    private final Map<Series, Integer> places = new HashMap<>();
    private final double[][] series;
    private final double[] sums;
    private final double[][] availability;

    Frame(Shape.Kind kind, List<Shape> shapes) {
        this.kind = kind;
        stepHours = kind.timeline().stepHours();
        availability = kind.availability().toArray(double[][]::new);
        generators = availability.length;
        available = new double[generators];
        mostUnits = new int[generators];
        gather(shapes, true);
        nearSeries = places.size();
        gather(shapes, false);
        series = new double[places.size()][];
        places.forEach((each, place) -> series[place] = each.values());
        sums = Stream.of(series).mapToDouble(StatUtils::sum).toArray();
        values = new double[series.length];
        int most = 0;
        for (Shape shape : shapes) {
            for (int g = 0; g < generators; g++) {
                DispatchableSupply role = shape.generators.get(g).role();
                mostUnits[g] = Math.max(mostUnits[g], role.units());
                most = Math.max(
                        most,
                        role.fuelLPerH().isLine()
                                ? 0
                                : (int) role.fuelLPerH().corners().count() - 2);
            }
        }
        corners = most;
    }

    private void gather(List<Shape> shapes, boolean near) {
        for (Shape shape : shapes) {
            BiConsumer<Plant.Item, double[]> add = (item, each) -> {
                if (item.bus() == shape.near == near) {
                    places.putIfAbsent(new Series(each, near), places.size());
                }
            };
            shape.demands.forEach(
                    demand -> add.accept(demand.item(), demand.role().series()));
            shape.supplies.forEach(
                    supply -> add.accept(supply.item(), supply.role().series()));
        }
    }

    void moveTo(int step) {
        for (int i = 0; i < series.length; i++) {
            values[i] = series[i][step];
        }
        for (int g = 0; g < generators; g++) {
            available[g] = availability[g][step];
        }
    }

    int place(double[] each, boolean near) {
        return places.get(new Series(each, near));
    }

    double sum(int place) {
        return sums[place];
    }

    static int seriesRows(int place) {
        return Rows.FIXED + place * Rows.SERIES;
    }

    int cornerRows(int generator, int corner) {
        return seriesRows(series.length) + (generator * corners + corner) * Rows.CORNER;
    }

    double[] newPack() {
        return new double[cornerRows(generators, 0)];
    }
}
