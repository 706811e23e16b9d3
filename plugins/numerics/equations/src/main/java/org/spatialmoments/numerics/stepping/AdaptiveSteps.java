package org.spatialmoments.numerics.stepping;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.exception.NumberIsTooSmallException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;

/** Dormand and Prince's steps through one phase. Errors are judged against the flow's own sizes, and so in no particular unit. */
final class AdaptiveSteps extends DormandPrince54Integrator implements StepHandler {
    // A step is calm if it changes the state by less than this share of the tolerance.
    private static final double CALM = 0.3;

    /** Leaves the library's loop, with the state that it had reached. */
    private static final class Calm extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final double[] state;

        Calm(double[] state) {
            super(null, null, false, false);
            this.state = state.clone();
        }
    }

    private final Flow flow;
    private final FirstOrderDifferentialEquations equations;
    private final double tolerance;
    private final Progress progress;
    private final DoubleUnaryOperator longestStepAt;
    private final double[] sizes;
    private double lastChange;
    private double lastStep;
    private long stepsBeforeCalm;

    AdaptiveSteps(
            Flow flow,
            FirstOrderDifferentialEquations equations,
            double tolerance,
            Progress progress,
            DoubleUnaryOperator longestStepAt) {
        super(
                1e-14 * progress.end,
                progress.end - progress.begin,
                new double[equations.getDimension()],
                new double[equations.getDimension()]);
        this.flow = flow;
        this.equations = equations;
        this.tolerance = tolerance;
        this.progress = progress;
        this.longestStepAt = longestStepAt;
        sizes = new double[equations.getDimension()];
        lastStep = Math.min(1e-4 * (progress.end - progress.begin), longestStepAt.applyAsDouble(progress.begin));
        addStepHandler(this);
    }

    /** Advances a state in place to the end, or, after at least so many steps, until it is calm enough for {@link Coasting}. */
    void advance(double[] state, long fewestSteps) {
        stepsBeforeCalm = fewestSteps;
        setInitialStepSize(Math.max(lastStep, getMinStep()));
        try {
            integrate(equations, progress.reached(), state, progress.end, state);
        } catch (Calm calm) {
            System.arraycopy(calm.state, 0, state, 0, state.length);
        } catch (NumberIsTooSmallException stepVanished) {
            throw progress.collapse();
        }
    }

    double lastStep() {
        return lastStep;
    }

    /** The root mean square of a change, in the last step's tolerances. */
    double change(double[] before, double[] after) {
        double sum = 0;
        for (int i = 0; i < before.length; i++) {
            double share = (after[i] - before[i]) / vecAbsoluteTolerance[i];
            sum += share * share;
        }
        return Math.sqrt(sum / before.length);
    }

    @Override
    protected double estimateError(double[][] stages, double[] before, double[] after, double step) {
        flow.sizes(before, vecAbsoluteTolerance);
        flow.sizes(after, sizes);
        for (int i = 0; i < sizes.length; i++) {
            vecAbsoluteTolerance[i] = tolerance * Math.max(vecAbsoluteTolerance[i], sizes[i]) + Double.MIN_NORMAL;
        }
        double error = super.estimateError(stages, before, after, step);
        progress.tried(step, error, after);
        if (error < 1) {
            lastChange = change(before, after);
        }
        // The library would accept a step whose error is NaN.
        return Double.isNaN(error) ? Double.MAX_VALUE : error;
    }

    @Override
    protected double filterStep(double step, boolean forward, boolean acceptSmall) {
        return Math.min(super.filterStep(step, forward, acceptSmall), longestStepAt.applyAsDouble(progress.reached()));
    }

    @Override
    public void init(double time, double[] state, double finalTime) {}

    @Override
    public void handleStep(StepInterpolator step, boolean last) {
        double to = last ? progress.end : step.getCurrentTime();
        DoubleFunction<double[]> stateAt = time -> {
            step.setInterpolatedTime(time);
            return step.getInterpolatedState();
        };
        // While steps still lengthen, stability isn't their limit.
        boolean isCalm = --stepsBeforeCalm <= 0 && lastChange < CALM && to - progress.reached() < 1.05 * lastStep;
        lastStep = to - progress.reached();
        progress.accept(to, stateAt);
        if (isCalm && !progress.isCatchingUp() && progress.end - to > ChebyshevStep.REACH * lastStep) {
            throw new Calm(stateAt.apply(to));
        }
    }
}
