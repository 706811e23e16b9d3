package org.spatialmoments.fitting.driver;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Table;
import org.spatialmoments.numerics.statistics.RandomStream;

/**
 * The estimates from simulations of a fitted model, and the intervals that they give: the estimate less its bias, give or take
 * Student's t times their spread, on the cube's scale.
 *
 * @param points the estimates from each simulation, in the cube
 */
public record Refits(Estimate fitted, List<double[]> points) {
    public static final Parameter<Long> REPLICATES = Parameter.whole(
                    "replicates", "how often to simulate the fitted model and fit again", 2, 100_000)
            .orElse(40L);
    public static final Parameter<Double> LEVEL = Parameter.positive(
                    "level", "the share of intervals that should hold the truth")
            .orElse(0.95);
    public static final Parameter<Arguments> INTERVALS = Parameter.group(
                    "intervals", "asks for intervals, by a bootstrap", REPLICATES, LEVEL, RandomStream.SEED)
            .optional();

    /** The keys of the intervals, if any are asked for. */
    public static Optional<Arguments> asked(Arguments given) {
        if (given.find(INTERVALS).filter(keys -> keys.get(LEVEL) >= 1).isPresent()) {
            throw new Refusal("intervals.level", "must be a share below 1, such as 0.9");
        }
        return given.find(INTERVALS);
    }

    private DescriptiveStatistics along(int axis, DoubleUnaryOperator scale) {
        return new DescriptiveStatistics(points.stream()
                .mapToDouble(point -> scale.applyAsDouble(point[axis]))
                .toArray());
    }

    /** The estimate less its bias. A method's own value has no truth to be biased from. */
    private double corrected(int axis) {
        double found = fitted.point()[axis];
        return points.size() < 2 || fitted.searchSpace().unknowns().get(axis).isOfMethod()
                ? found
                : 2 * found - along(axis, place -> place).getMean();
    }

    /** All of those, within the bounds. A value that the data leave open stays as it is. */
    double[] corrected() {
        return IntStream.range(0, fitted.point().length)
                .mapToDouble(axis -> isOpen(axis) ? fitted.point()[axis] : Math.max(0, Math.min(1, corrected(axis))))
                .toArray();
    }

    private boolean isOpen(int axis) {
        return fitted.doubts().get(axis) != Doubt.NONE;
    }

    /** The values with their intervals, which are widened to hold them, and any biases. A value that is open has no limit but its bounds. */
    List<Table> tables(double[] reported, double level) {
        SearchSpace searchSpace = fitted.searchSpace();
        var fit = new Table(FitTables.FIT);
        var biases = new Table(FitTables.FIT_BIAS);
        int count = points.size();
        IntStream.range(0, searchSpace.size()).forEach(axis -> {
            List<String> path = List.of(searchSpace.path(axis));
            if (count < 2) {
                fit.add(path, searchSpace.value(axis, reported[axis]), Double.NaN, Double.NaN);
                return;
            }
            double t = new TDistribution(null, count - 1).inverseCumulativeProbability((1 + level) / 2);
            double half = isOpen(axis)
                    ? Double.POSITIVE_INFINITY
                    : t * along(axis, place -> place).getStandardDeviation() * Math.sqrt(1 + 1.0 / count);
            fit.add(
                    path,
                    searchSpace.value(axis, reported[axis]),
                    searchSpace.value(axis, Math.min(reported[axis], corrected(axis) - half)),
                    searchSpace.value(axis, Math.max(reported[axis], corrected(axis) + half)));
            if (!searchSpace.unknowns().get(axis).isOfMethod()) {
                DescriptiveStatistics values = along(axis, place -> searchSpace.value(axis, place));
                double estimate = fitted.values()[axis];
                double bias = values.getMean() - estimate;
                biases.add(
                        path,
                        bias,
                        values.getStandardDeviation() / Math.sqrt(count),
                        100 * bias / Math.abs(estimate),
                        count);
            }
        });
        return biases.rows().isEmpty() ? List.of(fit) : List.of(fit, biases);
    }
}
