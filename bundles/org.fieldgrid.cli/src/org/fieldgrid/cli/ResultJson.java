package org.fieldgrid.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fieldgrid.economics.Account;
import org.fieldgrid.economics.Amounts;
import org.fieldgrid.economics.Costs;
import org.fieldgrid.model.inputs.Assignment;
import org.fieldgrid.model.inputs.Numbers;
import org.fieldgrid.optimization.Design;
import org.fieldgrid.optimization.Evaluation;
import org.fieldgrid.optimization.Objective;
import org.fieldgrid.optimization.SearchResult;
import org.fieldgrid.optimization.Violation;
import org.fieldgrid.simulation.Total;
import org.fieldgrid.simulation.plant.Outcome;
import org.fieldgrid.simulation.plant.Plant;

/** Results as JSON. Scripts rely on every key here. */
final class ResultJson {
    private ResultJson() {}

    static Json of(SearchResult result, Objective objective) {
        Json json = new Json();
        json.put("minimize", Json.word(objective));
        json.put("designsConsidered", result.considered());
        json.put("designsFeasible", result.feasible());
        json.put("designs", result.best().stream().map(ResultJson::of).toList());
        json.put(
                "bestOfEachKind",
                result.bestOfKind().stream().map(ResultJson::of).toList());
        json.put("exhaustive", result.coverage() == SearchResult.Coverage.ALL);
        json.and("paretoObjectives", result.front().objectives(), Json::word)
                .and("pareto", result.front().designs(), ResultJson::of);
        json.and("edges", result.edges(), edge -> edge.value().address().toString());
        result.impasse()
                .ifPresent(impasse -> json.and("nearest", of(impasse.nearest()))
                        .and("remedies", impasse.remedies())
                        .and(
                                "binding",
                                impasse.bindings(),
                                binding -> Json.of("constraint", binding.constraint())
                                        .and("designs", binding.designs())));
        return json;
    }

    static Json detailed(Evaluation result) {
        Json json = summary(result);
        List<Object> components = new ArrayList<>();
        for (Plant.Item item : result.plant().items()) {
            Json component = Json.of("name", item.path()).and("type", item.type());
            result.outcome().of(item.path()).forEach((total, value) -> component.put(key(total), value));
            components.add(component);
        }
        json.put("components", components);
        Costs costs = result.costs();
        json.put(
                "costs",
                costs.accounts().stream().map(account -> of(account, costs)).toList());
        return json;
    }

    static Json of(Design design) {
        return summary(design.evaluation()).and("values", values(design.values()));
    }

    static Json values(List<Assignment> values) {
        Json json = new Json();
        values.forEach(value -> json.put(
                value.address().toString(),
                Numbers.parse(value.value()).<Object>map(number -> number).orElse(value.value())));
        return json;
    }

    static Json summary(Evaluation result) {
        Outcome outcome = result.outcome();
        Costs costs = result.costs();
        Json json = new Json();
        json.put("name", result.plant().name());
        json.put("feasible", result.isFeasible());
        json.put(
                "violations",
                result.violations().stream().map(Violation::describe).toList());
        json.put("servedKwh", outcome.servedKwh());
        for (Total total : List.of(
                Total.DEMAND_KWH,
                Total.UNMET_KWH,
                Total.CRITICAL_UNMET_KWH,
                Total.SHORTAGE_KWH,
                Total.EXCESS_KWH,
                Total.PURCHASED_KWH,
                Total.SOLD_KWH,
                Total.FUEL_L,
                Total.WET_STACKING_HOURS,
                Total.HEAT_DEMAND_KWH,
                Total.HEAT_UNMET_KWH,
                Total.BIOMASS_KG,
                Total.CO2_KG,
                Total.SO2_KG)) {
            json.put(key(total), outcome.total(total));
        }
        json.put("generatorHours", outcome.total(Total.RUNNING_HOURS));
        json.put("generatorStarts", outcome.total(Total.STARTS));
        json.put("shortageFraction", outcome.shortageFraction());
        json.put("renewableFraction", outcome.renewableFraction());
        json.put("costBasis", costs.terms().overMission() ? "mission" : "project");
        json.put("netPresentCost", costs.total());
        json.put("costOfEnergy", costs.costOfEnergy().orElse(Double.NaN));
        json.put("initialCapital", costs.initialCapital());
        json.put("operatingCostPerYear", costs.operatingCostPerYear());
        json.put("weightKg", result.cargo().weightKg());
        json.put("volumeM3", result.cargo().volumeM3());
        json.and("carriersUsed", result.loading().map(plan -> plan.loads().size()));
        json.put("equipmentWeightKg", result.plant().weightKg());
        json.put("equipmentVolumeM3", result.plant().volumeM3());
        return json;
    }

    private static Json of(Account account, Costs costs) {
        Json json = new Json();
        json.put("name", account.name());
        json.put("lifeYears", account.lifeYears());
        json.putAll(of(costs.of(account)));
        json.put(
                "cashFlow", costs.cashFlow(account).stream().map(ResultJson::of).toList());
        return json;
    }

    private static Json of(Amounts amounts) {
        Json json = new Json();
        json.put("capital", amounts.capital());
        json.put("replacement", amounts.replacement());
        json.put("upkeep", amounts.upkeep());
        json.put("fuel", amounts.fuel());
        json.put("grid", amounts.grid());
        json.put("penalty", amounts.penalty());
        json.put("salvage", amounts.salvage());
        json.put("total", amounts.total());
        return json;
    }

    /** FUEL_L becomes fuelL. */
    private static String key(Total total) {
        return Pattern.compile("_(.)")
                .matcher(total.name().toLowerCase(Locale.ROOT))
                .replaceAll(found -> found.group(1).toUpperCase(Locale.ROOT));
    }
}
