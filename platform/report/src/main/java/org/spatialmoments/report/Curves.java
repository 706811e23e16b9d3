package org.spatialmoments.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Schema;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.tree.Node;

/** Draws every table that has a title, from its columns' roles alone, and the phase plane of two species. */
record Curves(Results results, Scenarios scenarios, Endings endings, Palette palette) {
    private static final int MOST_PANELS = 24;
    private static final int MOST_PATTERNS = 9;
    private static final String POOLED = "pooled";
    private static final Map<String, String> AXIS_NAMES =
            Map.of("r", "distance r", "g", "pair correlation g", "k", "K", "l", "L");

    private record Panel(int scenario, String title, String value) {}

    private record Source(String method, String series) {}

    List<Page.Section> sections() {
        var sections = new ArrayList<Page.Section>();
        for (Schema schema : results.tables()) {
            List<String> coordinates = columns(schema, Schema.Role.COORDINATE);
            if (!schema.title().isEmpty() && !coordinates.isEmpty()) {
                sections.add(section(schema, coordinates.get(coordinates.size() - 1)));
            }
        }
        return sections;
    }

    static List<String> columns(Schema schema, Schema.Role role) {
        return schema.columns().stream()
                .filter(column -> column.role() == role)
                .map(Schema.Column::name)
                .toList();
    }

    /** The columns that tell series apart in the table of this name, as it was written. */
    static List<String> series(Results results, Schema table) {
        return results.tables().stream()
                .filter(schema -> schema.name().equals(table.name()))
                .flatMap(schema -> columns(schema, Schema.Role.SERIES).stream())
                .toList();
    }

    private Page.Section section(Schema schema, String x) {
        var panels = new LinkedHashMap<Panel, Map<Source, Line>>();
        var more = new AtomicBoolean();
        List<String> values = columns(schema, Schema.Role.VALUE);
        List<String> series = columns(schema, Schema.Role.SERIES);
        String error = values.size() == 1 ? String.join("", columns(schema, Schema.Role.ERROR)) : "";
        results.forEach(schema.name(), row -> {
            int scenario = scenarios.indexOf(row);
            // The pair correlation is the same both ways round, so one panel serves two.
            boolean mirrored =
                    schema.equals(Schema.PAIR_CORRELATION) && row.text("from").compareTo(row.text("to")) < 0;
            for (String value : scenarios.inDetail(scenario) && !mirrored ? values : List.<String>of()) {
                var panel = new Panel(scenario, title(schema, x, row, scenario), value);
                String name = series.stream()
                        .map(row::text)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(", "));
                var source = new Source(
                        results.methods().isEmpty() ? "" : row.method(),
                        name.isEmpty() && !series.isEmpty() ? POOLED : name);
                Map<Source, Line> drawn = panels.getOrDefault(panel, Map.of());
                if (drawn.isEmpty()
                        ? panels.size() < MOST_PANELS
                        : drawn.containsKey(source) || !source.method().isEmpty() || drawn.size() < MOST_PATTERNS) {
                    panels.computeIfAbsent(panel, key -> new LinkedHashMap<>())
                            .computeIfAbsent(source, key -> new Line())
                            .add(row.number(x), row.number(value), row.number(error));
                } else {
                    more.set(true);
                }
            }
        });
        boolean isDensity = schema.equals(Schema.DENSITY);
        var charts = new ArrayList<Node>();
        panels.forEach((panel, lines) -> {
            // In a sweep, a straight line from the start to the end adds nothing to the charts of final values.
            boolean endsOnly = scenarios.count() > 1
                    && x.equals("time")
                    && lines.values().stream().allMatch(line -> line.vertices().size() <= 2);
            if (!endsOnly && !lines.values().stream().allMatch(Line::isBlank)) {
                charts.add(chart(panel, lines, x, isDensity));
            }
        });
        if (isDensity && endings.species().size() == 2) {
            charts.addAll(phasePlanes(panels));
        }
        var notes = new ArrayList<String>();
        if (!error.isEmpty() && endings.methods().stream().anyMatch(endings::isStochastic)) {
            notes.add("A band is two standard errors on each side of a simulation's mean.");
        }
        if (isDensity
                && endings.methods().stream()
                        .anyMatch(method -> endings.unfinished(method, 0, scenarios.count()) > 0)) {
            notes.add("A cross marks the last output before a method broke down.");
        }
        if (more.get() || !IntStream.range(0, scenarios.count()).allMatch(scenarios::inDetail)) {
            notes.add("Only some are drawn; " + schema.name() + ".csv has all.");
        }
        return Page.Section.ofCharts(
                schema.title(),
                notes.isEmpty() || charts.isEmpty() ? List.of() : List.of(String.join(" ", notes)),
                charts);
    }

    private String title(Schema schema, String x, Results.Row row, int scenario) {
        var parts = new ArrayList<String>();
        List<String> labels =
                columns(schema, Schema.Role.LABEL).stream().map(row::text).toList();
        parts.add(String.join(" – ", Set.copyOf(labels).size() == 1 ? labels.subList(0, 1) : labels));
        columns(schema, Schema.Role.COORDINATE).stream()
                // The patterns of one panel differ in their counts.
                .filter(column -> !column.equals(x)
                        && !(column.equals("points")
                                && !columns(schema, Schema.Role.SERIES).isEmpty()))
                .forEach(column -> parts.add(column + " " + row.text(column)));
        parts.add(scenarios.title(scenario));
        return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }

    private Node chart(Panel panel, Map<Source, Line> lines, String x, boolean isDensity) {
        List<Source> sources = List.copyOf(lines.keySet());
        boolean oneMethod = sources.stream().map(Source::method).distinct().count() == 1;
        Stream<Node> series = sources.stream().map(source -> {
            String name = source.series().isEmpty()
                    ? source.method()
                    : oneMethod ? source.series() : source.method() + ": " + source.series();
            boolean own =
                    source.series().isEmpty() || (sources.indexOf(source) == 0 && palette.of(source.method()) < 0);
            return lines.get(source)
                    .series(
                            name,
                            own ? palette.of(source.method()) : sources.indexOf(source),
                            isDensity
                                    && !endings.of(source.method(), panel.scenario())
                                            .completed());
        });
        Node.Mapping chart = Line.chart(
                panel.title(),
                AXIS_NAMES.getOrDefault(x, x),
                AXIS_NAMES.getOrDefault(panel.value(), panel.value()),
                series);
        return chart.with("fromZero", Node.literal(Boolean.toString(isDensity)));
    }

    /** Each scenario has two panels in a row, one for each species. */
    private List<Node> phasePlanes(Map<Panel, Map<Source, Line>> panels) {
        List<Panel> keys = List.copyOf(panels.keySet());
        return IntStream.range(0, keys.size() / 2)
                .<Node>mapToObj(pair -> {
                    Map<Source, Line> second = panels.get(keys.get(2 * pair + 1));
                    String title =
                            ("Phase plane " + scenarios.title(keys.get(2 * pair).scenario())).strip();
                    return Line.chart(
                            title,
                            endings.species().get(0),
                            endings.species().get(1),
                            panels.get(keys.get(2 * pair)).entrySet().stream()
                                    .filter(entry -> second.containsKey(entry.getKey()))
                                    .map(entry -> {
                                        List<double[]> xs = entry.getValue().vertices();
                                        List<double[]> ys =
                                                second.get(entry.getKey()).vertices();
                                        var path = new Line();
                                        for (int i = 0; i < Math.min(xs.size(), ys.size()); i++) {
                                            path.add(xs.get(i)[1], ys.get(i)[1], Double.NaN);
                                        }
                                        return path.series(
                                                entry.getKey().method(),
                                                palette.of(entry.getKey().method()),
                                                false);
                                    }));
                })
                .toList();
    }
}
