package org.spatialmoments.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Schema;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.tree.Node;

/** Draws equilibria: bifurcation diagrams, and under a sweep the thresholds and the regions in which all species persist. */
final class Bifurcations {
    private static final int MOST_CHARTS = 24;
    private static final List<Integer> UNSTABLE = List.of(6, 4);

    private record Panel(int scenario, String species) {}

    /** A part of a branch that has one stability. */
    private record Stretch(String method, String branch, boolean isStable, Line line) {}

    private record Threshold(int scenario, String method, String kind, double value) {}

    private final Results results;
    private final Scenarios scenarios;
    private final Palette palette;
    private final Wording wording;
    private final String along;
    private final Set<Threshold> thresholds = new LinkedHashSet<>();

    Bifurcations(Results results, Scenarios scenarios, Palette palette, Wording wording) {
        this.results = results;
        this.scenarios = scenarios;
        this.palette = palette;
        this.wording = wording;
        along = Scenarios.shortened(results.record()
                .get("manifest")
                .get("analyse")
                .get("equilibria")
                .text("along"));
        results.forEach(
                Schema.THRESHOLDS,
                row -> thresholds.add(
                        new Threshold(scenarios.indexOf(row), row.method(), row.text("kind"), row.number("value"))));
    }

    List<Page.Section> sections() {
        return List.of(thresholdsOverTheSweep(), diagrams(), regions());
    }

    private Page.Section diagrams() {
        var panels = new LinkedHashMap<Panel, List<Stretch>>();
        results.forEach(Schema.BIFURCATION, row -> {
            var panel = new Panel(scenarios.indexOf(row), row.text("species"));
            if (scenarios.inDetail(panel.scenario) && (panels.size() < MOST_CHARTS || panels.containsKey(panel))) {
                extend(panels.computeIfAbsent(panel, any -> new ArrayList<>()), row);
            }
        });
        var simulated = new HashMap<Panel, Map<String, Line>>();
        results.forEach(
                Schema.SIMULATED_BRANCH,
                row -> simulated
                        .computeIfAbsent(
                                new Panel(scenarios.indexOf(row), row.text("species")), any -> new LinkedHashMap<>())
                        .computeIfAbsent(row.method(), any -> new Line())
                        .add(row.number("value"), row.number("density"), row.number("se")));
        List<Node> charts = panels.entrySet().stream()
                .map(panel ->
                        diagram(panel.getKey(), panel.getValue(), simulated.getOrDefault(panel.getKey(), Map.of())))
                .toList();
        String caption = "A solid line is a stable equilibrium, and a dashed line an unstable one."
                + (simulated.isEmpty()
                        ? ""
                        : " A dot is the mean density with which a simulation ends, counting the replicates that died out, and its bar is two standard errors on each side.")
                + (panels.size() == MOST_CHARTS
                                || !IntStream.range(0, scenarios.count()).allMatch(scenarios::inDetail)
                        ? " Only some are drawn; bifurcation.csv has all."
                        : "");
        return Page.Section.ofCharts("Equilibria", charts.isEmpty() ? List.of() : List.of(caption), charts);
    }

    private static void extend(List<Stretch> stretches, Results.Row row) {
        boolean isStable = row.text("stable").equals("yes");
        Optional<Stretch> last = stretches.stream()
                .skip(Math.max(0, stretches.size() - 1))
                .findFirst()
                .filter(stretch -> stretch.method.equals(row.method()) && stretch.branch.equals(row.text("branch")));
        Consumer<Stretch> add = stretch -> stretch.line.add(row.number("value"), row.number("density"), Double.NaN);
        last.ifPresent(add);
        if (last.filter(stretch -> stretch.isStable == isStable).isEmpty()) {
            stretches.add(new Stretch(row.method(), row.text("branch"), isStable, new Line()));
            add.accept(stretches.get(stretches.size() - 1));
        }
    }

    private Node diagram(Panel panel, List<Stretch> stretches, Map<String, Line> simulated) {
        // Dashes mean instability here, so methods differ in colour alone.
        Stream<Node> branches = stretches.stream()
                .map(stretch -> stretch.line
                        .series(
                                stretch.method,
                                new Palette.Look(
                                        palette.of(stretch.method).colour(), stretch.isStable ? List.of() : UNSTABLE),
                                false)
                        .with("style", "curve"));
        Stream<Node> dots = simulated.entrySet().stream()
                .map(each -> each.getValue()
                        .series(each.getKey(), palette.of(each.getKey()), false)
                        .with("style", "dots"));
        Stream<Node> marks = thresholds.stream()
                .filter(threshold -> threshold.scenario == panel.scenario)
                .flatMap(threshold -> stretches.stream()
                        .filter(stretch -> stretch.method.equals(threshold.method))
                        .flatMap(stretch -> stretch.line.ends())
                        .filter(end -> end[0] == threshold.value)
                        .limit(1)
                        .map(end -> mark(threshold, end[0], end[1])));
        double[] values = stretches.stream()
                .flatMap(stretch -> stretch.line.ends())
                .mapToDouble(end -> end[0])
                .sorted()
                .toArray();
        return Line.chart(
                        Wording.joined(panel.species, scenarios.title(panel.scenario)),
                        along,
                        wording.axis("", "density"),
                        Stream.concat(branches, dots))
                .with("fromZero", Line.TRUE)
                .with(
                        "logX",
                        Node.literal(Boolean.toString(values[0] > 0 && values[values.length - 1] > 50 * values[0])))
                .with("marks", Node.list(marks));
    }

    private Node mark(Threshold threshold, double x, double y) {
        return Node.mapping()
                .with("name", threshold.kind)
                .with("colour", palette.of(threshold.method).colour())
                .with("at", Line.numbers(x, y));
    }

    /** A method's thresholds of one kind are joined in their order, through the scenarios that have equally many. */
    private Page.Section thresholdsOverTheSweep() {
        var lines = new LinkedHashMap<List<String>, Map<Integer, Double>>();
        thresholds.stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(each.method, each.kind, Integer.toString(each.scenario)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(alike -> IntStream.range(0, alike.size()).forEach(rank -> {
                    Threshold each = alike.get(rank);
                    // Further digits are noise, which a flat line would magnify.
                    lines.computeIfAbsent(
                                    List.of(each.method, each.kind, rank + " of " + alike.size()),
                                    any -> new HashMap<>())
                            .put(each.scenario, Double.valueOf(Numbers.rounded(each.value, 4)));
                }));
        if (lines.isEmpty() || !scenarios.isNumericLine()) {
            return Page.Section.ofCharts("", List.of(), List.of());
        }
        Stream<Node> series = lines.entrySet().stream()
                .map(line -> scenarios
                        .line(scenario -> line.getValue().getOrDefault(scenario, Double.NaN), scenario -> Double.NaN)
                        .series(line.getKey().get(0), palette.of(line.getKey().get(0)), false)
                        .with("style", "curve"));
        Stream<Node> marks = thresholds.stream()
                .map(each ->
                        mark(each, scenarios.place(each.scenario), Double.parseDouble(Numbers.rounded(each.value, 4))));
        return Page.Section.ofCharts(
                "Thresholds over the sweep",
                List.of(),
                List.of(scenarios.chart("Thresholds", along, series).with("marks", Node.list(marks))));
    }

    /** Over two axes of a sweep, or over one and the values that were asked for. */
    private Page.Section regions() {
        var values = new TreeSet<Double>();
        var stability = new LinkedHashMap<String, Map<Map.Entry<Integer, Double>, Boolean>>();
        if (scenarios.count() > 1) {
            results.record()
                    .get("manifest")
                    .get("analyse")
                    .get("equilibria")
                    .get("at")
                    .items()
                    .forEach(value -> values.add(Double.valueOf(value.text())));
            results.forEach(
                    Schema.BRANCHES,
                    row -> stability
                            .computeIfAbsent(row.method(), any -> new HashMap<>())
                            .merge(
                                    Map.entry(scenarios.indexOf(row), values.size() > 1 ? row.number("value") : 0.0),
                                    row.text("stable").equals("yes"),
                                    Boolean::logicalOr));
        }
        Optional<Regions> frame = values.size() > 1
                ? Optional.of(scenarios)
                        .filter(Scenarios::isNumericLine)
                        .map(any -> Regions.of(
                                scenarios.axes().get(0),
                                along,
                                values.stream().map(Numbers::brief).toList()))
                : Regions.ofSweep(scenarios).filter(any -> scenarios.axes().size() == 2);
        List<Double> rows = List.copyOf(values);
        var charts = new ArrayList<Node>();
        frame.ifPresent(regions -> stability.forEach((method, found) ->
                charts.add(regions.chart(method, List.of("stable", "only unstable", "none"), (column, row) -> {
                    Boolean isStable = found.get(
                            rows.size() > 1
                                    ? Map.entry(column, rows.get(row))
                                    : Map.entry(column * scenarios.stride(0) + row, 0.0));
                    return isStable == null ? Regions.NO : isStable ? Regions.YES : Regions.PARTLY;
                }))));
        return Page.Section.ofCharts(
                "Where all species persist",
                charts.isEmpty()
                        ? List.of()
                        : List.of(
                                "Each cell says whether an equilibrium was found at which all the start's species are present."),
                charts);
    }
}
