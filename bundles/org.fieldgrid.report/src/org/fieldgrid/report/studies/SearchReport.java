package org.fieldgrid.report.studies;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fieldgrid.model.Study;
import org.fieldgrid.model.edit.Labels;
import org.fieldgrid.model.files.StudyFiles;
import org.fieldgrid.optimization.Design;
import org.fieldgrid.optimization.Edge;
import org.fieldgrid.optimization.Front;
import org.fieldgrid.optimization.Impasse;
import org.fieldgrid.optimization.Objective;
import org.fieldgrid.optimization.SearchResult;
import org.fieldgrid.report.Sheet;
import org.fieldgrid.report.charts.TradeOffCharts;
import org.fieldgrid.report.document.Document;

/** What a search found. */
public final class SearchReport {
    private SearchReport() {}

    public static Document of(Study study, SearchResult result, Objective objective, Style style) {
        Background background = new Background(study, style);
        Document.Builder document = background.start("Search for " + objective.describe());
        if (result.feasible() == 0) {
            Impasse impasse = result.impasse().orElseThrow();
            document.alert("No design is feasible. The nearest is "
                            + impasse.nearest().describeMiss() + ".")
                    .table(style.<Impasse.Binding>list(impasse.bindings())
                            .text("Constraint that binds", binding -> Labels.capital(binding.label()))
                            .number("Designs that break it", "-", Impasse.Binding::designs)
                            .sheet());
            if (!impasse.remedies().isEmpty()) {
                document.heading("The smallest changes that would do").bullets(impasse.remedies());
            }
            return background.finish(document.details(), List.of());
        }
        Design winner = result.best().get(0);
        List<Objective> shown = Stream.concat(Stream.of(objective), result.front().objectives().stream())
                .toList();
        document.lead(result.summary() + " The best is " + winner.describe() + ".")
                .table(Sheet.ranking(result.best(), shown, style.units()))
                .note(background.costBasis());
        Edge.describe(result.edges()).ifPresent(document::alert);
        if (result.bestOfKind().size() > 1) {
            document.heading("The best of each kind of system")
                    .table(Sheet.ranking(result.bestOfKind(), shown, style.units()));
        }
        if (result.front().designs().size() > 1) {
            tradeOffs(document, result.front(), style);
        }
        Study applied = StudyFiles.copy(study);
        winner.applyTo(applied);
        DesignSections design = new DesignSections(winner.evaluation(), style);
        design.diagram(
                document.details().heading("The best design"),
                winner.evaluation().architectureIn(applied).orElseThrow());
        design.parts(document);
        design.costs(document);
        design.charts(document);
        return background.finish(document, List.of());
    }

    private static void tradeOffs(Document.Builder document, Front front, Style style) {
        List<Design> designs = front.designs();
        TradeOffCharts charts = new TradeOffCharts(front, style.units(), style.theme());
        List<Design> extremes = front.objectives().stream()
                .map(objective -> Collections.min(
                        designs, Comparator.comparingDouble((Design design) -> objective.of(design.evaluation()))))
                .distinct()
                .toList();
        String names = front.objectives().stream()
                .map(objective -> objective.describe().substring("least ".length()))
                .collect(Collectors.joining(", "));
        document.heading("Trade-offs")
                .paragraph(Style.count(designs.size(), "design") + " cannot gain on one of " + names
                        + " without losing on another"
                        + (front.tolerance() > 0
                                ? ", counting values within " + style.of(front.tolerance(), "fraction") + " as equal"
                                : "")
                        + ". These are the best on each:")
                .table(Sheet.ranking(extremes, front.objectives(), style.units()));
        Optional<Design> best = Optional.of(designs.get(0));
        for (int up = 1; up < front.objectives().size(); up++) {
            int axis = up;
            document.chart(
                    () -> charts.scatter(0, axis, best, Optional.empty()),
                    "Each point is a design of the Pareto front.");
        }
        document.chart(
                () -> charts.parallel(best), "Each line is one of those designs, from its sizes to its results.");
    }
}
