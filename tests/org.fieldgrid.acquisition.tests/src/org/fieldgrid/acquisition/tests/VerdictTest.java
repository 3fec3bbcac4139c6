package org.fieldgrid.acquisition.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fieldgrid.acquisition.Modifications;
import org.fieldgrid.acquisition.Trial;
import org.fieldgrid.acquisition.Verdict;
import org.fieldgrid.logistics.packing.Packer;
import org.fieldgrid.model.Architecture;
import org.fieldgrid.model.Criterion;
import org.fieldgrid.model.FieldgridFactory;
import org.fieldgrid.model.Study;
import org.fieldgrid.model.validation.StudyException;
import org.fieldgrid.optimization.Evaluator;
import org.fieldgrid.optimization.Objective;
import org.fieldgrid.optimization.Search;
import org.fieldgrid.simulation.work.Monitor;
import org.fieldgrid.testing.Expect;
import org.fieldgrid.testing.Project;
import org.fieldgrid.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
    /** The baseline burns 60 L a day. The proposal's 4 kW of free power saves 24, for $1,200 and 192 kg. */
    private final Sketch sketch = new Sketch()
            .load("Load", "AC", 10)
            .add("Generator", "Set", "AC", "ratedKw=20 minLoadFraction=0 fuelInterceptLPerHPerKw=0")
            .source("Sun", "AC", 1)
            .set("Sun", "ratedKw=4 capitalCostPerKw=300 weightKgPerKw=48");

    private Verdict verdict(String... requirements) {
        Study study = sketch.study();
        study.setComparison(FieldgridFactory.eINSTANCE.createComparison());
        sketch.child("Comparison", "requirements", requirements).child("Comparison", "missions", "name=Long days=3");
        Architecture baseline = EcoreUtil.copy(study.getArchitectures().get(0));
        baseline.setName("Baseline");
        baseline.getNodes().removeIf(node -> node.getName().equals("Sun"));
        study.getArchitectures().add(0, baseline);
        return Verdict.of(
                study,
                List.of(),
                new Search(new Evaluator(sketch.compiler(), Project.service(Packer.class)), Objective.FUEL, 1, 2),
                Monitor.NONE);
    }

    @Test
    void aProposalIsHeldToItsWorstCaseAndBreaksEven() {
        Verdict verdict = verdict(
                "name=Fuel criterion=fuel threshold=110 objective=40",
                "name=Green criterion=renewable threshold=0.1 objective=0.4",
                "name=Light criterion=weight threshold=300");
        assertEquals(108, verdict.worst(1, Criterion.FUEL), 1e-9);
        assertEquals(
                "[THRESHOLD, OBJECTIVE, THRESHOLD]",
                verdict.requirements().stream()
                        .map(each -> verdict.standing(1, each))
                        .toList()
                        .toString());
        assertEquals(
                Trial.Standing.NOT_MET,
                verdict.standing(0, verdict.requirements().get(0)));
        List<Trial> trials = verdict.cases().get(0).trials();
        assertEquals(50, trials.get(1).breakEvenDays(trials.get(0)), 1e-9);
        assertEquals(10, trials.get(1).weightBreakEvenDays(trials.get(0)), 1e-9);
        assertEquals(Double.POSITIVE_INFINITY, trials.get(0).breakEvenDays(trials.get(1)));
        // Twice the size would save more, but weigh 384 kg.
        Modifications.Step step = verdict.modifications().steps().get(0);
        assertEquals("Sun.ratedKw=6 from 4", step.change() + " from " + step.from());
        assertEquals(12, Objective.FUEL.of(step.before()) - Objective.FUEL.of(step.after()), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "criterion=carriers threshold=2, Add a carrier",
        "criterion=fuel threshold=5 objective=9, asks less",
        "criterion=reliability threshold=95, 0.95"
    })
    void aRequirementThatMakesNoSenseIsRefused(String requirement, String words) {
        Expect.mentions(assertThrows(StudyException.class, () -> verdict("name=Odd " + requirement)), "Odd", words);
    }
}
