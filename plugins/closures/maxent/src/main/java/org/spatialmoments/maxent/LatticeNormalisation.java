package org.spatialmoments.maxent;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Equation 53 as the paper's section 5.1 solves it: by sums over a lattice, for a disc through each of its points, and with a
 * straight line between two discs. A disc's area is that of its cells, so that a random pattern gives 0.
 */
final class LatticeNormalisation {
    // At low density the search would otherwise cover thousands of points, in pairs.
    private static final int MOST_STEPS = 16;

    private final double spacing;
    private final double perCell;
    private final int steps;
    // By the square of a distance in steps.
    private final double[] correlations;
    // The same squares, of the discs' radii, and for each disc: its points, and the sums of g over them and of
    // Kirkwood's g g g over their pairs.
    private final int[] discs;
    private final double[] points;
    private final double[] pairs;
    private final double[] triplets;

    /** What multiplies Kirkwood's triplet, by the squares of its sides in steps. */
    @FunctionalInterface
    private interface Factor {
        double at(int first, int second, int third);
    }

    LatticeNormalisation(PairTable table, double spacing) {
        this.spacing = spacing;
        perCell = table.density() * spacing * spacing;
        steps = (int) Math.min(MOST_STEPS, table.largestRadius() / spacing);
        correlations = new double[4 * steps * steps + 1];
        for (int square = 0; square < correlations.length; square++) {
            correlations[square] = table.at(spacing * Math.sqrt(square));
        }
        points = overPoints(square -> 1);
        discs = IntStream.rangeClosed(0, steps * steps)
                .filter(square -> square == 0 || points[square] > points[square - 1])
                .toArray();
        pairs = overPoints(square -> correlations[square]);
        triplets = overPairs(steps, (first, second, third) -> 1);
    }

    OptionalDouble largestRoot(TripletCorrection correction) {
        double[] added = overPairs(
                Math.min(steps, (int) Math.ceil(correction.radius() / spacing)),
                (first, second, third) -> correction.at(
                                spacing * Math.sqrt(first), spacing * Math.sqrt(second), spacing * Math.sqrt(third))
                        - 1);
        IntToDoubleFunction balance = disc ->
                pairs[disc] - points[disc] - perCell * (triplets[disc] + added[disc] - points[disc] * points[disc]) / 3;
        for (int disc = discs.length - 2; disc >= 0; disc--) {
            double inner = balance.applyAsDouble(discs[disc]);
            double outer = balance.applyAsDouble(discs[disc + 1]);
            if (inner * outer < 0) {
                double share = inner / (inner - outer);
                return OptionalDouble.of(
                        spacing * ((1 - share) * Math.sqrt(discs[disc]) + share * Math.sqrt(discs[disc + 1])));
            }
        }
        return OptionalDouble.empty();
    }

    private double[] overPoints(IntToDoubleFunction value) {
        double[] sums = new double[2 * steps * steps + 1];
        for (int x = -steps; x <= steps; x++) {
            for (int y = -steps; y <= steps; y++) {
                sums[x * x + y * y] += value.applyAsDouble(x * x + y * y);
            }
        }
        return accumulated(sums);
    }

    /** Sums over the pairs of points within some steps. By symmetry, the first point stays in one quadrant. */
    private double[] overPairs(int within, Factor factor) {
        double[] sums = new double[2 * steps * steps + 1];
        for (int x = 0; x <= within; x++) {
            for (int y = 0; x * x + y * y <= within * within; y++) {
                int first = x * x + y * y;
                double weight = (x > 0 ? 2 : 1) * (y > 0 ? 2 : 1) * correlations[first];
                for (int u = -within; u <= within; u++) {
                    int half = (int) Math.sqrt(within * within - u * u);
                    for (int v = -half; v <= half; v++) {
                        int second = u * u + v * v;
                        int third = (x - u) * (x - u) + (y - v) * (y - v);
                        sums[Math.max(first, second)] +=
                                weight * correlations[second] * correlations[third] * factor.at(first, second, third);
                    }
                }
            }
        }
        return accumulated(sums);
    }

    private static double[] accumulated(double[] sums) {
        for (int disc = 1; disc < sums.length; disc++) {
            sums[disc] += sums[disc - 1];
        }
        return sums;
    }
}
