package org.spatialmoments.api.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spatialmoments.api.Numbers;

/** The scenarios of a sweep, in the order of their axes. With no sweep there is one. */
public final class Scenarios {
    private static final int MOST_IN_DETAIL = 6;
    private static final double LONG_SEED = 1e9;
    private static final String SIMPLEX = "simplex";

    /**
     * An axis, with the cells of each step in its columns.
     *
     * @param values the number of each step, or none if they aren't all numbers
     */
    public record Axis(String name, List<String> columns, List<List<String>> steps, List<Double> values) {
        public boolean isNumeric() {
            return !values.isEmpty() && !isSimplex();
        }

        public boolean isSimplex() {
            return name.equals(SIMPLEX);
        }

        public String title() {
            return isSimplex()
                    ? columns.stream()
                            .map(path -> path.substring(path.lastIndexOf('.') + 1))
                            .collect(Collectors.joining(", "))
                    : shortened(columns.get(0));
        }

        public String label(int step) {
            return isSimplex()
                    ? String.join(", ", steps.get(step))
                    : isNumeric() && Math.abs(value(step)) < LONG_SEED
                            ? Numbers.brief(value(step))
                            : steps.get(step).get(0);
        }

        public List<String> labels() {
            return IntStream.range(0, steps.size()).mapToObj(this::label).toList();
        }

        public double value(int step) {
            return values.get(step);
        }
    }

    private final List<Axis> axes;
    private final List<Map<List<String>, Integer>> indices = new ArrayList<>();

    public Scenarios(List<Axis> axes) {
        this.axes = axes;
        for (Axis axis : axes) {
            indices.add(IntStream.range(0, axis.steps().size())
                    .boxed()
                    .collect(Collectors.toMap(axis.steps()::get, step -> step)));
        }
    }

    /** A path of the manifest, as a title. */
    public static String shortened(String path) {
        return path.replaceFirst("^(model|methods)\\.", "");
    }

    public List<Axis> axes() {
        return axes;
    }

    public int count() {
        return stride(-1);
    }

    /** Whether the sweep has one axis, of numbers. */
    public boolean isNumericLine() {
        return axes.size() == 1 && axes.get(0).isNumeric();
    }

    /** The place of a scenario on a chart along the first axis. */
    public double place(int scenario) {
        return axes.get(0).isNumeric() ? axes.get(0).value(scenario) : scenario;
    }

    /** The place, a quantity and its standard error in each scenario of the only axis, from left to right. */
    public List<double[]> along(IntToDoubleFunction quantity, IntToDoubleFunction error) {
        return IntStream.range(0, count())
                .mapToObj(scenario ->
                        new double[] {place(scenario), quantity.applyAsDouble(scenario), error.applyAsDouble(scenario)})
                .sorted(Comparator.comparingDouble(vertex -> vertex[0]))
                .toList();
    }

    /** Whether the values of the only axis grow by ratios. */
    public boolean isGeometric() {
        double[] places =
                IntStream.range(0, count()).mapToDouble(this::place).sorted().toArray();
        int last = places.length - 1;
        return last > 1 && places[0] > 0 && places[last] - places[last - 1] > 1.9 * (places[1] - places[0]);
    }

    /** The first axis against some other steps. */
    public Chart.Plane against(String y, List<String> rows) {
        return new Chart.Plane(axes.get(0).title(), axes.get(0).labels(), y, rows);
    }

    /** The first two axes, if there are two. */
    public Optional<Chart.Plane> plane() {
        return axes.stream().skip(1).findFirst().map(second -> against(second.title(), second.labels()));
    }

    public List<String> columns() {
        return axes.stream().flatMap(axis -> axis.columns().stream()).toList();
    }

    public int indexOf(ResultTables.Row row) {
        int scenario = 0;
        for (int axis = 0; axis < axes.size(); axis++) {
            List<String> cells =
                    axes.get(axis).columns().stream().map(row::text).toList();
            scenario += stride(axis) * indices.get(axis).get(cells);
        }
        return scenario;
    }

    /** A scenario's step along an axis. */
    public int step(int scenario, int axis) {
        return scenario / stride(axis) % axes.get(axis).steps().size();
    }

    /** How many scenarios in a row share a step along an axis. */
    public int stride(int axis) {
        int stride = 1;
        for (int later = axis + 1; later < axes.size(); later++) {
            stride *= axes.get(later).steps().size();
        }
        return stride;
    }

    /** Whether a scenario gets charts of its own: each of a few, or the first, middle and last of many. */
    public boolean inDetail(int scenario) {
        return count() <= MOST_IN_DETAIL || scenario == 0 || scenario == count() / 2 || scenario == count() - 1;
    }

    public String title(int scenario) {
        return IntStream.range(0, axes.size())
                .mapToObj(axis -> (axes.get(axis).name().equals("cases")
                                        && !axes.get(axis).isNumeric()
                                ? ""
                                : axes.get(axis).title() + " = ")
                        + axes.get(axis).label(step(scenario, axis)))
                .collect(Collectors.joining(", "));
    }
}
