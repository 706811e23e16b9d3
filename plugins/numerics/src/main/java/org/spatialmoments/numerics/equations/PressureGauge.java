package org.spatialmoments.numerics.equations;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spatialmoments.api.GlobalShape;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.Pressure;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.space.Space;

/** Reads the {@link Pressure} that some kernels exert together. Those of endless range make no pattern, and are left out. */
public final class PressureGauge {
    /** The pressure on one reactor in one state. */
    @FunctionalInterface
    public interface Reading {
        Pressure with(int watcher, int actor);
    }

    /** The pair correlation from one species to another, as a field. */
    @FunctionalInterface
    public interface Correlations {
        double[] of(int from, int to);
    }

    private final Space space;
    private final int dimensions;
    // The species that press; for each, the sum of its kernels, that sum's integral, and its overlap with itself.
    private final int[] counted;
    private final double[][] heights;
    private final double[] strengths;
    private final double[] overlaps;

    public PressureGauge(Space space, int dimensions, List<PlacedCrowding.Part> all) {
        this.space = space;
        this.dimensions = dimensions;
        List<PlacedCrowding.Part> parts = all.stream()
                .filter(part -> !(part.shape() instanceof GlobalShape))
                .toList();
        counted = parts.stream()
                .mapToInt(PlacedCrowding.Part::species)
                .distinct()
                .sorted()
                .toArray();
        heights = new double[counted.length][space.size()];
        strengths = new double[counted.length];
        double[][] widened = new double[counted.length][space.size()];
        for (PlacedCrowding.Part part : parts) {
            int at = Arrays.binarySearch(counted, part.species());
            double strength = Math.abs(part.weight());
            strengths[at] += strength;
            PlacedReaction.add(strength, part.kernel().field(), heights[at]);
            // Unlike ∫ w², ∫ w (w ∗ w) is finite at the usual poles.
            PlacedReaction.add(
                    strength, part.kernel().smoothed(part.kernel().reflected().field()), widened[at]);
        }
        overlaps = IntStream.range(0, counted.length)
                .mapToDouble(at -> space.integrate(heights[at], widened[at]))
                .toArray();
    }

    /** One species' kernel, as a part for a gauge. */
    public static PlacedCrowding.Part part(Space space, int species, double weight, Shape shape) {
        return new PlacedCrowding.Part(species, weight, shape, PlacedKernel.of(space, shape));
    }

    /** The pressure on a species, in moments that are given by distance. */
    public Reading read(Moments moments, int species, int reactor) {
        double[][][] fields = new double[species][species][];
        for (int pair = 0; pair < species * species; pair++) {
            int from = pair / species;
            int to = pair % species;
            fields[from][to] = space.field(
                    distance -> moments.density(from) * moments.density(to) > 0
                            ? moments.correlation(from, to, distance)
                            : 1,
                    List.of());
        }
        return read(
                IntStream.range(0, species).mapToDouble(moments::density).toArray(),
                other -> fields[reactor][other],
                (from, to) -> fields[from][to]);
    }

    /** The pressure on a reactor that has the given correlation with each species. */
    public Reading read(double[] densities, IntFunction<double[]> own, Correlations correlations) {
        double[] present = Arrays.stream(counted)
                .mapToDouble(each -> Math.max(0, densities[each]))
                .toArray();
        double mean = dot(present, strengths);
        if (!(mean > 0)) {
            return (watcher, actor) -> Pressure.even(dimensions);
        }
        double neighbours = mean / dot(present, overlaps) * mean;
        double onReactor = felt(present, own) / mean;
        double[] onEach = new double[densities.length];
        Arrays.setAll(onEach, each -> felt(present, other -> correlations.of(each, other)) / mean);
        double unevenness = Math.max(0, squares(present, own) / mean - onReactor * onReactor);
        double[] exerted = IntStream.range(0, counted.length)
                .mapToDouble(at -> present[at] * strengths[at])
                .toArray();
        double[] excesses = Arrays.stream(counted)
                .mapToDouble(each -> excess(own.apply(each)))
                .toArray();
        double cluster = dot(exerted, excesses) / dot(exerted, strengths) * mean;
        return (watcher, actor) ->
                new Pressure(dimensions, neighbours, onReactor, onEach[watcher], onEach[actor], unevenness, cluster);
    }

    private double excess(double[] correlation) {
        double sum = 0;
        for (int node = 0; node < correlation.length; node++) {
            sum += space.volume(node) * (correlation[node] - 1);
        }
        return sum;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int at = 0; at < first.length; at++) {
            sum += first[at] * second[at];
        }
        return sum;
    }

    private double felt(double[] present, IntFunction<double[]> correlation) {
        double sum = 0;
        for (int at = 0; at < counted.length; at++) {
            sum += present[at] * space.integrate(heights[at], correlation.apply(counted[at]));
        }
        return sum;
    }

    /** ∫ W G², for the pooled kernel W and the pooled correlation G. */
    private double squares(double[] present, IntFunction<double[]> correlation) {
        double[] kernel = new double[space.size()];
        double[] weighted = new double[space.size()];
        for (int at = 0; at < counted.length; at++) {
            double[] field = correlation.apply(counted[at]);
            for (int node = 0; node < kernel.length; node++) {
                double height = present[at] * Math.max(0, heights[at][node]);
                kernel[node] += height;
                weighted[node] += height * field[node];
            }
        }
        Arrays.setAll(kernel, node -> kernel[node] > 0 ? weighted[node] / kernel[node] : 0);
        return space.integrate(weighted, kernel);
    }
}
