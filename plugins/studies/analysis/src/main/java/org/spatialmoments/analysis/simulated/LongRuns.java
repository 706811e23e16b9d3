package org.spatialmoments.analysis.simulated;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.spatialmoments.analysis.states.Rest;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Stages;
import org.spatialmoments.numerics.sampling.Effort;
import org.spatialmoments.numerics.sampling.Simulable;

/**
 * The long runs of one simulation along an axis. A run at some value is the same job for whoever asks, so it is made once.
 *
 * @param problems gives the problem at a value; NaN is the manifest's own
 * @param each the effort for one run
 * @param floors for each species, a density under which a precision is judged against that
 */
public record LongRuns(
        Simulable simulation, String label, DoubleFunction<Problem> problems, Effort each, double[] floors) {
    public LongRun at(double value) {
        Problem problem = problems.apply(value);
        return new LongRun(
                simulation,
                Double.isNaN(value) ? "long run: " : "at " + value + ": ",
                problem,
                each,
                Rest.ofMeanField(problem),
                floors);
    }

    /** Those at some values, side by side. */
    public List<LongRun.Found> solve(Stages stages, List<Double> values) {
        var found = new LongRun.Found[values.size()];
        stages.deal(IntStream.range(0, found.length)
                .mapToObj(at -> new Stages.Job("", (Computation.Staged) unused -> {
                    found[at] = at(values.get(at)).solve(stages.of(label));
                    return Solution.of(List.of());
                }))
                .toList());
        return List.of(found);
    }
}
