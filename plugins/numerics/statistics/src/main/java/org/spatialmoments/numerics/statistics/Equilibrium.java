package org.spatialmoments.numerics.statistics;

import java.util.Arrays;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Problem;

/** Reads a density's path to equilibrium. */
public final class Equilibrium {
    private static final int SPLINE_MARGIN = 5;

    private Equilibrium() {}

    /** Why a run is unsettled that was asked to reach an equilibrium. */
    public static String unmet(Problem problem) {
        return "at time " + Numbers.brief(problem.end()) + " the densities were not yet within "
                + Numbers.brief(100 * problem.equilibrium().orElseThrow()) + " % of an equilibrium";
    }

    /** The slope at which a path first crosses half its last value, or NaN if it never does. */
    public static double halfGrowthRate(double[] times, double[] densities) {
        double half = densities[densities.length - 1] / 2;
        for (int i = 1; i < times.length && half > 0; i++) {
            if (densities[i - 1] < half && densities[i] >= half) {
                int from = Math.max(0, i - 1 - SPLINE_MARGIN);
                int to = Math.min(times.length, i + 1 + SPLINE_MARGIN);
                if (to - from < 3) {
                    return Double.NaN;
                }
                PolynomialSplineFunction path = new SplineInterpolator()
                        .interpolate(Arrays.copyOfRange(times, from, to), Arrays.copyOfRange(densities, from, to));
                double crossing = new BisectionSolver(1e-9 * (times[i] - times[i - 1]))
                        .solve(200, time -> path.value(time) - half, times[i - 1], times[i]);
                return path.derivative().value(crossing);
            }
        }
        return Double.NaN;
    }
}
