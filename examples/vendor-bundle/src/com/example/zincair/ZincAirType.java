package com.example.zincair;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.fieldgrid.model.Part;
import org.fieldgrid.model.VendorComponent;
import org.fieldgrid.model.files.VendorTypes;
import org.fieldgrid.simulation.ComponentType;
import org.fieldgrid.simulation.PartContext;
import org.fieldgrid.simulation.roles.Role;
import org.fieldgrid.simulation.roles.Stepped;

/** The service that gives a zinc-air pack its physics. Its cost, cargo and failures come with its base class. */
public final class ZincAirType implements ComponentType {
    /** High, so that dispatch takes any rechargeable store first. */
    private static final double PRICE_PER_KWH = 100;

    private final EClass type = VendorTypes.load(ZincAirType.class.getResource("zincair.ecore"), "ZincAirPack");

    @Override
    public EClass eClass() {
        return type;
    }

    @Override
    public List<Role> compile(Part part, PartContext context) {
        double maxKw = context.units() * ((VendorComponent) part).getRatedKw();
        double cartridges = context.units() * number(part, "cartridges");
        double kwh = number(part, "cartridgeKwh");
        double loss = number(part, "lossPerDay");
        return List.of(new Stepped(() -> new Cartridges(maxKw, cartridges, kwh, loss), PRICE_PER_KWH, false));
    }

    private double number(Part part, String attribute) {
        return ((Number) part.eGet(type.getEStructuralFeature(attribute))).doubleValue();
    }
}
