package org.spatialmoments.analysis.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.spatialmoments.analysis.states.AnalysisTables;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.findings.Finding;
import org.spatialmoments.api.findings.ResultTables;
import org.spatialmoments.api.findings.Scenarios;
import org.spatialmoments.api.findings.Sentences;

/** The answers of the analyses in words, their charts, and then their tables. */
public final class AnalysisFinding {
    private static final List<String> ANSWERS = Stream.of(
                    AnalysisTables.THRESHOLDS,
                    AnalysisTables.INVASION,
                    AnalysisTables.SIMULATED_BRANCH,
                    AnalysisTables.BRANCHES)
            .map(Schema::name)
            .toList();
    // With more, the charts say it better.
    private static final int MOST_ROWS = 40;
    private static final int MOST_NAMED = 6;

    private AnalysisFinding() {}

    public static Finding of(ResultTables results) {
        List<String> answer = results.scenarios().count() > 1
                ? List.of()
                : Stream.of(longRun(results), thresholds(results), invasion(results))
                        .flatMap(Optional::stream)
                        .toList();
        var sections = new ArrayList<>(new Bifurcations(results).sections());
        sections.addAll(new Invasions(results).sections());
        var printed = new ArrayList<>(List.of(String.join("\n", answer)));
        for (String name : ANSWERS) {
            results.tables().stream()
                    .filter(table -> table.name().equals(name))
                    .flatMap(table -> results.section(asText(table), MOST_ROWS).stream())
                    .forEach(section -> {
                        sections.add(section);
                        printed.add(name + ":\n" + section.grids().get(0).text());
                    });
        }
        return new Finding(
                answer.isEmpty() ? answer : List.of(String.join(" ", answer)),
                sections,
                printed,
                Set.copyOf(ANSWERS),
                true);
    }

    /** A table with coordinates is otherwise only drawn. */
    private static Schema asText(Schema table) {
        return new Schema(
                table.name(),
                "",
                table.columns().stream()
                        .map(column -> column.role() == Schema.Role.COORDINATE
                                ? new Schema.Column(column.name(), Schema.Role.VALUE)
                                : column)
                        .toList());
    }

    /** The rows of the first method that has any. */
    private static List<ResultTables.Row> first(
            ResultTables results, Schema table, Predicate<ResultTables.Row> wanted) {
        List<ResultTables.Row> rows = results.rows(table.name(), wanted);
        return rows.stream()
                .filter(row -> row.method().equals(rows.get(0).method()))
                .toList();
    }

    private static Optional<String> sentence(
            List<ResultTables.Row> rows, String opening, Function<ResultTables.Row, String> clause) {
        return Optional.of(rows)
                .filter(some -> !some.isEmpty() && some.size() <= MOST_NAMED)
                .map(some -> "By " + some.get(0).method().replace(Closure.CROSS_CHECK.name(), "a short simulation")
                        + ", " + opening
                        + Sentences.listed(some.stream().map(clause).toList()) + ".");
    }

    private static String withError(ResultTables.Row row, String column) {
        return Numbers.rounded(row.number(column), 3)
                + (row.number("se") > 0 ? " ± " + Numbers.rounded(row.number("se"), 2) : "");
    }

    private static Optional<String> longRun(ResultTables results) {
        return sentence(
                first(
                        results,
                        AnalysisTables.SIMULATED_BRANCH,
                        row -> Double.isNaN(row.number("value")) && !Double.isNaN(row.number("density"))),
                "in the long run ",
                row -> row.text("species")
                        + (row.number("density") == 0
                                ? " dies out"
                                : " has a density of " + withError(row, "density")));
    }

    private static Optional<String> thresholds(ResultTables results) {
        String along = Scenarios.shortened(String.join("", results.setting("analyse.equilibria.along")));
        return sentence(
                first(results, AnalysisTables.THRESHOLDS, row -> !Double.isNaN(row.number("low"))),
                "the threshold of " + along + " lies ",
                row -> "between " + Numbers.rounded(row.number("low"), 3) + " and "
                        + Numbers.rounded(row.number("high"), 3) + " for " + row.text("species"));
    }

    private static Optional<String> invasion(ResultTables results) {
        Map<String, String> verdicts =
                Map.of("yes", " invades", "no", " doesn't invade", "unclear", " may or may not invade");
        return sentence(
                first(
                        results,
                        AnalysisTables.INVASION,
                        row -> row.number("se") > 0 && verdicts.containsKey(row.text("invades"))),
                "",
                row -> row.text("species") + verdicts.get(row.text("invades")) + ": when rare it grows at the rate "
                        + withError(row, "growth"));
    }
}
