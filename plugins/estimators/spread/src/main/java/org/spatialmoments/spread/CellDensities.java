package org.spatialmoments.spread;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.api.Window;

/** Each species' mean density in the equal cells of the space, at one time. Cells outside an outline are left out. */
class CellDensities implements Measurement {
    static final Parameter<String> AXIS = Parameter.choice("axis", "the axis along which to look", "x", "y", "z")
            .orElse("x");
    static final Parameter<List<Double>> TIMES = Parameter.list(
                    "times", "when to look; the end if left out", ValueType.Real.NOT_NEGATIVE)
            .optional();
    private static final double MOST_ROWS = 2e6;

    /** The cells, which all times share. Those that lie in the space have numbers and volumes. */
    record Cells(Window region, int[] counts, int[] numbers, double[] volumes) {
        static Cells of(Problem problem, int[] counts, int times) {
            Window region = problem.domain().region("this estimator");
            double cells = Arrays.stream(counts).asDoubleStream().reduce(1, (first, second) -> first * second);
            if (cells * times * problem.species().size() > MOST_ROWS) {
                throw new Refusal("cells times species times times is over the limit of " + Numbers.brief(MOST_ROWS)
                        + ". Ask for fewer");
            }
            double[] all = IntStream.range(0, (int) cells)
                    .mapToDouble(cell -> region.volumeWithin(region.cell(counts, cell)))
                    .toArray();
            int[] numbers = IntStream.range(0, all.length)
                    .filter(cell -> all[cell] > 1e-9 * region.volume() / cells)
                    .toArray();
            return new Cells(
                    region,
                    counts,
                    numbers,
                    Arrays.stream(numbers).mapToDouble(cell -> all[cell]).toArray());
        }

        /** So many slices along the axis that the user chose. */
        static Cells slices(Problem problem, int axis, int bins, int times) {
            return of(
                    problem,
                    IntStream.range(0, problem.dimensions())
                            .map(each -> each == axis ? bins : 1)
                            .toArray(),
                    times);
        }

        Window box(int index) {
            return region.cell(counts, numbers[index]);
        }
    }

    final List<Species> species;
    final Cells cells;
    private final Schema schema;
    private final double time;
    private final int[] axes;

    /** @param axes those whose coordinates name a cell */
    CellDensities(Schema schema, List<Species> species, Cells cells, double time, int... axes) {
        this.schema = schema;
        this.species = species;
        this.cells = cells;
        this.time = time;
        this.axes = axes;
    }

    static List<Double> times(Arguments given, Problem problem) {
        return given.find(TIMES).orElse(List.of(problem.end())).stream()
                .distinct()
                .sorted()
                .toList();
    }

    static int axis(Arguments given, Problem problem) {
        int axis = Window.AXES.indexOf(given.get(AXIS));
        if (axis >= problem.dimensions()) {
            throw new Refusal(
                    AXIS.name(),
                    "a space of " + Remarks.counted(problem.dimensions(), "dimension") + " has no axis "
                            + given.get(AXIS));
        }
        return axis;
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public List<Table.Row> keys() {
        var keys = new ArrayList<Table.Row>();
        for (Species one : species) {
            for (int index = 0; index < cells.numbers.length; index++) {
                double[] centre = cells.box(index).centre();
                keys.add(Table.Row.of(List.of(one.name()), time)
                        .plus(Arrays.stream(axes)
                                .mapToDouble(axis -> centre[axis])
                                .toArray()));
            }
        }
        return keys;
    }

    @Override
    public double[] measure(PointPattern pattern, PointPattern later) {
        double[] densities = new double[species.size() * cells.numbers.length];
        for (int each = 0; each < species.size(); each++) {
            double[] points = pattern.coordinates().get(each);
            for (int at = 0; at < points.length; at += cells.counts.length) {
                int index = Arrays.binarySearch(cells.numbers, cells.region.cellAt(cells.counts, points, at));
                if (index >= 0) {
                    densities[each * cells.numbers.length + index] += 1 / cells.volumes[index];
                }
            }
        }
        return densities;
    }

    @Override
    public Optional<double[]> predict(Moments moments) {
        int count = cells.numbers.length;
        return Optional.of(estimate(IntStream.range(0, species.size() * count)
                .mapToDouble(at -> moments.densityWithin(at / count, cells.box(at % count)))
                .toArray()));
    }
}
