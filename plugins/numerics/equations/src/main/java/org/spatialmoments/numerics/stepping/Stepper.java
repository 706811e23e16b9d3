package org.spatialmoments.numerics.stepping;

import java.util.NavigableSet;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.spatialmoments.api.Breakdown;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Surface;

/**
 * Integrates a {@link Flow} through the phases of a problem. {@link AdaptiveSteps} do the work, {@link Coasting} takes over near an
 * equilibrium, and {@link Progress} notices when the equations break down.
 */
public final class Stepper {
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
    private long evaluations;

    public Stepper(Problem problem, double tolerance) {
        this.problem = problem;
        this.tolerance = tolerance;
        stops = Stops.of(problem);
        // Settling judges how the densities slow down, for which it needs them to be followed closely.
        mayCoast =
                problem.equilibrium().isEmpty() && problem.habitats().stream().noneMatch(Surface::variesInTime);
    }

    /** How often the rates have been computed. */
    public long evaluations() {
        return evaluations;
    }

    /** Advances a state in place, until the end, the watcher's stop, or the breakdown that is returned. */
    public Optional<Breakdown> advance(Flow flow, double[] state, double from, double to, Watcher watcher) {
        for (int phase = 0; phase < problem.phases().size(); phase++) {
            double begin = Math.max(from, problem.phases().get(phase).from());
            double end = Math.min(to, problem.endOf(phase));
            if (end - begin > 1e-12 * end) {
                try {
                    integrate(flow, phase, state, new Progress(begin, end, state, problem.mostSteps(), watcher));
                } catch (Progress.Stop stop) {
                    return stop.breakdown();
                }
            }
        }
        return Optional.empty();
    }

    private void integrate(Flow flow, int phase, double[] state, Progress progress) {
        FirstOrderDifferentialEquations equations = counted(flow, phase, state.length);
        var steps = new AdaptiveSteps(flow, equations, tolerance, progress, this::longestStep);
        // Each attempt to coast that fails costs time, so the wait for the next one doubles.
        int patience = 4;
        for (int attempts = 1; !progress.isDone(); attempts++) {
            steps.advance(state, mayCoast ? patience : Long.MAX_VALUE);
            if (!progress.isDone()) {
                Coasting.attempt(state, equations, steps, tolerance, progress);
            }
            patience = 1 << attempts;
        }
    }

    private double longestStep(double time) {
        Double next = stops.higher(time + 1e-9 * problem.end());
        return next == null ? Double.POSITIVE_INFINITY : next - time;
    }

    private FirstOrderDifferentialEquations counted(Flow flow, int phase, int dimension) {
        return new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return dimension;
            }

            @Override
            public void computeDerivatives(double time, double[] state, double[] rates) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
                evaluations++;
                flow.enter(phase, time);
                flow.rates(state, rates);
            }
        };
    }
}
