package org.spatialmoments.analysis.charts;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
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
import org.spatialmoments.analysis.states.AnalysisTables;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.findings.Chart;
import org.spatialmoments.api.findings.ResultTables;
import org.spatialmoments.api.findings.Scenarios;
import org.spatialmoments.api.findings.Section;
import org.spatialmoments.api.findings.Sentences;

/** Draws equilibria: bifurcation diagrams, and under a sweep the thresholds and the regions in which all species persist. */
final class Bifurcations {
    private static final int MOST_CHARTS = 24;

    private record Panel(int scenario, String species) {}

    /** A part of a branch that has one stability. */
    private record Stretch(String method, String branch, boolean isStable, List<double[]> vertices) {
        Stream<double[]> ends() {
            return Stream.of(vertices.get(0), vertices.get(vertices.size() - 1));
        }
    }

    private record Threshold(int scenario, String method, String kind, double value) {}

    private record Bracketed(int scenario, String method, String species, double value) {}

    private final ResultTables results;
    private final Scenarios scenarios;
    private final String along;
    private final List<Bracketed> bracketed;
    private final Set<Threshold> thresholds = new LinkedHashSet<>();

    Bifurcations(ResultTables results) {
        this.results = results;
        scenarios = results.scenarios();
        along = Scenarios.shortened(String.join("", results.setting("analyse.equilibria.along")));
        bracketed = results.rows(AnalysisTables.THRESHOLDS.name(), row -> !Double.isNaN(row.number("low"))).stream()
                .map(row ->
                        new Bracketed(scenarios.indexOf(row), row.method(), row.text("species"), row.number("value")))
                .toList();
        results.forEach(
                AnalysisTables.THRESHOLDS.name(),
                row -> thresholds.add(
                        new Threshold(scenarios.indexOf(row), row.method(), row.text("kind"), row.number("value"))));
    }

    List<Section> sections() {
        return List.of(thresholdsOverTheSweep(), diagrams(), regions());
    }

    private Section diagrams() {
        var panels = new LinkedHashMap<Panel, List<Stretch>>();
        results.forEach(AnalysisTables.BIFURCATION, row -> {
            var panel = new Panel(scenarios.indexOf(row), row.text("species"));
            if (scenarios.inDetail(panel.scenario) && (panels.size() < MOST_CHARTS || panels.containsKey(panel))) {
                extend(panels.computeIfAbsent(panel, any -> new ArrayList<>()), row);
            }
        });
        var simulated = new HashMap<Panel, Map<String, List<double[]>>>();
        results.forEach(
                AnalysisTables.SIMULATED_BRANCH,
                row -> simulated
                        .computeIfAbsent(
                                new Panel(scenarios.indexOf(row), row.text("species")), any -> new LinkedHashMap<>())
                        .computeIfAbsent(row.method(), any -> new ArrayList<>())
                        .add(vertex(row)));
        simulated.forEach((panel, dots) -> {
            if (scenarios.inDetail(panel.scenario)
                    && panels.size() < MOST_CHARTS
                    && dots.values().stream().anyMatch(each -> each.size() > 1)) {
                panels.putIfAbsent(panel, List.of());
            }
        });
        List<Chart> charts = panels.entrySet().stream()
                .map(panel ->
                        diagram(panel.getKey(), panel.getValue(), simulated.getOrDefault(panel.getKey(), Map.of())))
                .toList();
        String caption = "A solid line is a stable equilibrium, and a dashed line an unstable one."
                + (simulated.isEmpty()
                        ? ""
                        : " A dot is the long-run density of a simulation, and its bar is two standard errors on each side.")
                + (panels.size() == MOST_CHARTS
                                || !IntStream.range(0, scenarios.count()).allMatch(scenarios::inDetail)
                        ? " Only some are drawn; bifurcation.csv has all."
                        : "");
        return Section.ofCharts("Equilibria", caption, charts);
    }

    private static double[] vertex(ResultTables.Row row) {
        return new double[] {row.number("value"), row.number("density"), row.number("se")};
    }

    private static void extend(List<Stretch> stretches, ResultTables.Row row) {
        boolean isStable = row.text("stable").equals("yes");
        Optional<Stretch> last = stretches.stream()
                .skip(Math.max(0, stretches.size() - 1))
                .findFirst()
                .filter(stretch -> stretch.method.equals(row.method()) && stretch.branch.equals(row.text("branch")));
        Consumer<Stretch> add = stretch -> stretch.vertices.add(vertex(row));
        last.ifPresent(add);
        if (last.filter(stretch -> stretch.isStable == isStable).isEmpty()) {
            stretches.add(new Stretch(row.method(), row.text("branch"), isStable, new ArrayList<>()));
            add.accept(stretches.get(stretches.size() - 1));
        }
    }

    private Chart diagram(Panel panel, List<Stretch> stretches, Map<String, List<double[]>> simulated) {
        // Dashes mean instability here, so methods differ in colour alone.
        Stream<Chart.Line> branches = stretches.stream()
                .map(stretch -> new Chart.Line(
                        stretch.method, stretch.isStable ? Chart.Style.SOLID : Chart.Style.DASHED, stretch.vertices));
        Stream<Chart.Line> dots = simulated.keySet().stream()
                .map(method -> new Chart.Line(method, Chart.Style.DOTS, simulated.get(method)));
        List<Chart.Mark> marks = thresholds.stream()
                .filter(threshold -> threshold.scenario == panel.scenario)
                .flatMap(threshold -> stretches.stream()
                        .filter(stretch -> stretch.method.equals(threshold.method))
                        .flatMap(Stretch::ends)
                        .filter(end -> end[0] == threshold.value)
                        .limit(1)
                        .map(end -> new Chart.Mark(threshold.kind, threshold.method, end[0], end[1])))
                .collect(Collectors.toCollection(ArrayList::new));
        bracketed.stream()
                .filter(each -> each.scenario == panel.scenario && each.species.equals(panel.species))
                .forEach(each -> marks.add(new Chart.Mark("extinction", each.method, each.value, 0)));
        DoubleSummaryStatistics values = Stream.concat(
                        stretches.stream().flatMap(Stretch::ends),
                        simulated.values().stream().flatMap(List::stream))
                .mapToDouble(end -> end[0])
                .summaryStatistics();
        return new Chart.Lines(
                Sentences.joined(panel.species, scenarios.title(panel.scenario)),
                along,
                "density (per {space})",
                Stream.concat(branches, dots).toList(),
                marks,
                values.getMin() > 0 && values.getMax() > 50 * values.getMin(),
                true);
    }

    /** A method's thresholds of one kind are joined in their order, through the scenarios that have equally many. */
    private Section thresholdsOverTheSweep() {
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
            return Section.ofCharts("", "", List.of());
        }
        List<Chart.Line> series = lines.entrySet().stream()
                .map(line -> new Chart.Line(
                        line.getKey().get(0),
                        Chart.Style.SMOOTH,
                        scenarios.along(
                                scenario -> line.getValue().getOrDefault(scenario, Double.NaN),
                                scenario -> Double.NaN)))
                .toList();
        List<Chart.Mark> marks = thresholds.stream()
                .map(each -> new Chart.Mark(
                        each.kind,
                        each.method,
                        scenarios.place(each.scenario),
                        Double.parseDouble(Numbers.rounded(each.value, 4))))
                .toList();
        var chart = new Chart.Lines(
                "Thresholds", scenarios.axes().get(0).title(), along, series, marks, scenarios.isGeometric(), false);
        return Section.ofCharts("Thresholds over the sweep", "", List.of(chart));
    }

    /** Over two axes of a sweep, or over one and the values that were asked for. */
    private Section regions() {
        var values = new TreeSet<Double>();
        var stability = new LinkedHashMap<String, Map<Map.Entry<Integer, Double>, Boolean>>();
        if (scenarios.count() > 1) {
            results.setting("analyse.equilibria.at").forEach(value -> values.add(Double.valueOf(value)));
            results.forEach(
                    AnalysisTables.BRANCHES,
                    row -> stability
                            .computeIfAbsent(row.method(), any -> new HashMap<>())
                            .merge(
                                    Map.entry(scenarios.indexOf(row), values.size() > 1 ? row.number("value") : 0.0),
                                    row.text("stable").equals("yes"),
                                    Boolean::logicalOr));
        }
        Optional<Chart.Plane> frame = values.size() > 1
                ? Optional.of(scenarios)
                        .filter(Scenarios::isNumericLine)
                        .map(any -> scenarios.against(
                                along, values.stream().map(Numbers::brief).toList()))
                : scenarios.plane().filter(any -> scenarios.axes().size() == 2);
        List<Double> rows = List.copyOf(values);
        var charts = new ArrayList<Chart>();
        frame.ifPresent(plane -> stability.forEach((method, found) ->
                charts.add(plane.regions(method, List.of("stable", "only unstable", "none"), (column, row) -> {
                    Boolean isStable = found.get(
                            rows.size() > 1
                                    ? Map.entry(column, rows.get(row))
                                    : Map.entry(column * scenarios.stride(0) + row, 0.0));
                    return isStable == null ? Chart.Answer.NO : isStable ? Chart.Answer.YES : Chart.Answer.PARTLY;
                }))));
        return Section.ofCharts(
                "Where all species persist",
                "Each cell says whether an equilibrium was found at which all the start's species are present.",
                charts);
    }
}
