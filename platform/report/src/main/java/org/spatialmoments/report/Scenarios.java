package org.spatialmoments.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.tree.Node;
import org.spatialmoments.platform.tree.Scalars;

/** The scenarios of a sweep, as run.json describes them. With no sweep there is one. */
final class Scenarios {
    private static final int MOST_IN_DETAIL = 6;
    private static final double LONG_SEED = 1e9;
    private static final String SIMPLEX = "simplex";

    /** An axis, with the cells of each step in its columns. */
    record Axis(String name, List<String> columns, List<List<String>> steps, boolean isNumeric) {
        static Axis of(String name, List<String> columns, List<List<String>> steps) {
            boolean numbers = steps.stream()
                    .allMatch(step -> Scalars.number(Node.of(step.get(0))).isPresent());
            return new Axis(name, columns, steps, numbers && !name.equals(SIMPLEX));
        }

        boolean isSimplex() {
            return name.equals(SIMPLEX);
        }

        String title() {
            return isSimplex()
                    ? columns.stream()
                            .map(path -> path.substring(path.lastIndexOf('.') + 1))
                            .collect(Collectors.joining(", "))
                    : shortened(columns.get(0));
        }

        String label(int step) {
            return isSimplex()
                    ? String.join(", ", steps.get(step))
                    : isNumeric() && Math.abs(value(step)) < LONG_SEED
                            ? Numbers.brief(value(step))
                            : steps.get(step).get(0);
        }

        List<String> labels() {
            return IntStream.range(0, steps.size()).mapToObj(this::label).toList();
        }

        double value(int step) {
            return Scalars.number(Node.of(steps.get(step).get(0))).orElseThrow().doubleValue();
        }
    }

    private final List<Axis> axes;
    private final List<Map<List<String>, Integer>> indices = new ArrayList<>();

    Scenarios(Results results) {
        axes = results.record().get("sweep").items().stream()
                .map(axis -> Axis.of(
                        axis.text("name"),
                        texts(axis.get("columns")),
                        axis.get("steps").items().stream().map(Scenarios::texts).toList()))
                .toList();
        for (Axis axis : axes) {
            indices.add(IntStream.range(0, axis.steps().size())
                    .boxed()
                    .collect(Collectors.toMap(axis.steps()::get, step -> step)));
        }
    }

    private static List<String> texts(Node list) {
        return list.items().stream().map(Node::text).toList();
    }

    static String shortened(String path) {
        return path.replaceFirst("^(model|methods)\\.", "");
    }

    List<Axis> axes() {
        return axes;
    }

    int count() {
        return stride(-1);
    }

    /** Whether the sweep has one axis, of numbers. */
    boolean isNumericLine() {
        return axes.size() == 1 && axes.get(0).isNumeric();
    }

    /** The place of a scenario on a chart along the first axis. */
    double place(int scenario) {
        return axes.get(0).isNumeric() ? axes.get(0).value(scenario) : scenario;
    }

    /** A quantity along the only axis, from left to right. */
    Line line(IntToDoubleFunction quantity, IntToDoubleFunction error) {
        var line = new Line();
        IntStream.range(0, count())
                .boxed()
                .sorted(Comparator.comparingDouble(this::place))
                .forEach(scenario ->
                        line.add(place(scenario), quantity.applyAsDouble(scenario), error.applyAsDouble(scenario)));
        return line;
    }

    /** Whether the values of the only axis grow by ratios. */
    boolean isGeometric() {
        double[] places =
                IntStream.range(0, count()).mapToDouble(this::place).sorted().toArray();
        int last = places.length - 1;
        return last > 1 && places[0] > 0 && places[last] - places[last - 1] > 1.9 * (places[1] - places[0]);
    }

    /** A chart of such lines. */
    Node.Mapping chart(String title, String y, Stream<Node> series) {
        Node.Mapping chart = Line.chart(title, axes.get(0).title(), y, series);
        if (!axes.get(0).isNumeric()) {
            return chart.with("categories", Node.texts(axes.get(0).labels()));
        }
        return isGeometric() ? chart.with("logX", Line.TRUE) : chart;
    }

    List<String> columns() {
        return axes.stream().flatMap(axis -> axis.columns().stream()).toList();
    }

    int indexOf(Results.Row row) {
        int scenario = 0;
        for (int axis = 0; axis < axes.size(); axis++) {
            List<String> cells =
                    axes.get(axis).columns().stream().map(row::text).toList();
            scenario += stride(axis) * indices.get(axis).get(cells);
        }
        return scenario;
    }

    /** A scenario's step along an axis. */
    int step(int scenario, int axis) {
        return scenario / stride(axis) % axes.get(axis).steps().size();
    }

    /** How many scenarios in a row share a step along an axis. */
    int stride(int axis) {
        int stride = 1;
        for (int later = axis + 1; later < axes.size(); later++) {
            stride *= axes.get(later).steps().size();
        }
        return stride;
    }

    /** Whether a scenario gets charts of its own: each of a few, or the first, middle and last of many. */
    boolean inDetail(int scenario) {
        return count() <= MOST_IN_DETAIL || scenario == 0 || scenario == count() / 2 || scenario == count() - 1;
    }

    String title(int scenario) {
        return IntStream.range(0, axes.size())
                .mapToObj(axis -> (axes.get(axis).name().equals("cases")
                                        && !axes.get(axis).isNumeric()
                                ? ""
                                : axes.get(axis).title() + " = ")
                        + axes.get(axis).label(step(scenario, axis)))
                .collect(Collectors.joining(", "));
    }
}
