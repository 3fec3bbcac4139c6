package org.fieldgrid.cluster;

import com.google.gson.Gson;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.fieldgrid.farming.Farm;
import org.fieldgrid.farming.Order;
import org.fieldgrid.farming.Rows;
import org.fieldgrid.logistics.packing.Packer;
import org.fieldgrid.model.validation.StudyException;
import org.fieldgrid.optimization.Evaluator;
import org.fieldgrid.series.DataFileException;
import org.fieldgrid.simulation.plant.Extensions;
import org.fieldgrid.simulation.plant.PlantCompiler;
import org.fieldgrid.vendors.Registry;

/**
 * Makes the runs from one up to another, in the OSGi framework that an executor has started. The executor finds it by
 * name, and knows it by the JDK's types alone. It may be used from several threads.
 */
public final class Farmhand implements BiFunction<Long, Long, byte[]> {
    private final ThreadLocal<Rows> rows;

    /** @param json an {@link Order} */
    public Farmhand(String json) {
        Order order = new Gson().fromJson(json, Order.class);
        Extensions extensions = Registry.first(Extensions.Source.class).current(System.err::println);
        Evaluator evaluator = new Evaluator(new PlantCompiler(extensions), Registry.first(Packer.class));
        Farm farm = order.farm();
        rows = ThreadLocal.withInitial(() -> new Rows(farm, evaluator, order.engine()));
    }

    @Override
    public byte[] apply(Long first, Long end) {
        try {
            return new Reply(rows.get().make(first, end), Optional.empty()).pack();
        } catch (StudyException | DataFileException e) {
            return new Reply(List.of(), Optional.of(String.valueOf(e.getMessage()))).pack();
        }
    }
}
