package org.spatialmoments.analysis.states;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Problem;
import org.spatialmoments.numerics.equations.Equations;
import org.spatialmoments.numerics.equations.MeanFieldEquations;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.stepping.Stepper;

/**
 * The time by which some equations have settled, or their cycle has. It is doubled until the mean and the range of each density over the
 * later half are as they were over the quarter before that.
 *
 * @param densities their means over that later half
 */
public record Rest(double time, double[] densities, boolean isReached, Optional<String> breakdown) {
    private static final int SAMPLES = 128;
    // A species that dwindles has settled once its changes are small beside this share of its peak.
    private static final double DWINDLED = 0.01;
    private static final double GENERATIONS = 4;
    private static final double MOST_TURNOVERS = 1000;
    private static final double ROUGH = 0.01;
    private static final int MEAN_FIELD_DOUBLINGS = 6;

    /** That of the mean field, roughly. It stands for the pace of a problem, whatever its own times. */
    public static Rest ofMeanField(Problem problem) {
        double turnover = Reactions.turnover(problem);
        double slowest = Reactions.all(problem)
                .map(Reaction::trigger)
                .filter(trigger -> trigger.roles().size() == 1 && trigger.rate() > 0)
                .mapToDouble(Trigger::rate)
                .min()
                .orElse(1);
        double usual = Math.min(GENERATIONS / slowest, MOST_TURNOVERS / turnover);
        // The earliest window of a simulation begins at an eighth of its run, and must follow every change.
        double first = Double.parseDouble(Numbers.rounded(
                Math.max(
                        usual,
                        12 * problem.phases().get(problem.phases().size() - 1).from()),
                1));
        Problem far = problem.over(List.of(0.0, Math.scalb(first, MEAN_FIELD_DOUBLINGS)));
        var equations = new MeanFieldEquations(far);
        return of(equations, far, equations.start(), first, ROUGH, 1e-6);
    }

    /**
     * Advances a state from time 0.
     *
     * @param far its end is the latest time to try
     * @param first the earliest
     */
    public static Rest of(
            Equations equations, Problem far, double[] state, double first, double tolerance, double stepTolerance) {
        var stepper = new Stepper(far, stepTolerance);
        int species = far.species().size();
        double[] peaks = far.startingDensities();
        double[][] before = new double[species][];
        double from = 0;
        for (double to = first / 4; ; from = to, to *= 2) {
            Course course = Course.of(
                    equations,
                    equations,
                    stepper,
                    state,
                    from,
                    to,
                    SAMPLES,
                    at -> IntStream.range(0, species)
                            .mapToDouble(each -> equations.density(at, each))
                            .toArray());
            if (course.breakdown().isPresent()) {
                return new Rest(Math.max(first, from), peaks, false, course.breakdown());
            }
            double[] means = new double[species];
            boolean isSettled = to >= first;
            for (int each = 0; each < species; each++) {
                int own = each;
                DoubleSummaryStatistics seen = course.values().stream()
                        .mapToDouble(values -> values[own])
                        .summaryStatistics();
                means[own] = Windows.mean(at -> course.values().get(at)[own], 0, SAMPLES);
                peaks[own] = Math.max(peaks[own], seen.getMax());
                double[] now = {means[own], seen.getMax() - seen.getMin()};
                double allowed = tolerance * Math.max(means[own], DWINDLED * peaks[own]);
                // The extremes of a cycle are only sampled.
                isSettled = isSettled
                        && Math.abs(now[0] - before[own][0]) <= allowed + 0.003 * now[1]
                        && Math.abs(now[1] - before[own][1]) <= 5 * allowed + 0.03 * now[1];
                before[own] = now;
            }
            if (isSettled || 2 * to > far.end()) {
                return new Rest(to, means, isSettled, Optional.empty());
            }
        }
    }
}
