package org.spatialmoments.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Schema;
import org.spatialmoments.platform.results.Results;

/** The result tables that are shown as text, and not drawn. */
record ResultGrids(Results results, Scenarios scenarios, Wording wording) {
    /** The tables that answer the manifest's analyse. */
    static final List<Schema> ANSWERS = List.of(Schema.THRESHOLDS, Schema.INVASION, Schema.BRANCHES);

    private static final int MOST_ROWS = 1000;
    // With more, the charts say it better.
    private static final int MOST_ANSWERS = 40;

    /** A result table that isn't drawn, if it is short enough to read. */
    Optional<Grid> of(Schema schema) {
        if (!schema.title().isEmpty()
                || schema.name().equals(Results.SUMMARY.name())
                || schema.equals(Results.WARNINGS)
                || schema.columns().stream().anyMatch(column -> column.role() == Schema.Role.COORDINATE)) {
            return Optional.empty();
        }
        var rows = new ArrayList<List<String>>();
        results.forEach(schema.name(), row -> {
            if (rows.size() <= MOST_ROWS) {
                Stream<String> cells = schema.columns().stream()
                        .map(column -> column.role().isText()
                                ? explained(schema, row.text(column.name()))
                                : number(row.number(column.name())));
                rows.add(Stream.concat(Stream.of(scenarios.title(scenarios.indexOf(row)), row.method()), cells)
                        .toList());
            }
        });
        List<String> headings = Stream.concat(
                        Stream.of("at", "method"), schema.columns().stream().map(Schema.Column::name))
                .toList();
        return rows.isEmpty() || rows.size() > (ANSWERS.contains(schema) ? MOST_ANSWERS : MOST_ROWS)
                ? Optional.empty()
                : Optional.of(new Grid(headings, rows).withoutEmptyColumns());
    }

    /** Large numbers keep their units, since log-likelihoods and counts are read for their differences. */
    private static String number(double value) {
        return Math.abs(value) >= 1e3 && Math.abs(value) < 1e9
                ? Numbers.rounded(Math.rint(10 * value) / 10, 10)
                : Grid.number(value);
    }

    private String explained(Schema schema, String cell) {
        return cell
                + wording.words(schema.name(), cell)
                        .map(meaning -> ": " + meaning)
                        .orElse("");
    }

    /** Each verdict with its measure, its pass mark, and the evidence. A terminal has no room for the marks of a partial pass. */
    Grid ofMeasures(boolean brief) {
        List<List<String>> rows = results.rows(Schema.AUDIT.name(), row -> scenarios.indexOf(row) == 0).stream()
                .map(row -> List.of(
                        row.method(),
                        explained(Schema.AUDIT, row.text("quality")),
                        row.text("holds"),
                        Grid.number(row.number("measure")),
                        ofQuality(row.text("quality"), "passes").split("; ", brief ? 2 : 1)[0],
                        row.text("evidence")))
                .toList();
        return new Grid(List.of("method", "quality", "holds", "measure", "pass mark", "what is measured"), rows)
                .withoutEmptyColumns();
    }

    private String ofQuality(String quality, String aspect) {
        return wording.words(Schema.AUDIT.name(), quality + " " + aspect).orElse("");
    }

    /** The verdicts side by side, and what a failure means for one's results. */
    Grid ofAuditsAndStakes() {
        Grid verdicts = ofAudits();
        UnaryOperator<List<String>> withStake = row -> Stream.concat(
                        row.stream(), Stream.of(ofQuality(row.get(0).split(": ", 2)[0], "matters")))
                .toList();
        return new Grid(
                        Stream.concat(verdicts.headings().stream(), Stream.of("does a failure matter?"))
                                .toList(),
                        verdicts.rows().stream().map(withStake).toList())
                .withoutEmptyColumns();
    }

    /** The verdicts on the audited closures, side by side. */
    Grid ofAudits() {
        var verdicts = new LinkedHashMap<String, Map<String, String>>();
        var labels = new LinkedHashSet<String>();
        results.forEach(Schema.AUDIT.name(), row -> {
            String label = row.method().isEmpty() ? "holds" : row.method();
            labels.add(label);
            verdicts.computeIfAbsent(explained(Schema.AUDIT, row.text("quality")), key -> new HashMap<>())
                    .putIfAbsent(label, row.text("holds"));
        });
        var rows = new ArrayList<List<String>>();
        verdicts.forEach((quality, holds) ->
                rows.add(Stream.concat(Stream.of(quality), labels.stream().map(label -> holds.getOrDefault(label, "")))
                        .toList()));
        return new Grid(Stream.concat(Stream.of("quality"), labels.stream()).toList(), rows);
    }
}
