package org.fieldgrid.components;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.fieldgrid.model.Part;
import org.fieldgrid.model.validation.StudyException;
import org.fieldgrid.series.Timeline;
import org.fieldgrid.simulation.PartContext;

/** A figure for each month, spread over the steps of a mission. */
final class Months {
    private Months() {}

    /** @throws StudyException if the part does not give it */
    static double[] over(Part part, EAttribute attribute, List<Double> months, PartContext context) {
        if (months.isEmpty()) {
            throw StudyException.at(part, attribute, "it has no values", "Give one for each month");
        }
        Timeline timeline = context.timeline();
        return context.shared(
                List.copyOf(months),
                () -> IntStream.range(0, timeline.steps())
                        .mapToDouble(step -> months.get(timeline.month(step) - 1))
                        .toArray());
    }
}
