package org.spatialmoments.training;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.spatialmoments.api.Numbers;

/**
 * Fits the constants to some lessons by Levenberg's method. Commons Math's scales its damping to each constant's effect, which sends
 * the weakly held ones so far that some problem breaks down. Every trial also mends the slopes, by Broyden's update.
 */
record Constants(List<Lesson> lessons) {
    static final int COUNT = 40;

    private static final int ROUNDS = 3;
    private static final int TRIALS = 12;
    private static final double DIFFERENCE = 0.01;
    // A steeper slope is a jump, as into a breakdown, and says nothing about a longer step.
    private static final double STEEPEST = 1;
    // Beyond this error a problem counts in proportion, and no longer squared.
    private static final double LARGE_ERROR = 0.05;
    // A pull towards the start, which settles what the lessons leave open.
    private static final double RIDGE = 0.007;

    // Rough values, from the search over many more terms that chose these, on these problems.
    // From power-2's weights the fit ends in a poorer minimum.
    private static final double[] START = {
        -2.1, 1.0, 3.2, -0.4, 1.2, -0.6, -0.5, 1.0, 0.9, -0.6, -0.1, -0.3, // side
        0.4, -0.2, -0.7, 1.2, -1.4, -1.1, -1.5, 0.7, -0.3, -0.7, // at the watcher
        0.1, -1.9, -2.8, 2.8, 2.4, -0.4, 0.7, 0.6, // at the actor
        0.7, 1.8, -1.7, -0.7, 0.2, 0.9, -0.4, 0.1, 1.8, 0.4, // at the reactor
    };

    static Map<String, Double> paths(String method, double[] constants) {
        return IntStream.range(0, COUNT)
                .boxed()
                .collect(Collectors.toMap(at -> "methods." + method + ".constants." + at, at -> constants[at]));
    }

    double[] fit() {
        RealVector best = new ArrayRealVector(START);
        RealVector residuals = residuals(best);
        double damping = 3e-3;
        for (int round = 1; round <= ROUNDS; round++) {
            RealMatrix slopes = slopes(best, residuals);
            for (int trial = 0; trial < TRIALS; trial++) {
                RealMatrix curvature = slopes.transpose()
                        .multiply(slopes)
                        .add(MatrixUtils.createRealIdentityMatrix(COUNT).scalarMultiply(damping));
                RealVector step = new LUDecomposition(curvature)
                        .getSolver()
                        .solve(slopes.preMultiply(residuals))
                        .mapMultiply(-1);
                if (step.getNorm() < DIFFERENCE) {
                    break;
                }
                RealVector found = residuals(best.add(step));
                RealVector surprise = found.subtract(residuals).subtract(slopes.operate(step));
                slopes = slopes.add(surprise.outerProduct(step.mapDivide(step.dotProduct(step))));
                boolean better = found.getNorm() < residuals.getNorm();
                damping *= better ? 0.5 : 1.5;
                best = better ? best.add(step) : best;
                residuals = better ? found : residuals;
            }
            damping = Math.max(2e-4, Math.min(3e-3, damping));
            System.err.println("round " + round + " of " + ROUNDS + ": loss "
                    + Numbers.rounded(residuals.dotProduct(residuals), 3));
        }
        return Arrays.stream(best.toArray())
                .map(constant -> Math.rint(1000 * constant) / 1000)
                .toArray();
    }

    private RealVector residuals(RealVector point) {
        double[] constants = point.toArray();
        Map<String, Double> values = paths("trial", constants);

        List<double[]> errors = lessons.parallelStream()
                .map(lesson ->
                        tempered(lesson.errors("trial", values).residuals().toArray()))
                .toList();
        return new ArrayRealVector(DoubleStream.concat(
                        errors.stream().flatMapToDouble(Arrays::stream),
                        IntStream.range(0, COUNT).mapToDouble(at -> RIDGE * (constants[at] - START[at])))
                .toArray());
    }

    /** Scales residuals so that their squares add up to the pseudo-Huber loss. */
    private static double[] tempered(double[] residuals) {
        double squares = Arrays.stream(residuals).map(each -> each * each).sum();
        double scale = Math.sqrt(2 / (1 + Math.sqrt(1 + squares / (LARGE_ERROR * LARGE_ERROR))));
        return Arrays.stream(residuals).map(each -> scale * each).toArray();
    }

    private RealMatrix slopes(RealVector point, RealVector here) {
        var slopes = new Array2DRowRealMatrix(here.getDimension(), COUNT);
        for (int at = 0; at < COUNT; at++) {
            RealVector moved = point.copy();
            moved.addToEntry(at, DIFFERENCE);
            slopes.setColumnVector(
                    at,
                    residuals(moved)
                            .subtract(here)
                            .mapDivide(DIFFERENCE)
                            .map(slope -> Math.max(-STEEPEST, Math.min(STEEPEST, slope))));
        }
        return slopes;
    }
}
