package org.spatialmoments.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.findings.Chart;
import org.spatialmoments.api.findings.Scenarios;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.tree.Node;

/** Draws every table that has a title, from its columns' roles alone. */
record Curves(Results results, Scenarios scenarios, FinalStates finalStates, Palette palette, Wording wording) {
    static final String BAND = "A band is two standard errors on each side of a simulation's mean.";
    static final String LOW = "low";

    private static final String HIGH = "high";
    private static final double STEEP = 5;

    static boolean canDraw(Schema schema) {
        return !schema.title().isEmpty()
                && !schema.names(Schema.Role.COORDINATE::equals).isEmpty();
    }

    /** @param byRatios see {@link Chart.Curves} */
    Page.Part section(Schema schema, boolean byRatios) {
        var panels = new Panels(results, scenarios, schema, wording);
        boolean isDensity = schema.equals(Schema.DENSITY);
        var charts = new ArrayList<Node>();
        panels.lines.forEach((panel, lines) -> {
            // In a sweep, a straight line from the start to the end adds nothing to the charts of final values.
            boolean endsOnly = scenarios.count() > 1
                    && panels.x.equals("time")
                    && lines.values().stream().allMatch(line -> line.vertices().size() <= 2);
            if (!endsOnly && !lines.values().stream().allMatch(Line::isBlank)) {
                parted(panel, lines).forEach((part, own) -> {
                    Node.Mapping chart = chart(schema, part, own, panels.x);
                    charts.add(byRatios ? byRatios(chart, own) : chart);
                });
            }
        });
        if (isDensity && finalStates.species().size() > 1 && !charts.isEmpty()) {
            var community = new Community(results, finalStates, palette, wording);
            charts.addAll(0, community.together());
            charts.addAll(community.phasePlanes(panels));
        }
        var notes = new ArrayList<>(wording.caption(schema.name()).stream().toList());
        if (!panels.errors.isEmpty() && finalStates.methods().stream().anyMatch(finalStates::isStochastic)) {
            notes.add(BAND);
        }
        if (isDensity
                && finalStates.methods().stream()
                        .anyMatch(method -> finalStates.unfinished(method, 0, scenarios.count()) > 0)) {
            notes.add("A cross marks the last output before a method broke down.");
        }
        if (panels.hasMore || !IntStream.range(0, scenarios.count()).allMatch(scenarios::inDetail)) {
            notes.add("Only some are drawn; " + schema.name() + ".csv has all.");
        }
        return Page.Part.ofCharts(
                schema.title(),
                notes.isEmpty() || charts.isEmpty() ? List.of() : List.of(String.join(" ", notes)),
                charts);
    }

    /** Lines that differ in both method and series can't show both in one look, so one of the two makes panels. */
    private Map<Panels.Panel, Map<Panels.Source, Line>> parted(Panels.Panel panel, Map<Panels.Source, Line> lines) {
        List<String> methods =
                lines.keySet().stream().map(Panels.Source::method).distinct().toList();
        if (methods.size() == 1
                || lines.keySet().stream().allMatch(source -> source.series().isEmpty())) {
            return Map.of(panel, lines);
        }
        boolean byMethod = methods.stream().anyMatch(finalStates::isStochastic)
                || lines.keySet().stream().anyMatch(source -> source.series().isEmpty());
        var parts = new LinkedHashMap<Panels.Panel, Map<Panels.Source, Line>>();
        lines.forEach((source, line) -> {
            String title = panel.title() + ", " + (byMethod ? source.method() : source.series());
            var part = new Panels.Panel(panel.scenario(), panel.labels(), title, panel.value());
            parts.computeIfAbsent(part, any -> new LinkedHashMap<>())
                    .put(byMethod ? source : new Panels.Source(source.method(), ""), line);
        });
        return parts;
    }

    private Node.Mapping chart(Schema schema, Panels.Panel panel, Map<Panels.Source, Line> lines, String x) {
        boolean isDensity = schema.equals(Schema.DENSITY);
        Optional<String> band = wording.words(schema.name(), LOW);
        var series = new ArrayList<Node>();
        lines.forEach((source, line) -> {
            Line high = lines.get(new Panels.Source(source.method(), HIGH));
            if (band.isPresent() && source.series().equals(LOW) && high != null) {
                series.add(line.bandUpTo(high, band.get()));
            } else if (band.isEmpty() || !source.series().equals(HIGH)) {
                String name = source.series().isEmpty() ? source.method() : source.series();
                // A simulation's first series is its own measurement, and a map's is its own curve.
                boolean own =
                        source.series().isEmpty() || (series.isEmpty() && finalStates.isStochastic(source.method()));
                boolean black = own ? source.method().isEmpty() : band.isPresent();
                series.add(line.series(
                        name.isEmpty() ? "observed" : name,
                        black ? Palette.BLACK : palette.of(own ? source.method() : name),
                        isDensity
                                && !finalStates
                                        .of(source.method(), panel.scenario())
                                        .completed()));
            }
        });
        wording.ofRandomPattern(schema.name(), x, panel.value()).ifPresent(curve -> {
            var random = new Line();
            Line first = lines.values().iterator().next();
            first.vertices().forEach(vertex -> random.add(vertex[0], curve.applyAsDouble(vertex[0]), Double.NaN));
            // A method that ignores space draws this line already.
            Predicate<double[]> onIt = vertex -> vertex[1] == curve.applyAsDouble(vertex[0]);
            if (lines.values().stream()
                    .noneMatch(
                            line -> !line.isBlank() && line.vertices().stream().allMatch(onIt))) {
                Node.Mapping drawn = random.series("random pattern", Palette.REFERENCE, false);
                series.add(drawn.with("reference", Line.TRUE));
            }
        });
        // A column that is only called "value" is named by its first label.
        String y = panel.value().equals("value") && !panel.labels().isEmpty()
                ? panel.labels().get(0)
                : panel.value();
        Node.Mapping chart = Line.chart(
                panel.title(), wording.axis(schema.name(), x), wording.axis(schema.name(), y), series.stream());

        return isDensity || schema.equals(Schema.PROFILE) ? chart.with("fromZero", Line.TRUE) : chart;
    }

    /** The first steps are narrow, and their noise would flatten all the rest. */
    private static Node byRatios(Node.Mapping chart, Map<Panels.Source, Line> lines) {
        DoubleSummaryStatistics shown = lines.entrySet().stream()
                .flatMap(line -> line.getValue().vertices().stream()
                        .skip(
                                !line.getKey().series().isEmpty()
                                        ? line.getValue().vertices().size() / 3
                                        : 0))
                .mapToDouble(vertex -> vertex[1])
                .filter(Double::isFinite)
                .summaryStatistics();
        Node.Mapping widened = chart.with("logX", Line.TRUE);
        return shown.getMax() > STEEP
                ? widened.with("logY", Line.TRUE)
                : widened.with(
                        "range",
                        Line.numbers(
                                Math.floor(10 * Math.min(1, shown.getMin())) / 10,
                                Math.ceil(10 * Math.max(1.01, shown.getMax())) / 10));
    }
}
