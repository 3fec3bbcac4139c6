package org.fieldgrid.logistics;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.fieldgrid.logistics.packing.LoadPlan;
import org.fieldgrid.logistics.packing.Packer;
import org.fieldgrid.logistics.packing.Shipment;
import org.fieldgrid.logistics.packing.internal.BlockPacker;
import org.fieldgrid.model.structure.Origins;

/** Another maker's packer, whose plans are checked box by box before anyone follows them. */
public record CheckedPacker(Packer packer) implements Packer {
    /** Fieldgrid's own packer is checked by its tests, and is left as it is. */
    public static Packer of(Packer packer) {
        return packer instanceof BlockPacker || packer instanceof CheckedPacker ? packer : new CheckedPacker(packer);
    }

    @Override
    public LoadPlan pack(Shipment shipment, Effort effort, BooleanSupplier stop) {
        String fault;
        try {
            LoadPlan plan = packer.pack(shipment, effort, stop);
            List<String> faults = LoadCheck.faults(shipment, plan);
            if (faults.isEmpty()) {
                return plan;
            }
            fault = "in its plan, " + faults.get(0);
        } catch (RuntimeException | LinkageError e) {
            fault = e.toString();
        }
        throw Origins.failure(Origins.of(packer), Optional.empty(), fault);
    }
}
