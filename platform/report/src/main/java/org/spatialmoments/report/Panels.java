package org.spatialmoments.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.findings.Scenarios;
import org.spatialmoments.platform.results.Results;

/** One table's rows, sorted into panels and their lines by the roles of its columns. */
final class Panels {
    private static final int MOST_PANELS = 24;
    private static final int MOST_PATTERNS = 9;
    private static final String POOLED = "pooled";

    /** One value of the table, for one combination of its labels and other coordinates. */
    record Panel(int scenario, List<String> labels, String title, String value) {}

    /** Whose line it is. */
    record Source(String method, String series) {}

    final Map<Panel, Map<Source, Line>> lines = new LinkedHashMap<>();
    final String x;
    /** The column of the standard error, for each value that has one. */
    final Map<String, String> errors = new HashMap<>();
    /** Whether some were left out. */
    boolean hasMore;

    private final Results results;
    private final Scenarios scenarios;
    private final Schema schema;
    private final Wording wording;
    private final List<String> values;
    private final List<String> series;
    private final List<String> others;

    Panels(Results results, Scenarios scenarios, Schema schema, Wording wording) {
        this.results = results;
        this.scenarios = scenarios;
        this.schema = schema;
        this.wording = wording;
        List<String> coordinates = schema.names(Schema.Role.COORDINATE::equals);
        x = coordinates.get(coordinates.size() - 1);
        values = schema.names(Schema.Role.VALUE::equals);
        for (int at = 1; at < schema.columns().size(); at++) {
            if (schema.columns().get(at).role() == Schema.Role.ERROR) {
                errors.put(
                        schema.columns().get(at - 1).name(),
                        schema.columns().get(at).name());
            }
        }
        List<String> all = schema.names(Schema.Role.SERIES::equals);
        // Bands would hide each other, so each gets a panel.
        series = wording.words(schema.name(), Curves.LOW).isPresent()
                ? all.stream().limit(1).toList()
                : all;
        others = Stream.concat(all.stream().skip(series.size()), coordinates.stream())
                // The patterns of one panel differ in their counts.
                .filter(column -> !column.equals(x) && !(column.equals("points") && !series.isEmpty()))
                .toList();
        results.forEach(schema.name(), this::add);
    }

    private void add(Results.Row row) {
        int scenario = scenarios.indexOf(row);
        // The pair correlation is the same both ways round, so one panel serves two.
        boolean mirrored =
                (schema.equals(Schema.PAIR_CORRELATION) || schema.name().equals(Schema.ESTIMATES.name()))
                        && row.text("from").compareTo(row.text("to")) < 0;
        if (mirrored || !scenarios.inDetail(scenario)) {
            return;
        }
        List<String> labels =
                schema.names(Schema.Role.LABEL::equals).stream().map(row::text).toList();
        String name =
                series.stream().map(row::text).filter(text -> !text.isEmpty()).collect(Collectors.joining(", "));
        var source = new Source(
                results.methods().isEmpty() ? "" : row.method(),
                name.isEmpty() && !series.isEmpty() && results.methods().isEmpty() ? POOLED : name);
        for (String value : values) {
            var panel = new Panel(scenario, labels, title(labels, value, row, scenario), value);
            Map<Source, Line> drawn = lines.getOrDefault(panel, Map.of());
            if (drawn.isEmpty()
                    ? lines.size() < MOST_PANELS
                    : drawn.containsKey(source) || !source.method().isEmpty() || drawn.size() < MOST_PATTERNS) {
                double centre = wording.isCentred(schema.name(), x, value) ? row.number(x) : 0;
                lines.computeIfAbsent(panel, key -> new LinkedHashMap<>())
                        .computeIfAbsent(source, key -> new Line())
                        .add(row.number(x), row.number(value) - centre, row.number(errors.getOrDefault(value, "")));
            } else {
                hasMore = true;
            }
        }
    }

    private String title(List<String> labels, String value, Results.Row row, int scenario) {
        var parts = new ArrayList<String>();
        parts.add(String.join(" – ", Set.copyOf(labels).size() == 1 ? labels.subList(0, 1) : labels));
        others.forEach(column ->
                parts.add(column.equals("points") ? row.text(column) + " points" : column + " " + row.text(column)));
        parts.add(scenarios.title(scenario));
        String subject = parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
        String quantity = wording.axis(schema.name(), value).replaceFirst(" \\(.*\\)$", "");
        return values.size() > 1 || (results.methods().isEmpty() && !value.equals("value"))
                ? quantity + ": " + subject
                : subject;
    }
}
