package org.spatialmoments.numerics.stepping;

import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.spatialmoments.api.Interval;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Window;

/** Times that no step may cross, or it could pass over a short pulse of a habitat without seeing it. */
final class Stops {
    // A step may span a change in a habitat of this share of its height. A jump is cornered by so many halvings.
    private static final double MILD = 0.2;
    private static final int DEEPEST = 20;
    private static final int DEEPEST_WITHOUT_BOUNDS = 7;

    private Stops() {}

    static NavigableSet<Double> of(Problem problem) {
        var stops = new TreeSet<Double>();
        Window region = problem.domain().region().orElse(Window.torus(problem.dimensions(), 1));
        for (Surface habitat : problem.habitats()) {
            if (habitat.variesInTime()) {
                double height = habitat.enclose(region, 0, problem.end())
                        .map(Interval::high)
                        .filter(Double::isFinite)
                        .orElse(0.0);
                addStops((from, to) -> habitat.enclose(region, from, to), 1e-3 * height, 0, problem.end(), 0, stops);
            }
        }
        return stops;
    }

    private static void addStops(
            BiFunction<Double, Double, Optional<Interval>> bounds,
            double floor,
            double from,
            double to,
            int depth,
            Set<Double> stops) {
        Optional<Interval> whole = bounds.apply(from, to);
        boolean changes = whole.map(span -> DoubleStream.of(from, to)
                        .mapToObj(time -> bounds.apply(time, time).orElseThrow())
                        .anyMatch(end ->
                                Math.max(span.high() - end.high(), Math.max(0, end.low()) - Math.max(0, span.low()))
                                        > MILD * span.high() + floor))
                .orElse(true);
        if (changes && depth < (whole.isPresent() ? DEEPEST : DEEPEST_WITHOUT_BOUNDS)) {
            addStops(bounds, floor, from, (from + to) / 2, depth + 1, stops);
            addStops(bounds, floor, (from + to) / 2, to, depth + 1, stops);
        } else {
            stops.add(to);
        }
    }
}
