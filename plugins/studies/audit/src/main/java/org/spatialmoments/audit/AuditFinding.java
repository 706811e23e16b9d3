package org.spatialmoments.audit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spatialmoments.api.Legend;
import org.spatialmoments.api.findings.Finding;
import org.spatialmoments.api.findings.Grid;
import org.spatialmoments.api.findings.ResultTables;
import org.spatialmoments.api.findings.Section;
import org.spatialmoments.api.findings.Sentences;

/** What the report and the terminal say of an audit: of one closure alone, or of some of a run's methods. */
record AuditFinding(ResultTables results) {
    Finding finding() {
        Legend legend = Quality.legend();
        List<ResultTables.Row> rows =
                results.rows(Quality.TABLE.name(), row -> results.scenarios().indexOf(row) == 0);
        List<Section> sections = List.of(
                Section.ofGrid("Qualities", legend.caption(), sideBySide(rows, true)),
                Section.ofGrid("How each quality was measured", "", measures(rows, false)));
        Set<String> covers = Set.of(Quality.TABLE.name());
        return results.methods().isEmpty()
                ? new Finding(
                        List.of(answer(rows)),
                        sections,
                        List.of(measures(rows, true).text(), legend.caption()),
                        covers,
                        true)
                : new Finding(
                        List.of(), sections, List.of(sideBySide(rows, false).text()), covers, false);
    }

    private static String answer(List<ResultTables.Row> rows) {
        Function<String, List<String>> holding = verdict -> rows.stream()
                .filter(row -> row.text("holds").equals(verdict))
                .map(row -> row.text("quality"))
                .toList();
        List<String> lacking = holding.apply("no");
        return "Of " + rows.size() + " qualities the closure has "
                + holding.apply("yes").size() + ", has "
                + holding.apply("partly").size()
                + " in part, and lacks "
                + (lacking.isEmpty() ? "none" : lacking.size() + ": " + Sentences.listed(lacking))
                + ". It was evaluated on test patterns, and run on a population that was split into identical types. None of this measures its error: for that, run it beside a simulation.";
    }

    /** Each verdict with its measure, its pass mark, and the evidence. A terminal has no room for the marks of a partial pass. */
    private static Grid measures(List<ResultTables.Row> rows, boolean brief) {
        List<List<String>> cells = rows.stream()
                .map(row -> List.of(
                        row.method(),
                        Quality.legend().explained(row.text("quality")),
                        row.text("holds"),
                        Grid.number(row.number("measure")),
                        Quality.named(row.text("quality")).passes().split("; ", brief ? 2 : 1)[0],
                        row.text("evidence")))
                .toList();
        return new Grid(List.of("method", "quality", "holds", "measure", "pass mark", "what is measured"), cells)
                .withoutEmptyColumns();
    }

    /** The verdicts on the audited closures, perhaps with what a failure means for one's results. */
    private static Grid sideBySide(List<ResultTables.Row> rows, boolean withStakes) {
        var verdicts = new LinkedHashMap<String, Map<String, String>>();
        var labels = new LinkedHashSet<String>();
        for (ResultTables.Row row : rows) {
            String label = row.method().isEmpty() ? "holds" : row.method();
            labels.add(label);
            verdicts.computeIfAbsent(row.text("quality"), key -> new HashMap<>())
                    .put(label, row.text("holds"));
        }
        List<List<String>> cells = verdicts.keySet().stream()
                .map(quality -> line(
                        Quality.legend().explained(quality),
                        labels.stream().map(label -> verdicts.get(quality).getOrDefault(label, "")),
                        withStakes ? Quality.named(quality).matters() : ""))
                .toList();
        return new Grid(line("quality", labels.stream(), "does a failure matter?"), cells).withoutEmptyColumns();
    }

    private static List<String> line(String first, Stream<String> middle, String last) {
        return Stream.of(Stream.of(first), middle, Stream.of(last))
                .flatMap(Function.identity())
                .toList();
    }
}
