package org.spatialmoments.numerics.stepping;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.spatialmoments.api.Breakdown;

/** How far one phase has been integrated. It shows the watcher each stretch of time once, and stops steps that get nowhere. */
final class Progress {
    // So many steps in a row that together cover a ten-thousandth of the run mean that it won't end.
    private static final int STALLED_STEPS = 2000;
    // On its way to infinity, a solution grows at least this much once the steps are under a millionth of the run.
    private static final double BLOW_UP = 100;

    /** Ends the integration from within the library's loop. */
    static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final transient Optional<Breakdown> breakdown;

        private Stop(Optional<Breakdown> breakdown) {
            super(null, null, false, false);
            this.breakdown = breakdown;
        }

        /** None if the watcher asked to stop. */
        Optional<Breakdown> breakdown() {
            return breakdown;
        }
    }

    final double begin;
    final double end;

    private final long mostSteps;
    private final Stepper.Watcher watcher;
    private double reached;
    // It is ahead of the time reached after going back.
    private double shown;
    private double milestone;
    private int steps;
    private double magnitude;
    private double magnitudeAfterLongStep;
    private boolean lastTrialWasFinite;

    Progress(double begin, double end, double[] state, long mostSteps, Stepper.Watcher watcher) {
        this.begin = begin;
        this.end = end;
        this.mostSteps = mostSteps;
        this.watcher = watcher;
        reached = begin;
        shown = begin;
        milestone = begin;
        magnitude = largest(state);
        magnitudeAfterLongStep = magnitude;
    }

    double reached() {
        return reached;
    }

    boolean isDone() {
        return reached >= end;
    }

    boolean isCatchingUp() {
        return reached < shown;
    }

    void goBackTo(double time) {
        reached = time;
    }

    /** Notes a trial step, which passes if its error is under 1. */
    void tried(double step, double error, double[] after) {
        lastTrialWasFinite = Double.isFinite(error);
        if (error < 1) {
            magnitude = largest(after);
            magnitudeAfterLongStep = step > 1e-6 * (end - begin) ? magnitude : magnitudeAfterLongStep;
        }
    }

    void accept(double to, DoubleFunction<double[]> stateAt) {
        double from = shown;
        reached = to;
        shown = Math.max(shown, to);
        if (to > from && !watcher.step(from, to, stateAt)) {
            throw new Stop(Optional.empty());
        }
        if (++steps >= mostSteps && to < end) {
            throw collapse();
        }
        if (steps % STALLED_STEPS == 0) {
            if (reached - milestone < 1e-4 * (end - begin)) {
                throw collapse();
            }
            milestone = reached;
        }
    }

    /** The stop for steps that have become too short, with the likeliest cause. */
    Stop collapse() {
        return new Stop(Optional.of(new Breakdown(reached, cause())));
    }

    private String cause() {
        if (magnitude > BLOW_UP * magnitudeAfterLongStep && magnitudeAfterLongStep > 0) {
            return "the solution grows without bound";
        }
        return lastTrialWasFinite
                ? "the time step collapsed: the equations are too stiff, or flip between two forms"
                : "the time step collapsed: the equations have no finite rates beyond this time";
    }

    private static double largest(double[] state) {
        double largest = 0;
        for (double value : state) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
