package org.fieldgrid.simulation.lanes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fieldgrid.simulation.engine.Totals;
import org.fieldgrid.simulation.plant.DailyFuel;
import org.fieldgrid.simulation.plant.Outcome;
import org.fieldgrid.simulation.plant.Plant;
import org.fieldgrid.simulation.plant.Usage;
import org.fieldgrid.simulation.roles.Demand;
import org.fieldgrid.simulation.roles.DispatchableSupply;
import org.fieldgrid.simulation.roles.GridSupply;
import org.fieldgrid.simulation.roles.Role;
import org.fieldgrid.simulation.roles.Store;
import org.fieldgrid.simulation.roles.VariableSupply;

/** Reads the outcome of a design from its lane. What a bus spilled follows from its balance over the mission. */
final class Reading {
    /** A balance this small beside its terms is rounding. */
    private static final double ROUNDING = 1e-12;

    private final Seat seat;
    private final Shape shape;
    private final Frame frame;
    private final double[] balanceKwh;
    private double turnoverKwh;
    private int generators;
    private boolean shedsCritical;

    Reading(Seat seat, Frame frame) {
        this.seat = seat;
        this.frame = frame;
        shape = seat.shape;
        balanceKwh = new double[shape.plant.buses().size()];
    }

    /** Nothing if critical load was shed while another bus had load too: only the general engine shares that out. */
    Optional<Outcome> outcome() {
        List<Usage> usages = new ArrayList<>();
        for (Plant.Item item : shape.plant.items()) {
            for (int role = 0; role < item.roles().size(); role++) {
                if (item.isWired(item.roles().get(role))) {
                    usages.add(totals(item, item.roles().get(role)).of(item.path(), role));
                }
            }
        }
        for (int bus = 0; bus < balanceKwh.length; bus++) {
            double shortageKwh = bus == shape.near
                    ? seat.total(Rows.NEAR_SHORT_SUM)
                    : bus == shape.far() ? seat.total(Rows.FAR_SHORT_SUM) : 0;
            usages.add(Totals.bus(real(balanceKwh[bus]), shortageKwh)
                    .of(shape.plant.buses().get(bus), 0));
        }
        return shedsCritical && shape.hasLoadsOnBothBuses()
                ? Optional.empty()
                : Optional.of(new Outcome(
                        frame.kind.timeline(), Collections.unmodifiableList(usages), new DailyFuel(seat.fuelToDateL)));
    }

    private Totals totals(Plant.Item item, Role role) {
        int bus = item.bus();
        if (role instanceof Demand demand) {
            return demand(bus, demand);
        } else if (role instanceof VariableSupply supply) {
            double kwh = supply.scale() * frame.sum(frame.place(supply.series(), bus == shape.near)) * frame.stepHours;
            return Totals.supply(supply, book(bus, kwh));
        } else if (role instanceof DispatchableSupply generator) {
            int own = generators * Rows.GENERATOR;
            return Totals.generator(
                    generator,
                    book(bus, seat.total(own + Rows.OUTPUT_SUM)),
                    seat.fuelL(generators++),
                    seat.total(own + Rows.RUNNING_SUM),
                    seat.total(own + Rows.WET_SUM),
                    seat.get(own + Rows.STARTS));
        } else if (role instanceof Store store) {
            return Totals.store(store, -book(bus, -seat.total(Rows.TAKEN_SUM)), book(bus, seat.total(Rows.GIVEN_SUM)));
        } else if (role instanceof GridSupply grid) {
            return Totals.grid(grid, book(bus, seat.total(Rows.BOUGHT_SUM)), -book(bus, -seat.total(Rows.SOLD_SUM)));
        }
        double inKwh = seat.total(Rows.IN_SUM);
        double outKwh = seat.total(Rows.OUT_SUM) * seat.get(Rows.OUT);
        double lossKwh = -book(shape.near, inKwh - seat.total(Rows.OUT_SUM))
                - book(shape.far(), outKwh - inKwh * seat.get(Rows.PER_IN));
        return bus == shape.near ? Totals.link(outKwh, inKwh, lossKwh) : Totals.link(inKwh, outKwh, lossKwh);
    }

    private Totals demand(int bus, Demand demand) {
        int place = frame.place(demand.series(), bus == shape.near);
        int rows = Frame.seriesRows(place);
        double demandKwh = demand.scale() * frame.sum(place) * frame.stepHours;
        double criticalKwh = demand.scale() * demand.criticalFraction() * seat.total(rows + Rows.CRITICAL_SUM);
        double unmetKwh =
                criticalKwh + demand.scale() * (1 - demand.criticalFraction()) * seat.total(rows + Rows.ORDINARY_SUM);
        shedsCritical |= criticalKwh > 0;
        book(bus, unmetKwh - demandKwh);
        return Totals.demand(demandKwh, unmetKwh, criticalKwh);
    }

    private double book(int bus, double kwh) {
        balanceKwh[bus] += kwh;
        turnoverKwh += Math.abs(kwh);
        return kwh;
    }

    private double real(double kwh) {
        return kwh > ROUNDING * turnoverKwh ? kwh : 0;
    }
}
