package org.fieldgrid.simulation.engine;

import java.util.function.IntConsumer;
import org.fieldgrid.simulation.plant.Trace;
import org.fieldgrid.simulation.plant.Trace.Measure;
import org.fieldgrid.simulation.roles.VariableSupply;

/** A variable supply. */
final class SupplyRun extends Run {
    final VariableSupply role;
    private double outputSum;

    SupplyRun(Origin origin, VariableSupply role) {
        super(origin);
        this.role = role;
    }

    void addTo(Block block) {
        outputSum += role.scale() * block.add(role.series(), role.scale(), role.scale() * (1 - role.reserveFraction()));
    }

    double lostKw(int step) {
        return role.series()[step] * role.scale() * (1 - upShare);
    }

    void finish(int step) {
        outputSum -= lostKw(step) * clock.share;
    }

    @Override
    void setUp(int up, int units) {
        clock.failedSupplies += (up < units ? 1 : 0) - (upShare < 1 ? 1 : 0);
        super.setUp(up, units);
    }

    @Override
    IntConsumer recorder(Trace trace) {
        return adding(trace, Measure.OUTPUT_KW, step -> role.series()[step] * role.scale() * upShare);
    }

    @Override
    Totals totals() {
        return Totals.supply(role, most(0, outputSum) * stepHours);
    }
}
