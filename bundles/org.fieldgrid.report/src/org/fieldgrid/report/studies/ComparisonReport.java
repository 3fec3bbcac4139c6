package org.fieldgrid.report.studies;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fieldgrid.acquisition.Modifications;
import org.fieldgrid.acquisition.Trial;
import org.fieldgrid.acquisition.Verdict;
import org.fieldgrid.model.Criterion;
import org.fieldgrid.model.Requirement;
import org.fieldgrid.model.Study;
import org.fieldgrid.model.edit.Labels;
import org.fieldgrid.model.structure.Names;
import org.fieldgrid.optimization.Front;
import org.fieldgrid.report.Figure;
import org.fieldgrid.report.Listing;
import org.fieldgrid.report.charts.Panels;
import org.fieldgrid.report.document.Document;

/** Proposals side by side, and what to ask of the best. */
public final class ComparisonReport {
    private static final List<Criterion> SHOWN =
            List.of(Criterion.FUEL, Criterion.WEIGHT, Criterion.RELIABILITY, Criterion.COST);

    private record Row(Verdict.Case of, Trial trial) {}

    private record Mark(Requirement requirement, int proposal) {}

    private final Verdict verdict;
    private final Style style;
    private final int proposals;

    private ComparisonReport(Verdict verdict, Style style) {
        this.verdict = verdict;
        this.style = style;
        proposals = verdict.cases().get(0).trials().size();
    }

    public static Document of(Study study, Verdict verdict, Style style) {
        ComparisonReport report = new ComparisonReport(verdict, style);
        Background background = new Background(study, style);
        Document.Builder document =
                background.start("Proposals in " + Style.count(verdict.cases().size(), "case"));
        report.lead(document);
        report.requirements(document);
        report.cases(document.heading("Side by side"));
        report.modifications(document.heading("What to ask of " + verdict.name(verdict.best())));
        return background.finish(
                document.details(),
                List.of(
                        "The baseline is " + verdict.name(0)
                                + ". Break-even is the days of running until savings repay the higher price, "
                                + "or saved fuel the greater weight.",
                        "Reliability is the chance of no critical failure, from "
                                + Style.count(
                                        verdict.cases()
                                                .get(0)
                                                .trials()
                                                .get(0)
                                                .risk()
                                                .runs(),
                                        "run") + ". All other figures are with nothing failing."));
    }

    private void lead(Document.Builder document) {
        int best = verdict.best();
        List<String> missed = verdict.requirements().stream()
                .filter(each -> verdict.standing(best, each) == Trial.Standing.NOT_MET)
                .map(Names::name)
                .toList();
        String words = verdict.name(best) + (proposals > 2 ? " is the best proposal" : " is the only proposal");
        if (!missed.isEmpty()) {
            document.alert(words + ", but it misses the threshold for " + String.join(" and ", missed) + ".");
        } else {
            document.lead(words
                    + (verdict.requirements().isEmpty()
                            ? ", for " + verdict.objective().describe() + "."
                            : ". It meets every threshold in every case."));
        }
        verdict.cases()
                .forEach(each -> each.trials().stream()
                        .map(Trial::result)
                        .forEach(result -> result.violations()
                                .forEach(breach ->
                                        document.paragraph(result.plant().name() + " is not feasible at " + each.site()
                                                + " (" + each.mission() + "): " + breach.describe() + "."))));
    }

    private void requirements(Document.Builder document) {
        if (verdict.requirements().isEmpty()) {
            return;
        }
        List<Mark> marks = verdict.requirements().stream()
                .flatMap(each -> IntStream.range(0, proposals).mapToObj(proposal -> new Mark(each, proposal)))
                .toList();
        BiFunction<Mark, Double, String> shown =
                (mark, value) -> style.of(value, Trial.unit(mark.requirement().getCriterion()));
        Listing<Mark> listing = style.list(marks)
                .text("Requirement", mark -> Names.name(mark.requirement()))
                .text("Threshold", mark -> shown.apply(mark, mark.requirement().getThreshold()))
                .text(
                        "Objective",
                        mark -> shown.apply(
                                mark,
                                Objects.requireNonNullElse(mark.requirement().getObjective(), Double.NaN)))
                .text("Proposal", mark -> verdict.name(mark.proposal()))
                .text(
                        "Worst case",
                        mark -> shown.apply(
                                mark,
                                verdict.worst(
                                        mark.proposal(), mark.requirement().getCriterion())))
                .text(
                        "Standing",
                        mark -> List.of("NOT MET", "Threshold met", "Objective met")
                                .get(verdict.standing(mark.proposal(), mark.requirement())
                                        .ordinal()));
        document.heading("Requirements").table(listing.sheet());
    }

    private void cases(Document.Builder document) {
        List<Row> rows = verdict.cases().stream()
                .flatMap(each -> each.trials().stream().map(trial -> new Row(each, trial)))
                .toList();
        document.chart(
                () -> {
                    Panels panels = new Panels(
                            style.theme(),
                            IntStream.range(0, proposals)
                                    .mapToObj(verdict::name)
                                    .toList());
                    SHOWN.forEach(criterion -> panels.add(
                            style.heading(Labels.choice(criterion.getLiteral()), Trial.unit(criterion)),
                            style.shown(
                                    verdict.cases().get(0).trials().stream()
                                            .mapToDouble(trial -> trial.value(criterion))
                                            .toArray(),
                                    Trial.unit(criterion)),
                            Double.NaN));
                    return panels.chart();
                },
                40 + 2 * (45 + 20 * proposals),
                "At the study's own site, on its own mission.");
        Listing<Row> listing = style.list(rows);
        if (verdict.cases().size() > 1) {
            listing.text("Case", row -> row.of().site() + ", " + row.of().mission());
        }
        listing.text("Proposal", row -> row.trial().result().plant().name());
        SHOWN.forEach(criterion -> listing.number(
                Labels.choice(criterion.getLiteral()),
                Trial.unit(criterion),
                row -> row.trial().value(criterion)));
        document.table(listing.text("Cost break-even", row -> days(row, Trial::breakEvenDays))
                .text("Weight break-even", row -> days(row, Trial::weightBreakEvenDays))
                .sheet());
    }

    private String days(Row row, ToDoubleBiFunction<Trial, Trial> until) {
        Trial baseline = row.of().trials().get(0);
        double days = until.applyAsDouble(row.trial(), baseline);
        return row.trial() == baseline
                ? "baseline"
                : Double.isInfinite(days) ? "never" : days == 0 ? "at once" : style.of(days, "days");
    }

    private void modifications(Document.Builder document) {
        Modifications asked = verdict.modifications();
        if (asked.steps().isEmpty()) {
            document.paragraph("No design inside it was found that meets every threshold and does better.");
            return;
        }
        Listing<Modifications.Step> listing = style.<Modifications.Step>list(asked.steps())
                .text("Change", step -> step.change().address().toString())
                .text("From", Modifications.Step::from)
                .text("To", step -> step.change().value());
        Front.usual(verdict.objective()).stream()
                .map(Figure::of)
                .forEach(figure -> listing.number(
                        figure.label() + " saved",
                        figure.unit(),
                        step -> figure.of(step.before()) - figure.of(step.after())));
        document.table(listing.sheet())
                .paragraph(SHOWN.stream()
                        .map(criterion -> criterion.getLiteral() + " from "
                                + style.of(asked.proposed().value(criterion), Trial.unit(criterion)) + " to "
                                + style.of(asked.changed().value(criterion), Trial.unit(criterion)))
                        .collect(Collectors.joining(", ", "Together they take ", ".")))
                .note("They were found for " + verdict.objective().describe()
                        + " at the study's own site and mission. Each saving assumes the changes above it.");
    }
}
