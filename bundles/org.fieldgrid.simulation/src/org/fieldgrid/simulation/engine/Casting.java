package org.fieldgrid.simulation.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.fieldgrid.simulation.plant.Plant;
import org.fieldgrid.simulation.roles.CoFiring;
import org.fieldgrid.simulation.roles.DeferrableDemand;
import org.fieldgrid.simulation.roles.Demand;
import org.fieldgrid.simulation.roles.DispatchableSupply;
import org.fieldgrid.simulation.roles.GridSupply;
import org.fieldgrid.simulation.roles.Heat;
import org.fieldgrid.simulation.roles.Hydrogen;
import org.fieldgrid.simulation.roles.Role;
import org.fieldgrid.simulation.roles.Stepped;
import org.fieldgrid.simulation.roles.Store;
import org.fieldgrid.simulation.roles.StoreConditions;
import org.fieldgrid.simulation.roles.Transfer;
import org.fieldgrid.simulation.roles.VariableSupply;

/** Gives each role of a plant its run, on its buses. */
final class Casting {
    private final List<BusRun> buses;
    private final Clock clock;
    private final Map<BusRun, HeatRun.Loop> loops = new LinkedHashMap<>();
    private final Map<BusRun, HydrogenPool> pools = new LinkedHashMap<>();
    private final List<IntConsumer> stages = new ArrayList<>();
    private Optional<Run> last = Optional.empty();
    private int generators;

    Casting(List<BusRun> buses, Clock clock) {
        this.buses = buses;
        this.clock = clock;
    }

    /** What is to be booked after the islands in each step. With any, all islands go in step. */
    IntConsumer[] stages() {
        return Stream.<IntConsumer>concat(
                        stages.stream(),
                        Stream.concat(
                                loops.values().stream().map(loop -> loop::finish),
                                pools.values().stream().map(pool -> step -> pool.finish())))
                .toArray(IntConsumer[]::new);
    }

    Run start(Plant.Item item, int index) {
        Role role = item.roles().get(index);
        Run.Origin origin = new Run.Origin(item.path(), index, clock);
        BusRun bus = buses.get(item.bus());
        Run run;
        if (role instanceof Transfer transfer) {
            run = new LinkRun(origin, transfer, bus, buses.get(item.toBus()));
        } else if (role instanceof Heat heat) {
            run = heat(origin, heat, item);
        } else if (role instanceof Hydrogen hydrogen) {
            run = hydrogen(origin, hydrogen, item);
        } else if (role instanceof CoFiring gas) {
            CoFiringRun second = new CoFiringRun(origin, gas, (GeneratorRun) last.orElseThrow());
            stages.add(step -> second.finish());
            run = second;
        } else if (role instanceof StoreConditions conditions) {
            ((StoreRun) last.orElseThrow()).conditions = conditions;
            run = new Run.Silent(origin);
        } else {
            run = electric(origin, role, item, bus);
            bus.attached.add(run);
        }
        last = Optional.of(run);
        return run;
    }

    private Run electric(Run.Origin origin, Role role, Plant.Item item, BusRun bus) {
        if (role instanceof Demand demand) {
            return new DemandRun(origin, demand, bus);
        } else if (role instanceof DeferrableDemand tank) {
            return new TankRun(origin, tank, bus);
        } else if (role instanceof VariableSupply supply) {
            return new SupplyRun(origin, supply);
        } else if (role instanceof DispatchableSupply generator) {
            double perL = item.roles().stream()
                    .filter(CoFiring.class::isInstance)
                    .map(CoFiring.class::cast)
                    .mapToDouble(gas -> gas.minLiquidShare() * generator.fuel().pricePerL()
                            + (1 - gas.minLiquidShare()) * gas.biomassKgPerL() * gas.pricePerKg())
                    .findFirst()
                    .orElse(generator.fuel().pricePerL());
            return new GeneratorRun(origin, generator, Prices.of(generator, perL, item.asset(), generators++));
        } else if (role instanceof Store store) {
            return new StoreRun(origin, store, bus, Prices.ofStore(store, item.asset(), bus.control));
        } else if (role instanceof Stepped own) {
            return new DeviceRun(origin, bus, own.pricePerKwh(), own.devices().get(), own.renewable());
        }
        return new GridRun(origin, (GridSupply) role, bus, Prices.ofGrid((GridSupply) role, bus.control));
    }

    private Run heat(Run.Origin origin, Heat role, Plant.Item item) {
        boolean toHeat = role instanceof Heat.Recovery recovery && recovery.heatIsTo();
        BusRun power = buses.get(toHeat || item.toBus() == Plant.NO_BUS ? item.bus() : item.toBus());
        return new HeatRun(
                origin,
                role,
                power,
                loops.computeIfAbsent(buses.get(toHeat ? item.toBus() : item.bus()), HeatRun.Loop::new));
    }

    private Run hydrogen(Run.Origin origin, Hydrogen role, Plant.Item item) {
        boolean toHydrogen = role instanceof Hydrogen.Cell cell && cell.hydrogenIsTo();
        HydrogenPool pool =
                pools.computeIfAbsent(buses.get(toHydrogen ? item.toBus() : item.bus()), bus -> new HydrogenPool());
        if (role instanceof Hydrogen.Cell cell) {
            BusRun power = buses.get(toHydrogen ? item.bus() : item.toBus());
            double wear =
                    power.control.storageFirst() ? 0 : Math.max(0, item.asset().replacementCost()) / cell.lifeKwh();
            Run run = pool.cell(origin, cell, power, wear);
            power.attached.add(run);
            return run;
        }
        return pool.tank(origin, (Hydrogen.Tank) role);
    }
}
