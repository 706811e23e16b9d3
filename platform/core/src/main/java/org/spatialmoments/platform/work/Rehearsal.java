package org.spatialmoments.platform.work;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Solution;
import org.spatialmoments.platform.manifest.Method;
import org.spatialmoments.platform.manifest.Replay;

/** Goes through a method's stages in memory for a limited time, to learn what they would cost and what they would choose. */
public final class Rehearsal {
    private final long deadline;
    private final Map<String, Optional<Solution>> known = new HashMap<>();
    // For each job, its seconds with the most replicates that were asked for.
    private final Map<String, Double> costs = new HashMap<>();
    // The seconds that replicates took, and those that were guessed for them.
    private double measured = 0.05;
    private double guessed = 0.05;
    private String latest = "";
    private final Optional<Solution> solution;

    public Rehearsal(Method staged, double seconds) {
        deadline = System.nanoTime() + (long) (seconds * 1e9);
        solution = Replay.solve(staged, request -> known.computeIfAbsent(request.result(), any -> result(request)));
    }

    public boolean isWhole() {
        return solution.isPresent();
    }

    /** Those of all jobs that were asked for, whether or not there was time to do them. */
    public double seconds() {
        return costs.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** The method's own note, or else the last replicates that it asked for. */
    public String choice() {
        return solution.map(Solution::note).orElse(latest);
    }

    private double left() {
        return (deadline - System.nanoTime()) / 1e9;
    }

    private Duration limit() {
        return Duration.ofMillis((long) Math.max(1, 1e3 * left()));
    }

    private Optional<Solution> result(Replay.Request request) {
        Computation work = request.work();
        double guess = work.seconds() * work.replicates();
        boolean isEnsemble = work instanceof Computation.Ensemble;
        if (isEnsemble) {
            latest = request.name() + ", " + work.replicates() + " of them";
            if (guess * measured / guessed > left()) {
                if (2 * work.seconds() * measured / guessed < left()) {
                    OptionalDouble one = Stopwatch.once(named(request, work), 0, limit());
                    one.ifPresent(seconds -> pace(seconds, work.seconds()));
                }
                costs.put(request.path(), guess * measured / guessed);
                return Optional.empty();
            }
        }
        Outcome outcome = left() > 0
                ? Outcome.compute(
                        named(request, (Computation.Single) work::solve),
                        Unit.trial(0),
                        Optional.of(limit()),
                        any -> {})
                : new Outcome(Optional.empty(), List.of(), Optional.empty(), 0);
        boolean isDone = outcome.solution().isPresent();
        if (isEnsemble && isDone) {
            pace(outcome.seconds(), guess);
        }
        double expected = isEnsemble ? guess * measured / guessed : guess;
        costs.put(request.path(), isDone ? outcome.seconds() : Math.max(expected, 2 * outcome.seconds()));
        return outcome.solution();
    }

    /** Earlier times count for less, since Java was still compiling. */
    private void pace(double seconds, double guess) {
        measured = measured / 4 + seconds;
        guessed = guessed / 4 + guess;
    }

    private static Method named(Replay.Request request, Computation work) {
        return new Method(request.owner(), work, request.path(), Method.Role.OWN);
    }
}
