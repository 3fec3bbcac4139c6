package org.fieldgrid.optimization;

import java.util.List;
import org.fieldgrid.logistics.CheckedPacker;
import org.fieldgrid.logistics.packing.Packer;
import org.fieldgrid.model.Architecture;
import org.fieldgrid.model.FieldgridPackage.Literals;
import org.fieldgrid.model.Study;
import org.fieldgrid.model.validation.StudyException;
import org.fieldgrid.reliability.Sampler;
import org.fieldgrid.simulation.plant.Outcome;
import org.fieldgrid.simulation.plant.Plant;
import org.fieldgrid.simulation.plant.PlantCompiler;

/** The services that turn an architecture into its results. It may be used from several threads. */
public record Evaluator(PlantCompiler compiler, Packer packer) {
    public Evaluator {
        packer = CheckedPacker.of(packer);
    }

    /**
     * Simulates an architecture of a checked study, and packs it for people to follow.
     *
     * @throws StudyException if it needs data that is missing
     */
    public Evaluation evaluate(Architecture architecture) {
        Plant plant = compiler.compile(architecture);
        return evaluate((Study) architecture.eContainer(), plant, plant.simulate());
    }

    /** The same, for a plant that was compiled from this study and has been run. */
    public Evaluation evaluate(Study study, Plant plant, Outcome outcome) {
        Yardstick yardstick = Yardstick.of(study);
        return sampled(
                study,
                yardstick.packed(yardstick.measure(plant, outcome), packer, Packer.Effort.usual(study.getSeed(), 1)));
    }

    /** Holds a design that meets all else to the chance of no critical failure, if its study asks for one. */
    Evaluation sampled(Study study, Evaluation design) {
        Double least = study.getConstraints().getMinSurvivalProbability();
        if (least == null || !design.isFeasible()) {
            return design;
        }
        Architecture architecture = design.architectureIn(study).orElseThrow();
        double chance = Sampler.of(architecture, compiler)
                .survival(Sampler.settings(study).getRuns(), least);
        return chance >= least - 1e-12
                ? design
                : new Evaluation(
                        design.plant(),
                        design.outcome(),
                        design.costs(),
                        design.cargo(),
                        design.loading(),
                        List.of(Violation.of(Literals.CONSTRAINTS__MIN_SURVIVAL_PROBABILITY, chance, least, 1)));
    }

    /** The same while a user waits: it packs with care only where a quick try leaves something over. */
    public Evaluation evaluateSoon(Study study, Plant plant, Outcome outcome) {
        Evaluation quick = evaluateQuickly(Yardstick.of(study), plant, outcome);
        return quick.loading().filter(plan -> !plan.leftOver().isEmpty()).isPresent()
                ? evaluate(study, plant, outcome)
                : sampled(study, quick);
    }

    private Evaluation evaluateQuickly(Yardstick yardstick, Plant plant, Outcome outcome) {
        return yardstick.packed(yardstick.measure(plant, outcome), packer, Packer.Effort.QUICK);
    }
}
