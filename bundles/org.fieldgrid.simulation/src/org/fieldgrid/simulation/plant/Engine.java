package org.fieldgrid.simulation.plant;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fieldgrid.simulation.engine.GeneralEngine;
import org.fieldgrid.simulation.lanes.LaneKernel;
import org.fieldgrid.simulation.work.Allowance;

/** How to run many plants. Both ways give the same totals, to about eleven digits. */
public enum Engine {
    /** The lane kernel for the plants that it takes, where this JVM can run it; the general engine for the rest. */
    AUTO,
    GENERAL;

    /** Without the optimising compiler, vectors are far slower than plain numbers. */
    private static final boolean HAS_VECTORS =
            ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
                    && !System.getProperty("java.vm.info", "").matches(".*(emulated-client|interpreted).*");

    /** A plant, and how far it may go. */
    public record Trial(Plant plant, Allowance allowance) {}

    /** How many plants it runs side by side on one core. */
    public int lanes() {
        return this == AUTO && HAS_VECTORS ? LaneKernel.lanes() : 1;
    }

    /** Whether the lane kernel would take a plant. */
    public boolean usesLanes(Plant plant) {
        return lanes() > 1 && LaneKernel.takes(plant);
    }

    /** The outcome of each, in order; nothing for one that was given up. It runs on the calling thread. */
    public List<Optional<Outcome>> run(List<Trial> trials) {
        Function<Trial, Optional<Outcome>> general = trial -> new GeneralEngine(trial.plant()).run(trial.allowance());
        return lanes() > 1
                ? LaneKernel.run(trials, general)
                : trials.stream().map(general).toList();
    }
}
