package org.fieldgrid.simulation.plant;

import java.util.Map;
import org.fieldgrid.simulation.Total;

/**
 * What one role of a part, or one bus, did over the mission.
 *
 * @param role the position among the part's roles
 * @param totals only those that apply to it
 */
public record Usage(String path, int role, Map<Total, Double> totals) {
    public double get(Total total) {
        Double value = totals.get(total);
        return value == null ? 0 : value;
    }
}
