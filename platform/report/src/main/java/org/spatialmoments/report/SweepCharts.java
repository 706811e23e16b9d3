package org.spatialmoments.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.findings.Grid;
import org.spatialmoments.api.findings.Scenarios;
import org.spatialmoments.platform.tree.Node;

/** Draws a sweep: lines along one axis, heat maps over two, or a triangle over a simplex. Further axes are averaged over. */
record SweepCharts(FinalStates finalStates, Scenarios scenarios, Palette palette, Wording wording) {
    private static final int MOST_SPECIES = 12;
    private static final String ERROR = "error (%)";

    /** A quantity over a run of scenarios that make one cell. */
    @FunctionalInterface
    private interface Cell {
        double over(int from, int to);
    }

    List<Page.Part> sections() {
        var sections = new ArrayList<Page.Part>();
        if (scenarios.count() == 1) {
            return sections;
        }
        sections.addAll(densities());
        String correlation = "g(" + Numbers.brief(finalStates.shortestDistance()) + ")";
        String title = "Pair correlation at the shortest distance";
        sections.add(section(title, correlation, finalStates.methods(), finalState -> finalState.nearCorrelation));
        title = "Growth rate at half the equilibrium";
        sections.add(section(title, wording.axis("", "growth"), finalStates.methods(), end -> end.halfGrowthRate));
        for (int index = 0; index < finalStates.others().size(); index++) {
            int other = index;
            sections.add(section(
                    finalStates.others().get(index), "final value", finalStates.methods(), end -> end.others[other]));
        }
        sections.add(section("Error against simulation", ERROR, finalStates.rivals(), end -> 100 * end.error));
        return sections;
    }

    /** Over two axes or a simplex, the method with the least error in each cell. */
    Page.Part nearest() {
        boolean contested = scenarios.count() > 1
                && !isLine()
                && finalStates.rivals().size() > 1
                && new Ranking(finalStates).hasErrors();
        return Page.Part.ofCharts(
                Page.Part.NEAREST,
                contested
                        ? List.of(
                                "Each cell has the colour of the method with the least error against simulation, and gives that error. Another method is tied with it"
                                        + " if its error is larger by less than twice the simulation's sampling error. The values under the figure name all the ties.")
                        : List.of(),
                contested ? contest() : List.of());
    }

    /** Along one axis the species share a section. */
    private List<Page.Part> densities() {
        List<String> species = finalStates.species();
        List<Page.Part> each = IntStream.range(0, Math.min(MOST_SPECIES, species.size()))
                .mapToObj(index -> section(
                        "Final density" + (species.size() == 1 ? "" : " of " + species.get(index)),
                        wording.axis("", "density"),
                        finalStates.methods(),
                        finalState -> finalState.density(index),
                        finalState -> finalState.standardError(index)))
                .toList();
        List<String> notes = Stream.of(
                        isLine() && finalStates.reference(0).isPresent() ? Curves.BAND : "",
                        species.size() > MOST_SPECIES
                                ? "The first " + MOST_SPECIES + " species are drawn; density.csv has all."
                                : "")
                .filter(note -> !note.isEmpty())
                .toList();
        Stream<Node> all = each.stream()
                .flatMap(section -> section.charts().stream())
                .map(chart -> new Node.Mapping(chart.entries(), chart.place()).with("fromZero", Line.TRUE));
        Page.Part shared = Page.Part.ofCharts("Final density", notes, isLine() ? all.toList() : List.of());
        return isLine()
                ? List.of(shared)
                : Stream.concat(Stream.of(shared), each.stream()).toList();
    }

    private boolean isSimplex() {
        return scenarios.axes().get(0).isSimplex();
    }

    private boolean isLine() {
        return scenarios.axes().size() == 1 && !isSimplex();
    }

    private int drawnAxes() {
        return isLine() || isSimplex() ? 1 : 2;
    }

    private Page.Part section(
            String title, String name, List<String> methods, ToDoubleFunction<FinalStates.FinalState> exact) {
        return section(title, name, methods, exact, finalState -> Double.NaN);
    }

    private Page.Part section(
            String title,
            String name,
            List<String> methods,
            ToDoubleFunction<FinalStates.FinalState> quantity,
            ToDoubleFunction<FinalStates.FinalState> error) {
        List<String> having = methods.stream()
                .filter(method -> !Double.isNaN(finalStates.mean(method, 0, scenarios.count(), quantity)))
                .toList();
        if (having.isEmpty()) {
            return Page.Part.ofCharts(title, List.of(), List.of());
        }
        if (isLine()) {
            return Page.Part.ofCharts(title, List.of(), List.of(lines(title, name, having, quantity, error)));
        }
        // One scale for all methods, which a few extreme cells mustn't flatten.
        int stride = scenarios.stride(drawnAxes() - 1);
        double[] values = having.stream()
                .flatMapToDouble(method -> IntStream.range(0, scenarios.count() / stride)
                        .mapToDouble(cell -> finalStates.mean(method, cell * stride, (cell + 1) * stride, quantity)))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        boolean isError = name.equals(ERROR);
        // Beyond 100 % a method is simply wrong.
        double greatest = Math.min(100, values[values.length - 1]);
        Node range = isError
                ? Line.numbers(Math.min(greatest / 10, Math.max(values[0], Math.min(0.1, greatest / 100))), greatest)
                : Line.numbers(values[0], ceiling(values));
        var charts = new ArrayList<Node>();
        for (String method : having) {
            Cell mean = (from, to) -> finalStates.mean(method, from, to, quantity);
            charts.add(cells(method + ": " + name, mean, List.of(method))
                    .with("range", range)
                    .with("log", Node.literal(Boolean.toString(isError && greatest > 0))));
        }
        String averaged = scenarios.axes().stream()
                .skip(drawnAxes())
                .map(Scenarios.Axis::title)
                .collect(Collectors.joining(" and "));
        String note = "Each cell is the mean over " + averaged + ", of the runs that completed.";
        return Page.Part.ofCharts(title, averaged.isEmpty() ? List.of() : List.of(note), charts);
    }

    /** The top of a colour scale for sorted values: their greatest, or less if that lies far beyond most. */
    private static double ceiling(double[] sorted) {
        double spread = sorted[(sorted.length - 1) * 4 / 5] - sorted[0];
        return spread > 0 ? Math.min(sorted[sorted.length - 1], sorted[0] + 3 * spread) : sorted[sorted.length - 1];
    }

    private Node.Mapping alongTheAxis(String title, String y, Stream<Node> series) {
        Scenarios.Axis axis = scenarios.axes().get(0);
        Node.Mapping chart = Line.chart(title, axis.title(), y, series);
        if (!axis.isNumeric()) {
            return chart.with("categories", Node.texts(axis.labels()));
        }
        return scenarios.isGeometric() ? chart.with("logX", Line.TRUE) : chart;
    }

    private Node lines(
            String title,
            String name,
            List<String> methods,
            ToDoubleFunction<FinalStates.FinalState> quantity,
            ToDoubleFunction<FinalStates.FinalState> error) {
        Node.Mapping chart = alongTheAxis(title, name, methods.stream().map(method -> {
            long unfinished = finalStates.unfinished(method, 0, scenarios.count());
            return Line.of(scenarios.along(
                            step -> quantity.applyAsDouble(finalStates.of(method, step)),
                            step -> scenarios.isNumericLine()
                                    ? error.applyAsDouble(finalStates.of(method, step))
                                    : Double.NaN))
                    .series(
                            method + (unfinished > 0 ? " (stopped at " + unfinished + ")" : ""),
                            palette.of(method),
                            false);
        }));
        Stream<Node> warned = methods.stream()
                .flatMap(method -> IntStream.range(0, scenarios.count())
                        .filter(step -> finalStates.of(method, step).warned
                                && Double.isFinite(quantity.applyAsDouble(finalStates.of(method, step))))
                        .mapToObj(step -> Line.numbers(
                                scenarios.place(step), quantity.applyAsDouble(finalStates.of(method, step)))));
        chart = chart.with("warned", Node.list(warned));
        return name.equals(ERROR) ? chart.with("logY", Line.TRUE) : chart;
    }

    private List<Node> contest() {
        List<String> rivals = finalStates.rivals();
        var charts = new ArrayList<Node>();
        int stride = scenarios.stride(drawnAxes() - 1);
        List<List<String>> nearest = IntStream.range(0, scenarios.count() / stride)
                .mapToObj(cell -> finalStates.nearest(cell * stride, (cell + 1) * stride))
                .toList();
        List<String> winners = rivals.stream()
                .filter(method -> nearest.stream().anyMatch(some -> some.indexOf(method) == 0))
                .toList();
        Cell winner = (from, to) -> nearest.get(from / stride).stream()
                .mapToDouble(winners::indexOf)
                .findFirst()
                .orElse(Double.NaN);
        Stream<Node> errors = IntStream.range(0, nearest.size())
                .mapToObj(cell -> Node.list(
                        nearest.get(cell),
                        method -> Node.texts(List.of(
                                method,
                                Grid.percent(finalStates.mean(
                                        method,
                                        cell * stride,
                                        (cell + 1) * stride,
                                        finalState -> finalState.error))))));
        charts.add(cells("least error", winner, List.of())
                .with("classes", Node.list(winners, method -> palette.of(method).named(method)))
                .with("nearest", Node.list(errors)));
        if (rivals.size() == 2) {
            Cell gap = (from, to) -> finalStates.mean(rivals.get(0), from, to, finalState -> 100 * finalState.error)
                    - finalStates.mean(rivals.get(1), from, to, finalState -> 100 * finalState.error);
            double[] sizes = IntStream.range(0, scenarios.count() / stride)
                    .mapToDouble(cell -> Math.abs(gap.over(cell * stride, (cell + 1) * stride)))
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            double bound = sizes.length == 0 ? 1 : ceiling(sizes);
            charts.add(cells("error of " + rivals.get(0) + " less error of " + rivals.get(1) + " (%)", gap, rivals)
                    .with("signed", Line.TRUE)
                    .with("range", Line.numbers(-bound, bound)));
        }
        return charts;
    }

    private Node.Mapping cells(String title, Cell value, List<String> methods) {
        Scenarios.Axis first = scenarios.axes().get(0);
        int stride = scenarios.stride(drawnAxes() - 1);
        Node cells =
                Node.list(IntStream.iterate(0, scenario -> scenario < scenarios.count(), scenario -> scenario + stride)
                        .mapToObj(scenario -> {
                            double[] place = isSimplex()
                                    ? inTriangle(first.steps().get(scenarios.step(scenario, 0)))
                                    : new double[] {scenarios.step(scenario, 0), scenarios.step(scenario, 1)};
                            var cell = new ArrayList<>(Line.numbers(
                                            place[0],
                                            place[1],
                                            value.over(scenario, scenario + stride),
                                            mark(methods, scenario, scenario + stride))
                                    .items());
                            if (isSimplex()) {
                                cell.add(Node.of(first.label(scenarios.step(scenario, 0))));
                            }
                            return Node.list(cell.stream());
                        }));
        Node.Mapping chart = Node.mapping().with("title", title).with("cells", cells);
        if (isSimplex()) {
            return chart.with("kind", "simplex")
                    .with("corners", Node.texts(List.of(first.title().split(", ", 3))));
        }
        Scenarios.Axis second = scenarios.axes().get(1);
        return chart.with("kind", "heat")
                .with("x", first.title())
                .with("y", second.title())
                .with("columns", Node.texts(first.labels()))
                .with("rows", Node.texts(second.labels()));
    }

    /** 1 where a method broke down or failed, else 2 where it has a warning, and else 0. */
    private int mark(List<String> methods, int from, int to) {
        if (methods.stream().anyMatch(method -> finalStates.unfinished(method, from, to) > 0)) {
            return 1;
        }
        return methods.stream().anyMatch(method -> finalStates.warned(method, from, to) > 0) ? 2 : 0;
    }

    /** The first weight pulls to the lower left, the second to the top, and the third to the lower right. */
    private static double[] inTriangle(List<String> cells) {
        double[] weights = cells.stream().mapToDouble(Double::parseDouble).toArray();
        double total = Arrays.stream(weights).sum();
        return new double[] {(weights[1] / 2 + weights[2]) / total, weights[1] / total * Math.sqrt(3) / 2};
    }
}
