package org.fieldgrid.model.edit;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.fieldgrid.model.Architecture;
import org.fieldgrid.model.Assembly;
import org.fieldgrid.model.Bus;
import org.fieldgrid.model.Component;
import org.fieldgrid.model.FieldgridPackage.Literals;
import org.fieldgrid.model.Link;
import org.fieldgrid.model.Node;
import org.fieldgrid.model.Part;
import org.fieldgrid.model.structure.Connections;
import org.fieldgrid.model.structure.Names;
import org.fieldgrid.model.structure.Wiring;

/** An end of a part that can be wired to a bus. */
public record Terminal(Part part, EReference end) {
    /** The ends of a part, or of every part in an assembly. */
    public static List<Terminal> of(Node node) {
        if (node instanceof Assembly assembly) {
            return new Wiring(assembly)
                    .parts().stream().flatMap(part -> of(part).stream()).toList();
        }
        if (node instanceof Link link) {
            return List.of(new Terminal(link, Literals.LINK__FROM), new Terminal(link, Literals.LINK__TO));
        }
        return node instanceof Component part ? List.of(new Terminal(part, Literals.COMPONENT__BUS)) : List.of();
    }

    public static List<Terminal> loose(Node node) {
        return of(node).stream().filter(terminal -> terminal.bus().isEmpty()).toList();
    }

    /** The end that wiring a node to a bus would use: a component's only one, or else the first that is loose. */
    public static Optional<Terminal> free(Node node) {
        return (node instanceof Component ? of(node) : loose(node)).stream().findFirst();
    }

    public Optional<Bus> bus() {
        return Optional.ofNullable((Bus) part.eGet(end));
    }

    public boolean isOn(Node bus) {
        return part.eGet(end) == bus;
    }

    /** Why this end may not go on a bus, as a sentence; nothing if it may. The part need not be in a study yet. */
    public Optional<String> refusal(Bus bus) {
        Architecture architecture = Names.enclosing(bus, Architecture.class).orElseThrow();
        if (!Names.bearsOn(part, architecture)) {
            return Optional.of(Names.name(bus) + " is in another architecture.");
        }
        if (!(part instanceof Link link)) {
            return Connections.refusal((Component) part, bus).map(Terminal::sentence);
        }
        List<Link> others = new Wiring(architecture)
                .links().stream().filter(other -> other != link).toList();
        return Optional.ofNullable(end == Literals.LINK__FROM ? link.getTo() : link.getFrom())
                .flatMap(other -> Connections.refusal(link, other, bus, others))
                .map(Terminal::sentence);
    }

    private static String sentence(Connections.Refusal refusal) {
        return Labels.capital(refusal.cause()) + ". " + refusal.mend() + ".";
    }
}
