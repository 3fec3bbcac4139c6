package org.fieldgrid.model.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fieldgrid.model.Architecture;
import org.fieldgrid.model.Bus;
import org.fieldgrid.model.Component;
import org.fieldgrid.model.FieldgridPackage.Literals;
import org.fieldgrid.model.Link;
import org.fieldgrid.model.Load;
import org.fieldgrid.model.Part;
import org.fieldgrid.model.structure.Connections;
import org.fieldgrid.model.structure.Names;
import org.fieldgrid.model.structure.Wiring;
import org.fieldgrid.model.validation.Problems;

/** Checks that an architecture is a forest of buses in which every load can be reached by a source. */
final class WiringRules {
    private WiringRules() {}

    static void check(Architecture architecture, Problems problems) {
        Wiring wiring = new Wiring(architecture);
        if (!staysInside(wiring, problems)) {
            return;
        }
        List<Link> joined = new ArrayList<>();
        for (Link link : wiring.links()) {
            Connections.refusal(link, link.getFrom(), link.getTo(), joined)
                    .ifPresent(refusal -> problems.error(link, null, refusal.cause(), refusal.mend()));
            joined.add(link);
        }
        Set<Bus> supplied = reached(wiring, false);
        Set<Bus> loaded = reached(wiring, true);
        for (Part part : wiring.parts()) {
            if (part instanceof Component component && component.getBus() != null) {
                Connections.refusal(component, component.getBus())
                        .ifPresent(refusal ->
                                problems.error(part, Literals.COMPONENT__BUS, refusal.cause(), refusal.mend()));
            }
            if (part instanceof Load load) {
                checkLoad(load, supplied, problems);
            } else if (part instanceof Component source && source.getBus() == null) {
                problems.warning(part, null, "it is on no bus, so it costs but serves nothing", "Connect it to a bus");
            } else if (part instanceof Component source && !loaded.contains(source.getBus())) {
                problems.warning(part, null, "no load is connected to it", "Link its bus to one that has a load");
            } else if (part instanceof Link link && !joined.contains(link)) {
                problems.warning(part, null, "an end is loose, so it carries nothing", "Connect both ends to buses");
            }
        }
        if (wiring.parts().stream().noneMatch(Load.class::isInstance)) {
            problems.warning(architecture, null, "it has no load", "Add one and connect it to a bus");
        }
    }

    private static void checkLoad(Load load, Set<Bus> supplied, Problems problems) {
        if (load.getBus() == null) {
            problems.error(load, Literals.COMPONENT__BUS, "the load is on no bus", "Connect it to one with a source");
        } else if (!supplied.contains(load.getBus())) {
            problems.error(
                    load,
                    null,
                    "no source is connected to this load",
                    "Add a source to " + Names.name(load.getBus()) + ", or link it to a bus with one");
        }
    }

    /** The buses of every island that has a load, or else of every island that has a source. */
    private static Set<Bus> reached(Wiring wiring, boolean loads) {
        Set<Bus> buses = new HashSet<>();
        for (Part part : wiring.parts()) {
            if (part instanceof Component component
                    && (component instanceof Load) == loads
                    && component.getBus() != null
                    && !buses.contains(component.getBus())) {
                buses.addAll(wiring.island(component.getBus()));
            }
        }
        return buses;
    }

    private static boolean staysInside(Wiring wiring, Problems problems) {
        Set<Bus> own = new HashSet<>(wiring.buses());
        boolean inside = true;
        for (Part part : wiring.parts()) {
            for (EObject target : part.eCrossReferences()) {
                if (target instanceof Bus bus && !own.contains(bus)) {
                    inside = false;
                    problems.error(
                            part,
                            null,
                            "it is wired to " + Names.path(bus) + ", in another architecture",
                            "Connect it to a bus of its own architecture");
                }
            }
        }
        return inside;
    }
}
