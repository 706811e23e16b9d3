package org.spatialmoments.fitting;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/** Derivatives of residuals in the unit cube, by differences over steps that are long beside a solver's own error. */
final class Slopes {
    private Slopes() {}

    /** A row for each residual. Where neither neighbour along an axis is good, its column is 0. */
    static double[][] at(
            Function<double[], Optional<double[]>> function,
            double[] point,
            double[] residuals,
            double[] steps,
            boolean central) {
        double[][] slopes = new double[residuals.length][point.length];
        for (int axis = 0; axis < point.length; axis++) {
            Optional<double[]> above = moved(function, point, axis, steps[axis]);
            Optional<double[]> below =
                    central || above.isEmpty() ? moved(function, point, axis, -steps[axis]) : Optional.empty();
            double run = steps[axis] * (above.isPresent() && below.isPresent() ? 2 : 1);
            for (int row = 0; row < residuals.length; row++) {
                slopes[row][axis] = (above.orElse(residuals)[row] - below.orElse(residuals)[row]) / run;
            }
        }
        return slopes;
    }

    private static Optional<double[]> moved(
            Function<double[], Optional<double[]>> function, double[] point, int axis, double step) {
        double[] moved = point.clone();
        moved[axis] += step;
        return moved[axis] < 0 || moved[axis] > 1 ? Optional.empty() : function.apply(moved);
    }

    static double sumOfSquares(double[] residuals) {
        return Arrays.stream(residuals).map(residual -> residual * residual).sum();
    }
}
