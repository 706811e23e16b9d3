package org.spatialmoments.fitting;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Table;
import org.spatialmoments.numerics.statistics.RandomStream;

/**
 * The estimates from simulations of a fitted model, and the intervals that they give: the estimate less its bias, give or take
 * Student's t times their spread, on the cube's scale.
 *
 * @param found the estimates from the data, as a point of the cube
 * @param points those from each simulation
 */
public record Refits(SearchSpace searchSpace, double[] found, List<double[]> points) {
    public static final Parameter<Long> REPLICATES = Parameter.whole(
                    "replicates", "how often to simulate the fitted model and fit again", 2, 100_000)
            .orElse(40L);
    public static final Parameter<Double> LEVEL = Parameter.positive(
                    "level", "the share of intervals that should hold the truth")
            .orElse(0.95);
    public static final Parameter<Arguments> INTERVALS = Parameter.group(
                    "intervals", "asks for intervals, by a bootstrap", REPLICATES, LEVEL, RandomStream.SEED)
            .optional();

    private static final double ON_BOUND = 2e-3;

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
    public double corrected(int axis) {
        return points.size() < 2 || searchSpace.unknowns().get(axis).isOfMethod()
                ? found[axis]
                : 2 * found[axis] - along(axis, place -> place).getMean();
    }

    /**
     * The values with their intervals, which are widened to hold them, and any biases.
     *
     * @param isOpen whether the data leave an axis open, so that it has no limit but its bounds
     */
    public List<Table> tables(double[] reported, double level, IntPredicate isOpen) {
        var fit = new Table(Schema.FIT);
        var biases = new Table(Schema.FIT_BIAS);
        int count = points.size();
        IntStream.range(0, searchSpace.size()).forEach(axis -> {
            List<String> path = List.of(searchSpace.path(axis));
            if (count < 2) {
                fit.add(path, searchSpace.value(axis, reported[axis]), Double.NaN, Double.NaN);
                return;
            }
            double t = new TDistribution(null, count - 1).inverseCumulativeProbability((1 + level) / 2);
            double half = isOpen.test(axis)
                    ? Double.POSITIVE_INFINITY
                    : t * along(axis, place -> place).getStandardDeviation() * Math.sqrt(1 + 1.0 / count);
            fit.add(
                    path,
                    searchSpace.value(axis, reported[axis]),
                    searchSpace.value(axis, Math.min(reported[axis], corrected(axis) - half)),
                    searchSpace.value(axis, Math.max(reported[axis], corrected(axis) + half)));
            if (!searchSpace.unknowns().get(axis).isOfMethod()) {
                DescriptiveStatistics values = along(axis, place -> searchSpace.value(axis, place));
                double estimate = searchSpace.value(axis, found[axis]);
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

    /** A warning for each estimate that lies on a bound. */
    public List<String> onBounds() {
        return IntStream.range(0, searchSpace.size())
                .filter(axis -> Math.min(found[axis], 1 - found[axis]) < ON_BOUND)
                .mapToObj(axis -> searchSpace.path(axis) + " lies on its " + (found[axis] < 0.5 ? "lower" : "upper")
                        + " bound, " + Numbers.brief(searchSpace.value(axis, Math.rint(found[axis])))
                        + ": the data may want a value beyond it")
                .toList();
    }
}
