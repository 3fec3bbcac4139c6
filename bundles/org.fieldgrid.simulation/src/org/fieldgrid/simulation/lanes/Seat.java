package org.fieldgrid.simulation.lanes;

import org.fieldgrid.simulation.engine.Kinetics;
import org.fieldgrid.simulation.engine.Prices;
import org.fieldgrid.simulation.plant.Plant;
import org.fieldgrid.simulation.roles.Curve;
import org.fieldgrid.simulation.roles.Demand;
import org.fieldgrid.simulation.roles.DispatchableSupply;
import org.fieldgrid.simulation.roles.GridSupply;
import org.fieldgrid.simulation.roles.Store;
import org.fieldgrid.simulation.roles.Transfer;
import org.fieldgrid.simulation.roles.VariableSupply;

/** One design in its lane: it writes the design's constants there, and follows it when it moves. */
final class Seat {
    final Shape shape;
    final double[] fuelToDateL;
    private final Frame frame;
    private final double[] idleLPerH;
    private final double[] litresPerKwh;
    private final double allowedShortageKwh;
    private double[] pack;
    private int lane;

    Seat(Shape shape, Frame frame, double[] pack, int lane) {
        this.shape = shape;
        this.frame = frame;
        this.pack = pack;
        this.lane = lane;
        fuelToDateL = new double[frame.kind.timeline().days()];
        idleLPerH = new double[frame.generators];
        litresPerKwh = new double[frame.generators];
        double demandKwh = seatSeries();
        allowedShortageKwh = shape.trial.allowance().shortageKwh(() -> demandKwh);
        seatWay(shape.way(true), Rows.IN, Rows.PER_IN, Rows.MOST_IN);
        seatWay(shape.way(false), Rows.OUT, Rows.PER_OUT, Rows.MOST_OUT);
        shape.stores.forEach(store -> seatStore(store.role()));
        for (int g = 0; g < frame.generators; g++) {
            seatGenerator(g);
        }
        for (Shape.Placed<GridSupply> grid : shape.grids) {
            set(Rows.MOST_BOUGHT, Math.min(grid.role().maxPurchaseKw(), Shape.UNLIMITED_KW));
            set(Rows.MOST_SOLD, Math.min(grid.role().maxSaleKw(), Shape.UNLIMITED_KW));
        }
        set(Rows.CHARGES, shape.charges() ? 1 : 0);
        set(Rows.SET_POINT, shape.setPointKwh());
        set(Rows.JOINED, shape.isJoined() ? 1 : 0);
        set(Rows.GRID_FIRST, shape.gridGoesFirst() ? 1 : 0);
        set(Rows.STORE_PRICE, shape.storePrice());
        set(Rows.GRID_PRICE, shape.gridPrice());
    }

    double get(int row) {
        return pack[row + lane];
    }

    /** A sum of power, as energy; or of sets, as hours. */
    double total(int row) {
        return get(row) * frame.stepHours;
    }

    /** The litres that a generator has burnt so far. */
    double fuelL(int generator) {
        int own = generator * Rows.GENERATOR;
        double sum = idleLPerH[generator] * get(own + Rows.RUNNING_SUM)
                + litresPerKwh[generator] * get(own + Rows.OUTPUT_SUM);
        for (int corner = 0; corner < frame.corners; corner++) {
            int rows = frame.cornerRows(generator, corner);
            sum += get(rows + Rows.BURN_GAIN) * get(rows + Rows.BEYOND_SUM);
        }
        return sum * frame.stepHours;
    }

    void endDay(int day) {
        for (int g = 0; g < idleLPerH.length; g++) {
            fuelToDateL[day] += fuelL(g);
        }
    }

    boolean isBeyondAllowance(int day) {
        return total(Rows.NEAR_SHORT_SUM) + total(Rows.FAR_SHORT_SUM) > allowedShortageKwh
                || fuelToDateL[day] > shape.trial.allowance().fuelL();
    }

    /** Takes the lane of a design that was given up. */
    void replace(Seat other) {
        for (int row = 0; row < pack.length; row += Rows.LANES) {
            other.set(row, get(row));
        }
        leave();
        pack = other.pack;
        lane = other.lane;
    }

    /** An empty lane lacks nothing, so it never slows its pack. */
    void leave() {
        for (int row = 0; row < pack.length; row += Rows.LANES) {
            set(row, 0);
        }
    }

    void set(int row, double value) {
        pack[row + lane] = value;
    }

    private void add(int row, double value) {
        pack[row + lane] += value;
    }

    /** Returns the whole demand. */
    private double seatSeries() {
        Plant.Control control = shape.plant.control();
        double demandSum = 0;
        for (Shape.Placed<Demand> placed : shape.demands) {
            Demand demand = placed.role();
            int place = frame.place(demand.series(), placed.item().bus() == shape.near);
            int rows = Frame.seriesRows(place);
            add(rows + Rows.POWER, -demand.scale());
            add(rows + Rows.SPARE, -demand.scale() * (1 + control.reserveOfLoad()));
            add(rows + Rows.ORDINARY, demand.scale() * (1 - demand.criticalFraction()));
            add(rows + Rows.CRITICAL, demand.scale() * demand.criticalFraction());
            demandSum += demand.scale() * frame.sum(place);
        }
        for (Shape.Placed<VariableSupply> placed : shape.supplies) {
            VariableSupply supply = placed.role();
            int rows =
                    Frame.seriesRows(frame.place(supply.series(), placed.item().bus() == shape.near));
            add(rows + Rows.POWER, supply.scale());
            add(rows + Rows.SPARE, supply.scale() * (1 - supply.reserveFraction()));
        }
        if (control.reserveOfPeak() > 0) {
            set(Rows.NEAR_RESERVE, -control.reserveOfPeak() * peakKw(shape.near));
            set(Rows.FAR_RESERVE, -control.reserveOfPeak() * peakKw(shape.far()));
        }
        return demandSum * frame.stepHours;
    }

    private double peakKw(int bus) {
        Demand[] here = shape.demands.stream()
                .filter(demand -> demand.item().bus() == bus)
                .map(Shape.Placed::role)
                .toArray(Demand[]::new);
        double peakKw = 0;
        for (int step = 0; here.length > 0 && step < here[0].series().length; step++) {
            double kw = 0;
            for (Demand demand : here) {
                kw += demand.scale() * demand.series()[step];
            }
            peakKw = kw > peakKw ? kw : peakKw;
        }
        return peakKw;
    }

    private void seatWay(Transfer.Direction way, int efficiency, int inverse, int most) {
        set(inverse, way.inputKw().at(1));
        set(efficiency, 1 / get(inverse));
        set(most, way.maxOutputKw());
    }

    private void seatStore(Store store) {
        Kinetics kinetics = Kinetics.of(store, frame.stepHours, 1);
        set(Rows.STORED, store.initialKwh());
        set(Rows.AVAILABLE, store.capacityRatio() * store.initialKwh());
        set(Rows.KEPT, kinetics.kept());
        set(Rows.SETTLED, kinetics.settled());
        set(Rows.DRAINED, kinetics.drained());
        set(Rows.TAKE_PER_TANK, 1 / kinetics.drained() / store.chargeEfficiency());
        set(Rows.TAKE_PER_ROOM, kinetics.roomRate() / store.chargeEfficiency());
        set(Rows.GIVE_PER_TANK, store.dischargeEfficiency() / kinetics.drained());
        set(Rows.GIVE_PER_STORED, store.dischargeEfficiency() / frame.stepHours);
        set(Rows.TANK, store.capacityRatio() * store.capacityKwh());
        set(Rows.FULL, store.capacityKwh());
        set(Rows.EMPTY, store.minKwh());
        set(Rows.CHARGING, store.chargeEfficiency());

        set(Rows.PER_DISCHARGE, 1 / store.dischargeEfficiency());
        set(Rows.MOST_TAKEN, store.maxChargeKw());
        set(Rows.MOST_GIVEN, store.maxDischargeKw());
    }

    /** A fuel curve becomes its first line, and what the slope gains at each corner. */
    private void seatGenerator(int generator) {
        DispatchableSupply role = shape.generators.get(generator).role();
        Prices prices = shape.prices.get(generator);
        Curve burn = role.fuelLPerH();
        double[] xs = burn.isLine() ? new double[] {0, 1} : burn.corners().toArray();
        double slope = (burn.at(xs[1]) - burn.at(xs[0])) / (xs[1] - xs[0]);
        litresPerKwh[generator] = slope;
        idleLPerH[generator] = burn.at(xs[0]) - slope * xs[0];
        int own = generator * Rows.GENERATOR;
        set(own + Rows.UNITS, role.units());
        set(own + Rows.RATED, role.ratedKw());
        set(own + Rows.PER_RATED, 1 / role.ratedKw());
        set(own + Rows.LEAST, role.minKw());
        set(own + Rows.WET, role.wetStackingKw() - Rows.NOTHING_KW);
        set(own + Rows.MARGINAL, prices.marginal());
        set(own + Rows.COST_AT_0, prices.fixed() + prices.perL() * idleLPerH[generator]);
        set(own + Rows.COST_SLOPE, prices.perL() * slope);
        for (int i = 1; i + 1 < xs.length; i++) {
            double gain = (burn.at(xs[i + 1]) - burn.at(xs[i])) / (xs[i + 1] - xs[i]) - slope;
            int rows = frame.cornerRows(generator, i - 1);
            set(rows + Rows.AT, xs[i]);
            set(rows + Rows.BURN_GAIN, gain);
            set(rows + Rows.COST_GAIN, prices.perL() * gain);
            slope += gain;
        }
    }
}
