package org.spatialmoments.numerics.equations;

import java.util.Arrays;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.exception.NumberIsTooSmallException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;
import org.spatialmoments.api.Breakdown;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Surface;

/**
 * Adaptive Dormand–Prince steps through the phases of a problem, with errors judged in no particular unit. Near an equilibrium only
 * stability keeps those steps short. There it coasts, in far longer {@link ChebyshevStep}s, while each changes the state by less than
 * the tolerance.
 */
public final class Stepper {
    // So many steps in a row that together cover a ten-thousandth of the run mean that it won't end.
    private static final int STALLED_STEPS = 2000;
    // On its way to infinity, a solution grows at least this much once the steps are under a millionth of the run.
    private static final double BLOW_UP = 100;
    // Coasting is tried after a step that changed the state by less than this share of the tolerance.
    private static final double CALM = 0.3;
    // Relative changes below this say nothing of growth or decay.
    private static final double ROUNDING = 1e-13;
    private static final ChebyshevStep LONG_STEP = new ChebyshevStep();

    /** Sees each accepted step. */
    @FunctionalInterface
    public interface Watcher {
        /** Returns whether to go on. The states are readable until the next is asked for. */
        boolean step(double from, double to, DoubleFunction<double[]> stateAt);
    }

    private final Problem problem;
    private final double tolerance;
    private final NavigableSet<Double> stops;
    private final boolean mayCoast;
    private long rateCount;

    public Stepper(Problem problem, double tolerance) {
        this.problem = problem;
        this.tolerance = tolerance;
        stops = Schedule.stops(problem);
        // Settling judges how the densities slow down, for which it needs them to be followed closely.
        mayCoast =
                problem.equilibrium().isEmpty() && problem.habitats().stream().noneMatch(Surface::variesInTime);
    }

    long evaluations() {
        return rateCount;
    }

    /** Advances a state in place, until the end, the watcher's stop, or the breakdown that is returned. */
    public Optional<Breakdown> advance(Flow flow, double[] state, double from, double to, Watcher watcher) {
        for (int phase = 0; phase < problem.phases().size(); phase++) {
            double begin = Math.max(from, problem.phases().get(phase).from());
            double end = Math.min(to, problem.endOf(phase));
            if (end - begin > 1e-12 * end) {

                var leg = new Leg(flow, phase, state.length, begin, end, watcher);
                try {
                    leg.integrate(state);
                } catch (NumberIsTooSmallException stepVanished) {
                    return Optional.of(new Breakdown(leg.reached, leg.whyStepsCollapsed()));
                } catch (Stop stop) {
                    return Optional.ofNullable(stop.getMessage()).map(reason -> new Breakdown(leg.reached, reason));
                }
            }
        }
        return Optional.empty();
    }

    /** Leaves the library's loop. It has a message if the equations broke down. */
    private static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stop(String reason) {
            super(reason, null, false, false);
        }
    }

    /** One phase's worth of integration. */
    private final class Leg extends DormandPrince54Integrator implements StepHandler {
        private final Flow flow;
        private final int phase;
        private final double begin;
        private final double end;
        private final Watcher watcher;
        private final double[] sizes;
        private double reached;
        private double shown;
        private double milestone;
        private int steps;
        private double magnitude;
        private double magnitudeAfterLongStep;
        private boolean lastTrialWasFinite;
        private final Derivatives derivatives = new Derivatives();
        private double lastChange;
        private double lastStep;
        private int stepsBeforeCoasting = 4;
        private int pauseAfterCoasting = 1;
        private Optional<double[]> calmState = Optional.empty();

        Leg(Flow flow, int phase, int dimension, double begin, double end, Watcher watcher) {
            super(1e-14 * end, end - begin, new double[dimension], new double[dimension]);
            this.flow = flow;
            this.phase = phase;
            this.begin = begin;
            this.end = end;
            this.watcher = watcher;
            this.sizes = new double[dimension];
            this.reached = begin;
            this.shown = begin;
            this.milestone = begin;
        }

        void integrate(double[] state) {
            magnitude = largest(state);
            magnitudeAfterLongStep = magnitude;
            lastStep = Math.min(1e-4 * (end - begin), longestStep());
            addStepHandler(this);
            while (reached < end) {
                setInitialStepSize(Math.max(lastStep, getMinStep()));
                try {
                    integrate(derivatives, reached, state, end, state);
                } catch (Stop stop) {
                    System.arraycopy(calmState.orElseThrow(() -> stop), 0, state, 0, state.length);
                    calmState = Optional.empty();
                    coast(state);
                }
            }
        }

        /**
         * A departure from an unstable equilibrium may hide below the tolerance, and long steps would grow it too slowly. So unless the changes
         * shrink all the way to the end, the state is left as it was, for ordinary steps to go over the same time again.
         */
        private void coast(double[] state) {
            double began = reached;
            double[] latest = state;
            double mostChange = 1;
            while (reached < end) {
                double from = reached;
                double to = Math.min(end, from + ChebyshevStep.REACH * lastStep);
                double[] before = latest;
                double[] after = LONG_STEP.from(
                        before, to - from, (at, rates) -> derivatives.computeDerivatives(from, at, rates));
                double change = change(before, after);
                if (!(change <= mostChange)) {
                    break;
                }
                accept(to, time -> {
                    double[] between = new double[state.length];
                    Arrays.setAll(between, i -> after[i] - (after[i] - before[i]) * (to - time) / (to - from));
                    return between;
                });
                mostChange = Math.max(change, ROUNDING / tolerance);
                latest = after;
            }
            if (reached < end) {
                reached = began;
            } else {
                System.arraycopy(latest, 0, state, 0, state.length);
            }
            pauseAfterCoasting *= 2;
            stepsBeforeCoasting = pauseAfterCoasting;
        }

        /** The root mean square of a change, in the last step's tolerances. */
        private double change(double[] before, double[] after) {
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
            lastTrialWasFinite = Double.isFinite(error);
            if (error < 1) {
                lastChange = change(before, after);
                magnitude = largest(after);
                magnitudeAfterLongStep = step > 1e-6 * (end - begin) ? magnitude : magnitudeAfterLongStep;
            }
            // The library would accept a step whose error is NaN.
            return Double.isNaN(error) ? Double.MAX_VALUE : error;
        }

        @Override
        protected double filterStep(double step, boolean forward, boolean acceptSmall) {
            return Math.min(super.filterStep(step, forward, acceptSmall), longestStep());
        }

        private double longestStep() {
            return Objects.requireNonNullElse(stops.higher(reached + 1e-9 * problem.end()), Double.POSITIVE_INFINITY)
                    - reached;
        }

        private static double largest(double[] state) {
            double largest = 0;
            for (double value : state) {
                largest = Math.max(largest, Math.abs(value));
            }
            return largest;
        }

        String whyStepsCollapsed() {
            if (magnitude > BLOW_UP * magnitudeAfterLongStep && magnitudeAfterLongStep > 0) {
                return "the solution grows without bound";
            }
            return lastTrialWasFinite
                    ? "the time step collapsed: the equations are too stiff, or flip between two forms"
                    : "the time step collapsed: the equations have no finite rates beyond this time";
        }

        @Override
        public void init(double time, double[] state, double finalTime) {}

        @Override
        public void handleStep(StepInterpolator step, boolean last) {
            double to = last ? end : step.getCurrentTime();
            DoubleFunction<double[]> stateAt = time -> {
                step.setInterpolatedTime(time);
                return step.getInterpolatedState();
            };
            // While steps still lengthen, stability isn't their limit.
            boolean calm = --stepsBeforeCoasting <= 0 && lastChange < CALM && to - reached < 1.05 * lastStep;
            lastStep = to - reached;
            accept(to, stateAt);
            if (mayCoast && calm && to == shown && end - to > ChebyshevStep.REACH * lastStep) {
                calmState = Optional.of(stateAt.apply(to).clone());
                throw new Stop(null);
            }
        }

        private void accept(double to, DoubleFunction<double[]> stateAt) {
            double from = shown;
            reached = to;
            shown = Math.max(shown, to);
            if (to > from && !watcher.step(from, to, stateAt)) {
                throw new Stop(null);
            }
            if (++steps >= problem.mostSteps() && to < end) {
                throw new Stop(whyStepsCollapsed());
            }
            if (steps % STALLED_STEPS == 0) {
                if (reached - milestone < 1e-4 * (end - begin)) {
                    throw new Stop(whyStepsCollapsed());
                }
                milestone = reached;
            }
        }

        private final class Derivatives implements FirstOrderDifferentialEquations {
            @Override
            public int getDimension() {
                return sizes.length;
            }

            @Override
            public void computeDerivatives(double time, double[] state, double[] rates) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
                rateCount++;
                flow.enter(phase, time);
                flow.rates(state, rates);
            }
        }
    }
}
