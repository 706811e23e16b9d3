package org.spatialmoments.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.space.GaussRule;

/** The parameters that say when and at what distances to look, and their defaults. */
final class Survey {
    static final Parameter<List<Double>> TIMES = Parameter.list(
                    "times", "when to look; the end if left out", ValueType.Real.NOT_NEGATIVE)
            .optional();
    static final Parameter<List<Double>> DISTANCES = Parameter.list(
                    "r",
                    "distances; 40 even steps over the range of the kernels, or of the pattern, if left out",
                    ValueType.Real.NOT_NEGATIVE)
            .optional();
    static final Parameter<Double> BANDWIDTH = Parameter.positive(
                    "bandwidth",
                    "half the width over which pairs are averaged. If left out: a tenth of the narrowest kernel's median distance in simulation, and 0.15 / sqrt(density) on a map")
            .optional();

    private static final int STEPS = 40;
    private static final double MOST_ROWS = 1e6;

    private Survey() {}

    static List<Double> times(Arguments given, Problem problem) {
        List<Double> times = given.find(TIMES).orElse(List.of(problem.end())).stream()
                .distinct()
                .sorted()
                .toList();
        if (times.get(times.size() - 1) > problem.end()) {
            throw new Refusal(
                    TIMES.name(),
                    Numbers.brief(times.get(times.size() - 1)) + " lies after the end, "
                            + Numbers.brief(problem.end()));
        }
        return times;
    }

    static double[] distances(Arguments given, Problem problem) {
        double side = problem.domain().region().map(Window::shortestSide).orElse(Double.POSITIVE_INFINITY);
        double range = Reactions.ranges(problem).map(median -> 5 * median).max().orElse(Math.min(side, 1));
        double[] distances = distances(given, Math.min(range, side / 2), side);
        double rows = (double) distances.length
                * times(given, problem).size()
                * Math.pow(problem.species().size(), 2);
        if (rows > MOST_ROWS) {
            throw new Refusal(Numbers.brief(rows) + " rows are over the limit of " + Numbers.brief(MOST_ROWS)
                    + ". Ask for fewer times or distances");
        }
        return distances;
    }

    /** By default out to a quarter of the shorter side, or to where a point has a thousand neighbours, in the median pattern. */
    static double[] distances(Arguments given, List<PointPattern> patterns) {
        double[] ranges = new double[patterns.size()];
        double side = 0;
        for (int at = 0; at < ranges.length; at++) {
            Window window = patterns.get(at).window();
            double crowded = Ball.radius(
                    window.dimensions(),
                    1000 * window.volume() / patterns.get(at).count());
            ranges[at] = Math.min(window.shortestSide() / 4, crowded);
            side = Math.max(side, window.shortestSide());
        }
        Arrays.sort(ranges);
        return distances(given, ranges[(ranges.length - 1) / 2], side);
    }

    private static double[] distances(Arguments given, double usualRange, double side) {
        double step = Double.parseDouble(Numbers.rounded(usualRange / STEPS, 2));
        Stream<Double> even =
                IntStream.rangeClosed(1, STEPS).mapToObj(i -> Double.valueOf(Numbers.rounded(i * step, 6)));
        var rising = new TreeSet<>(given.find(DISTANCES).orElseGet(even::toList));
        double[] distances = rising.stream().mapToDouble(Double::doubleValue).toArray();
        if (distances[distances.length - 1] > side) {
            throw new Refusal(
                    DISTANCES.name(),
                    Numbers.brief(distances[distances.length - 1]) + " is more than the side of the space, "
                            + Numbers.brief(side));
        }
        return distances;
    }

    static Rings rings(Arguments given, Problem problem) {
        double[] distances = distances(given, problem);
        double narrowest = Reactions.ranges(problem)
                .min()
                .orElse(problem.domain().region().map(Window::shortestSide).orElse(1.0) / 10);
        return new Rings(distances, given.find(BANDWIDTH).orElse(narrowest / 10));
    }

    /** One row for each ordered pair of species and distance, in that order. */
    static List<Table.Row> pairKeys(List<Species> species, double[] distances, double... before) {
        var keys = new ArrayList<Table.Row>();
        for (Species from : species) {
            for (Species to : species) {
                for (double distance : distances) {
                    keys.add(Table.Row.of(List.of(from.name(), to.name()), before)
                            .plus(distance));
                }
            }
        }
        return keys;
    }

    /** A value for one of the {@link #pairKeys}. */
    @FunctionalInterface
    interface PairValue {
        double at(int from, int to, int distanceIndex);
    }

    static double[] pairValues(int species, int distances, PairValue value) {
        return IntStream.range(0, species * species * distances)
                .mapToDouble(key -> value.at(key / distances / species, key / distances % species, key % distances))
                .toArray();
    }

    /** ∫ f(|ξ|) dξ over a ball. The panels crowd towards 0, where f may have a pole, and are narrow enough for an edge. */
    static double overBall(int dimensions, double radius, DoubleUnaryOperator function) {
        int panels = 200;
        double sum = 0;
        for (int i = 0; i < panels && radius > 0; i++) {
            sum += GaussRule.of(3)
                    .integrate(
                            r -> Ball.surface(dimensions, r) * function.applyAsDouble(r),
                            radius * Math.pow((double) i / panels, 2),
                            radius * Math.pow((i + 1.0) / panels, 2));
        }
        return sum;
    }
}
