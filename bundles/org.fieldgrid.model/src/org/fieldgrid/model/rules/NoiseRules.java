package org.fieldgrid.model.rules;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.fieldgrid.model.Correlation;
import org.fieldgrid.model.NoiseFactor;
import org.fieldgrid.model.Study;
import org.fieldgrid.model.inputs.Address;
import org.fieldgrid.model.inputs.Input;
import org.fieldgrid.model.inputs.InvalidValueException;
import org.fieldgrid.model.validation.Problems;

/**
 * Checks that noise factors name numbers and have the figures that their distributions need, and that correlations name
 * factors.
 */
final class NoiseRules {
    private NoiseRules() {}

    static void check(Study study, Problems problems) {
        Set<Address.Slot> taken = new HashSet<>();
        Set<Address> factors = new HashSet<>();
        for (NoiseFactor factor : study.getUncertainty().getFactors()) {
            StudyRules.attempt(factor, null, problems, () -> {
                Address address = Address.parse(Objects.toString(factor.getTarget(), ""));
                factors.add(address);
                for (Address.Slot slot : address.resolve(study)) {
                    if (!new Input(slot.attribute()).isNumber()
                            || slot.attribute().isMany()
                            || !taken.add(slot)) {
                        throw new InvalidValueException(
                                address + " is not a single number, or has two factors", "Name each number once");
                    }
                    checkFigures(factor, slot.element().eGet(slot.attribute()));
                }
            });
            factor.eClass().getEAttributes().stream()
                    .filter(factor::eIsSet)
                    .forEach(attribute -> new Input(attribute)
                            .whyUnused(factor)
                            .ifPresent(why -> problems.warning(
                                    factor, attribute, "it has no effect, because " + why, "Clear it")));
        }
        Set<Set<Address>> pairs = new HashSet<>();
        for (Correlation correlation : study.getUncertainty().getCorrelations()) {
            StudyRules.attempt(correlation, null, problems, () -> {
                Set<Address> pair = Stream.of(correlation.getFirst(), correlation.getSecond())
                        .map(text -> Address.parse(Objects.toString(text, "")))
                        .collect(Collectors.toSet());
                if (pair.size() < 2 || !factors.containsAll(pair) || !pairs.add(pair)) {
                    throw new InvalidValueException(
                            "it does not name a new pair of noise factors",
                            "Give the attributes of two, spelt as they are there");
                }
            });
        }
    }

    private static void checkFigures(NoiseFactor factor, @Nullable Object own) {
        double usual = own instanceof Number number ? number.doubleValue() : Double.NaN;
        double mean = Objects.requireNonNullElse(factor.getMean(), usual);
        double low = Objects.requireNonNullElse(factor.getLow(), Double.NaN);
        double high = Objects.requireNonNullElse(factor.getHigh(), Double.NaN);
        double peak = Objects.requireNonNullElse(factor.getPeak(), usual);
        String needs = switch (factor.getDistribution()) {
            case NORMAL -> factor.getDeviation() == null || Double.isNaN(mean) ? "a mean and a deviation" : "";
            case LOG_NORMAL -> factor.getDeviation() != null && mean > 0 ? "" : "a mean above 0 and a deviation";
            case UNIFORM -> low < high ? "" : "a low and a greater high";
            case TRIANGULAR ->
                low < high && low <= peak && peak <= high ? "" : "a low, a greater high, and a peak between them";
            case EMPIRICAL -> Set.copyOf(factor.getValues()).size() > 1 ? "" : "two or more different values";
        };
        if (!needs.isEmpty()) {
            throw new InvalidValueException(
                    "its " + factor.getDistribution() + " distribution needs " + needs, "Give them");
        }
    }
}
