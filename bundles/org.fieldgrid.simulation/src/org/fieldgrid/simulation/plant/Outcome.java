package org.fieldgrid.simulation.plant;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fieldgrid.series.Timeline;
import org.fieldgrid.simulation.Total;

/** The physical result of one run. It holds no money. */
public record Outcome(Timeline timeline, List<Usage> usages, DailyFuel dailyFuel) {
    /** The sum over the whole plant. */
    public double total(Total total) {
        double sum = 0;
        for (Usage usage : usages) {
            sum += usage.get(total);
        }
        return sum;
    }

    /** The totals that apply to one part or bus. */
    public Map<Total, Double> of(String path) {
        Map<Total, Double> totals = new EnumMap<>(Total.class);
        usages.stream()
                .filter(usage -> usage.path().equals(path))
                .forEach(usage -> usage.totals().forEach((total, value) -> totals.merge(total, value, Double::sum)));
        return totals;
    }

    /** Energy that loads got and energy sold, as HOMER counts it. */
    public double servedKwh() {
        return total(Total.SERVED_KWH) + total(Total.SOLD_KWH);
    }

    /** One less the ratio of energy from fuel and the grid to energy served, and never below 0. */
    public double renewableFraction() {
        double served = servedKwh();
        return served > 0 ? Math.max(0, 1 - total(Total.NON_RENEWABLE_KWH) / served) : 0;
    }

    /** Capacity shortage as a share of demand. */
    public double shortageFraction() {
        double demand = total(Total.DEMAND_KWH) + total(Total.HEAT_DEMAND_KWH);
        return demand > 0 ? total(Total.SHORTAGE_KWH) / demand : 0;
    }

    /** Each total and each day's fuel, times a factor, plus another's of the same plant. */
    public Outcome plus(double factor, Outcome other, double otherFactor) {
        List<Usage> sums = IntStream.range(0, usages.size())
                .mapToObj(i -> {
                    Map<Total, Double> totals = new EnumMap<>(Total.class);
                    usages.get(i)
                            .totals()
                            .forEach((total, value) -> totals.put(
                                    total,
                                    factor * value
                                            + otherFactor * other.usages.get(i).get(total)));
                    return new Usage(usages.get(i).path(), usages.get(i).role(), Collections.unmodifiableMap(totals));
                })
                .toList();
        double[] toDateL = new double[dailyFuel.days()];
        Arrays.setAll(
                toDateL,
                day -> factor * dailyFuel.litres(0, day + 1) + otherFactor * other.dailyFuel.litres(0, day + 1));
        return new Outcome(timeline, sums, new DailyFuel(toDateL));
    }
}
