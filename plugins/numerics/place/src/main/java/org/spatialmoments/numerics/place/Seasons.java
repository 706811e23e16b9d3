package org.spatialmoments.numerics.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.util.MathArrays;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.space.Vectors;

/**
 * The habitats of a problem that vary in both place and time. A {@link Grid} forms its patches from maps that stand still. So each such
 * habitat gives the maps of which it is a weighted sum, or if it is none, its most unlike states.
 */
final class Seasons {
    // The states on the first level, whose number doubles with each, and the most.
    private static final int STATES = 6;
    private static final int MOST_STATES = 48;
    private static final int TIMES = 512;
    private static final int PROBES = 128;

    private final Map<Surface, List<Surface.Product>> sums = new HashMap<>();
    private final List<Surface> maps = new ArrayList<>();
    private final List<List<Surface>> states = new ArrayList<>();

    Seasons(Problem problem) {
        for (Surface habitat : problem.habitats()) {
            if (IntStream.range(0, problem.dimensions()).anyMatch(habitat::variesAlong)) {
                habitat.separated()
                        .ifPresentOrElse(
                                products -> {
                                    sums.put(habitat, products);
                                    products.forEach(product -> maps.add(product.map()));
                                },
                                () -> states.add(unlikeTimes(problem, habitat).stream()
                                        .<Surface>map(time -> new State(habitat, time))
                                        .toList()));
            }
        }
    }

    /** A finer level has more states, so that refinement also measures the error of its patches. */
    Stream<Surface> maps(int level) {
        return Stream.concat(
                maps.stream(), states.stream().flatMap(each -> each.stream().limit((long) STATES << level)));
    }

    /** Whether some habitat changes its form, and not only its strength. */
    boolean shift() {
        return !states.isEmpty();
    }

    /** A habitat's mean over each node of a grid that has these maps. */
    double[] values(Grid grid, Surface habitat, double time) {
        if (!sums.containsKey(habitat)) {
            return grid.values(habitat, time);
        }
        double[] values = new double[grid.nodes()];
        sums.get(habitat)
                .forEach(product ->
                        Vectors.addScaled(product.season().applyAsDouble(time), grid.values(product.map(), 0), values));
        Arrays.setAll(values, node -> Math.max(0, values[node]));
        return values;
    }

    /** Each is the time at which the habitat lies farthest from all those chosen before, which finds a short pulse too. */
    private static List<Double> unlikeTimes(Problem problem, Surface habitat) {
        Window region = problem.domain().region().orElseThrow();
        double[] times = IntStream.range(0, problem.phases().size())
                .filter(phase -> problem.phases().get(phase).dynamics().processes().stream()
                        .anyMatch(process -> process.habitats().contains(habitat)))
                .boxed()
                .flatMapToDouble(phase -> new SplittableRandom(1)
                        .doubles(TIMES)
                        .map(share -> (1 - share) * problem.phases().get(phase).from() + share * problem.endOf(phase)))
                .toArray();
        double[] probes = region.scatter(PROBES, new SplittableRandom(1));
        int dimensions = region.dimensions();
        double[][] states = Arrays.stream(times)
                .mapToObj(time -> IntStream.range(0, PROBES)
                        .mapToDouble(probe -> habitat.at(
                                Arrays.copyOfRange(probes, probe * dimensions, (probe + 1) * dimensions), time))
                        .toArray())
                .toArray(double[][]::new);
        double[] distances = Sites.filled(times.length, Double.POSITIVE_INFINITY);
        var chosen = new ArrayList<Double>();
        while (chosen.size() < MOST_STATES) {
            int farthest = new ArrayRealVector(distances).getMaxIndex();
            chosen.add(times[farthest]);
            Arrays.setAll(distances, at -> Math.min(distances[at], MathArrays.distance(states[at], states[farthest])));
        }
        return chosen.stream().distinct().toList();
    }

    private record State(Surface habitat, double time) implements Surface {
        @Override
        public double at(double[] place, double any) {
            return habitat.at(place, time);
        }

        @Override
        public boolean variesAlong(int axis) {
            return habitat.variesAlong(axis);
        }

        @Override
        public boolean variesInTime() {
            return false;
        }
    }
}
