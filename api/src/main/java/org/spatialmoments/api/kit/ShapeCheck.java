package org.spatialmoments.api.kit;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.spatialmoments.api.Shape;

/** Compares the share of draws in each box of a lattice with the integral of the density over it. */
final class ShapeCheck {
    private static final int DRAWS = 100_000;
    private static final int PROBES = 4000;
    private static final int ACROSS = 5;

    private final Shape shape;
    private final int dimensions;
    private final double half;
    private final RandomGenerator random = new SplittableRandom(1);

    ShapeCheck(Shape shape) {
        this.shape = shape;
        this.dimensions = shape.dimensions();
        this.half = shape.reach(0.2);
    }

    void run() {
        int[] counts = new int[(int) Math.pow(ACROSS, dimensions)];
        int beyond = 0;
        double[] point = new double[dimensions];
        for (int draw = 0; draw < DRAWS; draw++) {
            shape.sample(random, point);
            beyond += Arrays.stream(point).map(x -> x * x).sum() > half * half ? 1 : 0;
            if (Arrays.stream(point).allMatch(x -> Math.abs(x) < half)) {
                int box = 0;
                for (int axis = dimensions - 1; axis >= 0; axis--) {
                    box = box * ACROSS + (int) ((point[axis] / half + 1) / 2 * ACROSS);
                }
                counts[box]++;
            }
        }
        PluginChecks.require(beyond < 0.21 * DRAWS, "more draws lie beyond the reach than it allows");
        for (int box = 0; box < counts.length; box++) {
            compare(box, counts[box] / (double) DRAWS);
        }
    }

    private void compare(int box, double share) {
        double width = 2 * half / ACROSS;
        double[] lower = new double[dimensions];
        int rest = box;
        for (int axis = 0; axis < dimensions; axis++) {
            lower[axis] = -half + width * (rest % ACROSS);
            rest /= ACROSS;
        }
        double bound =
                shape.bound(lower, Arrays.stream(lower).map(x -> x + width).toArray());
        double volume = Math.pow(width, dimensions);
        double sum = 0;
        double squares = 0;
        for (int probe = 0; probe < PROBES; probe++) {
            double density = shape.density(Arrays.stream(lower)
                    .map(x -> x + width * random.nextDouble())
                    .toArray());
            PluginChecks.require(
                    density >= 0 && density <= bound + 1e-12 / volume,
                    "a density of " + density + " lies outside its bound " + bound);
            sum += density * volume / PROBES;
            squares += density * density * volume * volume / PROBES;
        }
        // Over a pole the probes' own error is unbounded.
        if (Double.isFinite(bound)) {
            double error = Math.sqrt(Math.max(0, squares - sum * sum) / PROBES + (sum + 3.0 / DRAWS) / DRAWS);
            PluginChecks.require(
                    Math.abs(share - sum) < 5 * error,
                    "the box at " + Arrays.toString(lower) + " has weight " + sum + " but " + share + " of the draws");
        }
    }
}
