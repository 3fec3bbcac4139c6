package org.fieldgrid.catalog.tests;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fieldgrid.catalog.CatalogSource;
import org.fieldgrid.catalog.library.Library;
import org.fieldgrid.model.Assembly;
import org.fieldgrid.model.Boiler;
import org.fieldgrid.model.Bus;
import org.fieldgrid.model.BusKind;
import org.fieldgrid.model.Converter;
import org.fieldgrid.model.Counted;
import org.fieldgrid.model.Generator;
import org.fieldgrid.model.HeatLoad;
import org.fieldgrid.model.Link;
import org.fieldgrid.model.Part;
import org.fieldgrid.model.Site;
import org.fieldgrid.model.structure.Connections;
import org.fieldgrid.testing.Project;
import org.fieldgrid.testing.Sketch;

/** A study put together from catalog entries, all on one AC bus. */
final class Camp {
    static final Library LIBRARY = Library.of(List.of(Project.service(CatalogSource.class)), List.of());

    private final Sketch sketch = new Sketch();

    Camp(Site site, String start, int days) {
        sketch.study().setSite(EcoreUtil.copy(site));
        sketch.set("Mission", "start=" + start + " days=" + days);
    }

    Sketch sketch() {
        return sketch;
    }

    Camp add(String name, int count) {
        Counted item = (Counted) EcoreUtil.copy(LIBRARY.item(name));
        item.setCount(count);
        Bus bus = (Bus) sketch.find("AC");
        sketch.study().getArchitectures().get(0).getNodes().add(item);
        if (item instanceof Generator generator) {
            generator.setFuel(sketch.study().getFuels().get(0));
        }
        if (item instanceof Boiler boiler) {
            boiler.setFuel(sketch.study().getFuels().get(0));
        }
        Optional<BusKind> carrier = item instanceof Part part ? Connections.carrier(part) : Optional.empty();
        carrier.ifPresent(kind -> sketch.bus("Far", kind.getLiteral()));
        if (item instanceof HeatLoad) {
            sketch.add("Boiler", "Other boiler", "Far", "ratedKw=50");
        }
        if (item instanceof org.fieldgrid.model.Component component) {
            component.setBus(carrier.isPresent() ? (Bus) sketch.find("Far") : bus);
        } else if (item instanceof Link link) {
            if (carrier.isEmpty()) {
                sketch.bus("Far", link instanceof Converter ? "dc" : "ac");
            }
            link.setFrom((Bus) sketch.find("Far"));
            link.setTo(bus);
        } else if (item instanceof Assembly assembly) {
            assembly.getNodes().stream().filter(Link.class::isInstance).forEach(link -> ((Link) link).setTo(bus));
        }
        return this;
    }
}
