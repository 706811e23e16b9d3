package org.spatialmoments.numerics.stepping;

import java.util.Arrays;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;

/**
 * Near an equilibrium only stability keeps adaptive steps short. Far longer {@link ChebyshevStep}s then reach the end, so long as each
 * changes the state by less than the tolerance, and by less than the one before.
 */
final class Coasting {
    // Relative changes below this say nothing of growth or decay.
    private static final double ROUNDING = 1e-13;
    private static final ChebyshevStep LONG_STEP = new ChebyshevStep();

    private Coasting() {}

    /**
     * A departure from an unstable equilibrium may hide below the tolerance, and long steps would grow it too slowly. So unless the changes
     * shrink all the way to the end, the state is left as it was, for adaptive steps to go over the same time again.
     */
    static void attempt(
            double[] state,
            FirstOrderDifferentialEquations equations,
            AdaptiveSteps steps,
            double tolerance,
            Progress progress) {
        double began = progress.reached();
        double[] latest = state;
        double mostChange = 1;
        while (!progress.isDone()) {
            double from = progress.reached();
            double to = Math.min(progress.end, from + ChebyshevStep.REACH * steps.lastStep());
            double[] before = latest;
            double[] after =
                    LONG_STEP.from(before, to - from, (at, rates) -> equations.computeDerivatives(from, at, rates));
            double change = steps.change(before, after);
            if (!(change <= mostChange)) {
                progress.goBackTo(began);
                return;
            }
            progress.accept(to, time -> {
                double[] between = new double[state.length];
                Arrays.setAll(between, i -> after[i] - (after[i] - before[i]) * (to - time) / (to - from));
                return between;
            });
            mostChange = Math.max(change, ROUNDING / tolerance);
            latest = after;
        }
        System.arraycopy(latest, 0, state, 0, state.length);
    }
}
