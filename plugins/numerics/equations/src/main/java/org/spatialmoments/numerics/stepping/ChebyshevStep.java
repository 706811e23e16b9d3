package org.spatialmoments.numerics.stepping;

import java.util.function.BiConsumer;

/**
 * One second-order Runge–Kutta–Chebyshev step for equations that don't depend on time (van der Houwen and Sommeijer 1980). It multiplies
 * a mode of rate λ by a_s + b_s T_s(w₀ + w₁ λ h), where T_s is Chebyshev's polynomial for s stages, and
 *
 * <pre>  w₀ = 1 + ε / s²,   w₁ = T′_s / T″_s,   b_j = T″_j / T′_j²,   a_j = 1 − b_j T_j,   all at w₀.</pre>
 *
 * <p>The stages follow the recurrence T_j(x) = 2 x T_{j−1}(x) − T_{j−2}(x).
 */
final class ChebyshevStep {
    /** Its stable step, in those of Dormand and Prince: it reaches λh = −34 in ten evaluations, and they reach −3.3 in six. */
    static final double REACH = 9;

    private static final int STAGES = 10;
    // This ε is large, so that every fast mode shrinks by a third or more.
    private static final double DAMPING = 10;
    private static final double W0 = 1 + DAMPING / (STAGES * STAGES);

    private final double[] a = new double[STAGES + 1];
    private final double[] b = new double[STAGES + 1];
    private final double w1;

    ChebyshevStep() {
        double[] value = new double[STAGES + 1];
        double[] slope = new double[STAGES + 1];
        double[] curvature = new double[STAGES + 1];
        value[0] = 1;
        value[1] = W0;
        slope[1] = 1;
        for (int j = 2; j <= STAGES; j++) {
            value[j] = 2 * W0 * value[j - 1] - value[j - 2];
            slope[j] = 2 * value[j - 1] + 2 * W0 * slope[j - 1] - slope[j - 2];
            curvature[j] = 4 * slope[j - 1] + 2 * W0 * curvature[j - 1] - curvature[j - 2];
        }
        for (int j = 0; j <= STAGES; j++) {
            int degree = Math.max(2, j);
            b[j] = curvature[degree] / (slope[degree] * slope[degree]);
            a[j] = 1 - b[j] * value[j];
        }
        w1 = slope[STAGES] / curvature[STAGES];
    }

    /** The state after a step, given a function that writes the rates at its first argument into its second. */
    double[] from(double[] start, double step, BiConsumer<double[], double[]> equations) {
        double[] firstRates = new double[start.length];
        double[] rates = new double[start.length];
        double[] state = new double[start.length];
        double[] change = new double[start.length];
        double[] earlierChange = new double[start.length];
        equations.accept(start, firstRates);
        for (int i = 0; i < start.length; i++) {
            change[i] = b[1] * w1 * step * firstRates[i];
            state[i] = start[i] + change[i];
        }
        for (int j = 2; j <= STAGES; j++) {
            equations.accept(state, rates);
            for (int i = 0; i < start.length; i++) {
                double driven = W0 * change[i] + w1 * step * (rates[i] - a[j - 1] * firstRates[i]);
                double next = b[j] * (2 * driven / b[j - 1] - earlierChange[i] / b[j - 2]);
                earlierChange[i] = change[i];
                change[i] = next;
                state[i] = start[i] + next;
            }
        }
        return state;
    }
}
