package org.fieldgrid.logistics.packing.internal;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.commons.math3.random.RandomGenerator;
import org.fieldgrid.logistics.LoadCheck;
import org.fieldgrid.logistics.packing.LoadPlan;
import org.fieldgrid.logistics.packing.Packer;
import org.fieldgrid.logistics.packing.Shipment;
import org.fieldgrid.series.random.RandomStreams;
import org.osgi.service.component.annotations.Component;

/**
 * Packs by building blocks of boxes and setting them on level ledges. Each level of effort widens the {@link Beam} that
 * fills a carrier. Where there are several carriers, it also tries again with more worth on the pieces that packed
 * badly. Every answer is checked by {@link LoadCheck}.
 */
@Component
public final class BlockPacker implements Packer {
    /** Past this, a level of a beam takes too long to notice a request to stop. */
    private static final int MAX_WIDTH = 160;

    private static final int NARROW = 3;

    @Override
    public LoadPlan pack(Shipment shipment, Effort effort, BooleanSupplier stop) {
        Fleet fleet = new Fleet(shipment);
        Draft best = quick(fleet);
        if (effort.level() > 0 && !best.isFewest(fleet)) {
            try (Workshop workshop = new Workshop(fleet, effort.threads(), stop)) {
                best = improve(fleet, best, effort, workshop);
            }
        }
        LoadPlan plan = best.plan(fleet);
        List<String> faults = LoadCheck.faults(shipment, plan);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("the packer's plan failed its check: " + faults.get(0));
        }
        return plan;
    }

    /** A greedy pass, and another of a different kind only where the first plainly leaves something to gain. */
    private static Draft quick(Fleet fleet) {
        Tactic fewest = Tactic.forFewest(fleet);
        Draft best = Convoy.load(fleet, fewest, Filler.GREEDY);
        if (!best.isComplete(fleet)) {
            best = best.orBetter(Convoy.load(fleet, Tactic.forVolume(fleet), Filler.GREEDY));
        } else if (!best.isFewest(fleet) && best.trips().size() > 2) {
            best = best.orBetter(Convoy.load(fleet, fewest.spread(best.trips().size() - 1), Filler.GREEDY));
        }
        if (!best.isFewest(fleet) && fleet.shipment.supportFraction() < 1) {
            best = best.orBetter(Convoy.load(fleet, best.tactic().overhanging(), Filler.GREEDY));
        }
        return best;
    }

    private static Draft improve(Fleet fleet, Draft start, Effort effort, Workshop workshop) {
        RandomGenerator random = RandomStreams.of(effort.seed(), "packing");
        Draft best = start;
        Draft last = start;
        for (int level = 1; level <= effort.level() && !best.isFewest(fleet) && !workshop.isStopped(); level++) {
            int width = (int) Math.min(MAX_WIDTH, Math.round(1.5 * Math.pow(Math.sqrt(2), level)));
            Tactic tactic = best.isComplete(fleet) ? best.tactic() : Tactic.forVolume(fleet);
            Filler wide = new Beam(width, workshop);
            best = best.orBetter(Convoy.load(fleet, tactic.sweeping(Job.Sweep.CORNERS_INWARD), wide));
            if (fleet.shipment.supportFraction() < 1) {
                best = best.orBetter(Convoy.load(fleet, tactic.overhanging(), wide));
            }
            int retries = fleet.carriers() > 1 ? 2 * width : 0;
            for (int i = 0; i < retries && !best.isFewest(fleet) && !workshop.isStopped(); i++) {
                last = Convoy.load(
                        fleet, Tactic.after(last, fleet, random), new Beam(Math.min(width, NARROW), workshop));
                best = best.orBetter(last);
            }
        }
        return best;
    }
}
