package org.fieldgrid.ui.analysis;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Composite;
import org.fieldgrid.acquisition.Verdict;
import org.fieldgrid.model.FieldgridPackage.Literals;
import org.fieldgrid.optimization.Objective;
import org.fieldgrid.optimization.Search;
import org.fieldgrid.report.studies.ComparisonReport;
import org.fieldgrid.simulation.work.Monitor;
import org.fieldgrid.ui.Objectives;

/** The architectures as proposals. */
public final class CompareView extends AnalysisView {
    private Supplier<Objective> objective = () -> Objective.COST;

    @Override
    protected String purpose() {
        return "Run sets every architecture against the first, at each site and on each mission, holds them "
                + "to the requirements on the left, and finds the changes to ask of the best.";
    }

    @Override
    protected Optional<EReference> settings() {
        return Optional.of(Literals.STUDY__COMPARISON);
    }

    @Override
    protected void addOptions(Composite bar) {
        objective = Objectives.in(bar, Objective.COST)::chosen;
        siteChooser(bar);
    }

    @Override
    protected Optional<Function<Monitor, Findings>> prepare(Subject subject) {
        Search search = new Search(subject.evaluator(), objective.get(), 1, subject.threads());
        search.objective().check(subject.study());
        return Optional.of(monitor -> {
            Verdict verdict = Verdict.of(subject.study(), subject.variables(), search, monitor);
            return Findings.of(style -> ComparisonReport.of(subject.study(), verdict, style));
        });
    }
}
