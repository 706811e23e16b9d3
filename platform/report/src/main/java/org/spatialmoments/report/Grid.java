package org.spatialmoments.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Schema;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.text.Texts;

/** A small table of text, for the page or a terminal. */
public record Grid(List<String> headings, List<List<String>> rows) {
    private static final int MOST_ROWS = 100;

    /** A result table that isn't drawn, if it is short enough to read. */
    static Optional<Grid> of(Results results, Schema schema) {
        if (!schema.title().isEmpty()
                || schema.name().equals(Results.SUMMARY.name())
                || schema.columns().stream().anyMatch(column -> column.role() == Schema.Role.COORDINATE)) {
            return Optional.empty();
        }
        var points = new Points(results);
        var rows = new ArrayList<List<String>>();
        results.forEach(schema.name(), row -> {
            if (rows.size() <= MOST_ROWS) {
                Stream<String> cells = schema.columns().stream()
                        .map(column ->
                                column.role().isText() ? row.text(column.name()) : number(row.number(column.name())));
                rows.add(Stream.concat(Stream.of(row.method(), points.title(points.indexOf(row))), cells)
                        .toList());
            }
        });
        List<String> headings = Stream.concat(
                        Stream.of("method", "at"), schema.columns().stream().map(Schema.Column::name))
                .toList();
        return rows.isEmpty() || rows.size() > MOST_ROWS
                ? Optional.empty()
                : Optional.of(new Grid(headings, rows).withoutEmptyColumns());
    }

    /** The verdicts on the audited closures, side by side. */
    static Grid ofAudits(Results results) {
        var verdicts = new LinkedHashMap<String, Map<String, String>>();
        var labels = new LinkedHashSet<String>();
        results.forEach(Schema.AUDIT.name(), row -> {
            String label = row.method().isEmpty() ? "holds" : row.method();
            labels.add(label);
            verdicts.computeIfAbsent(row.text("quality"), key -> new HashMap<>())
                    .putIfAbsent(label, row.text("holds"));
        });
        return new Grid(
                Stream.concat(Stream.of("quality"), labels.stream()).toList(),
                verdicts.entrySet().stream()
                        .map(quality -> Stream.concat(
                                        Stream.of(quality.getKey()),
                                        labels.stream()
                                                .map(label -> quality.getValue().getOrDefault(label, "")))
                                .toList())
                        .toList());
    }

    static String number(double value) {
        return Double.isNaN(value) ? "" : Numbers.brief(value);
    }

    static String percent(double share) {
        return Double.isNaN(share) ? "" : Numbers.rounded(100 * share, share < 0.1 ? 2 : 3) + " %";
    }

    Grid withoutEmptyColumns() {
        List<Integer> kept = IntStream.range(0, headings.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        return new Grid(
                kept.stream().map(headings::get).toList(),
                rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
    }

    /** The table in aligned columns. */
    public String text() {
        List<List<String>> lines =
                Stream.concat(Stream.of(headings), rows.stream()).toList();
        int[] widths = IntStream.range(0, headings.size())
                .map(column -> lines.stream()
                        .mapToInt(line -> line.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        var text = new StringBuilder();
        for (List<String> line : lines) {
            var padded = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                padded.append(Texts.printable(line.get(column)))
                        .append(" ".repeat(widths[column] - line.get(column).length() + 2));
            }
            text.append(padded.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
