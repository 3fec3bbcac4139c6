package org.fieldgrid.model.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.fieldgrid.model.Assembly;
import org.fieldgrid.model.Bus;
import org.fieldgrid.model.Counted;
import org.fieldgrid.model.Drawing;
import org.fieldgrid.model.Link;
import org.fieldgrid.model.Node;
import org.fieldgrid.model.Part;

/** An architecture with its assemblies opened: all buses and parts, and which buses are joined. */
public final class Wiring {
    private final List<Bus> buses = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();

    public Wiring(Drawing drawing) {
        collect(drawing);
    }

    public List<Bus> buses() {
        return Collections.unmodifiableList(buses);
    }

    public List<Part> parts() {
        return Collections.unmodifiableList(parts);
    }

    /** The links with both ends attached. */
    public List<Link> links() {
        return parts.stream()
                .filter(part -> part instanceof Link link && link.getFrom() != null && link.getTo() != null)
                .map(Link.class::cast)
                .toList();
    }

    /** How many units of a part there are: its own count times that of each assembly around it. */
    public static double units(Counted part) {
        double units = part.getCount();
        for (EObject around = part.eContainer(); around instanceof Assembly kit; around = kit.eContainer()) {
            units *= kit.getCount();
        }
        return units;
    }

    /** A part itself, or all those in an assembly. */
    public static List<Part> partsOf(Node node) {
        return node instanceof Assembly kit
                ? new Wiring(kit).parts()
                : node instanceof Part part ? List.of(part) : List.of();
    }

    /** The drawing itself if it is an assembly, and all assemblies in it. */
    public static Stream<Assembly> assemblies(Drawing drawing) {
        return Stream.concat(
                Stream.of(drawing).filter(Assembly.class::isInstance).map(Assembly.class::cast),
                drawing.getNodes().stream()
                        .filter(Assembly.class::isInstance)
                        .flatMap(node -> assemblies((Assembly) node)));
    }

    /** The buses that can be reached from one, itself included. */
    public Set<Bus> island(Bus bus) {
        return arrivals(bus, links()).keySet();
    }

    /** The links that lead from one bus to another, using only those given; nothing if there is no way. */
    public static Optional<List<Link>> way(Bus from, Bus to, List<Link> links) {
        Map<Bus, List<Link>> arrivals = arrivals(from, links);
        return arrivals.containsKey(to) ? Optional.of(arrivals.get(to)) : Optional.empty();
    }

    private static Map<Bus, List<Link>> arrivals(Bus start, List<Link> links) {
        Map<Bus, List<Link>> ways = new LinkedHashMap<>();
        ways.put(start, List.of());
        Deque<Bus> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            Bus bus = open.remove();
            for (Link link : links) {
                Bus other = link.getFrom() == bus ? link.getTo() : link.getTo() == bus ? link.getFrom() : bus;
                if (!ways.containsKey(other)) {
                    List<Link> way = new ArrayList<>(ways.get(bus));
                    way.add(link);
                    ways.put(other, way);
                    open.add(other);
                }
            }
        }
        return ways;
    }

    private void collect(Drawing drawing) {
        for (Node node : drawing.getNodes()) {
            if (node instanceof Bus bus) {
                buses.add(bus);
            } else if (node instanceof Part part) {
                parts.add(part);
            } else if (node instanceof Assembly assembly) {
                collect(assembly);
            }
        }
    }
}
