package org.spatialmoments.simulation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Extinctions;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Stages;
import org.spatialmoments.numerics.sampling.Effort;
import org.spatialmoments.numerics.sampling.Paths;
import org.spatialmoments.numerics.sampling.Sample;
import org.spatialmoments.numerics.sampling.Simulable;
import org.spatialmoments.numerics.sampling.Tori;

/**
 * A simulation that chooses its own torus and number of replicates, in the manner of Stein's (1945) two stages. A pilot measures the
 * variance, and isn't among the replicates that are averaged. Should their error still be too large, more are added.
 */
final class ToPrecision implements Computation.Staged, Simulable {
    private static final int PILOTS = 12;
    // The most of the budget that the first pilot is expected to take.
    private static final double PILOTS_SHARE = 0.2;
    // A cross-check whose fewest replicates would take so many times its budget isn't made.
    private static final double MOST_OVERRUN = 10;

    private final Arguments given;
    private final Problem problem;
    private final Effort effort;
    private final boolean isUnbounded;
    private final double firstSide;
    private final Replicates first;

    ToPrecision(Arguments given, Problem problem, Effort effort) {
        this.given = given;
        this.problem = problem;
        this.effort = effort;
        isUnbounded = problem.domain().region().isEmpty();
        needsASize(problem).filter(any -> isUnbounded).ifPresent(problem.domain()::region);
        firstSide = isUnbounded
                ? Tori.first(this, problem, problem.startingDensities(), PILOTS_SHARE * effort.budget() / PILOTS)
                : Double.NaN;
        first = new Replicates(given, sized(firstSide), new Effort(OptionalInt.of(1), 0, false, 0, false));
        if (effort.isBrief() && 2 * first.seconds() / SECONDS_PER_EVENT > MOST_OVERRUN * effort.budget()) {
            throw new Refusal("two replicates would take " + Numbers.rounded(2 * first.seconds() / SECONDS_PER_EVENT, 1)
                    + " events");
        }
    }

    /** What means nothing in unbounded space, if the problem has any such thing. */
    static Optional<String> needsASize(Problem problem) {
        if (problem.start().points().isPresent()) {
            return Optional.of("a simulation from mapped points");
        }
        if (IntStream.range(0, problem.species().size())
                .anyMatch(species -> problem.start().count(species).isPresent())) {
            return Optional.of("a count");
        }
        return problem.measurements().stream()
                .filter(Extinctions.class::isInstance)
                .findFirst()
                .map(any -> "the chance that a whole population dies out depends on its size, so it");
    }

    private Problem sized(double side) {
        return isUnbounded ? problem.onTorus(side) : problem;
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Effort effort() {
        return effort;
    }

    @Override
    public Computation.Ensemble on(Problem sized, int replicates) {
        return Replicates.of(given, sized, effort, replicates);
    }

    @Override
    public boolean isSimulation() {
        return true;
    }

    @Override
    public List<String> warnings() {
        return isUnbounded || effort.isBrief() ? List.of() : first.warnings();
    }

    @Override
    public double seconds() {
        return first.seconds();
    }

    /** Before the pilot, a guess for a variance of three times Poisson's. */
    @Override
    public int replicates() {
        return effort.enough(1, Math.sqrt(3 / 400.0), effort.budget() * SECONDS_PER_EVENT / first.seconds());
    }

    /** The side of the last pilot, what that gave, and the budget that is left. */
    private record Pilot(double side, Sample sample, Paths paths, double left) {
        /** The relative variance of one replicate. */
        double variance() {
            return sample.count() * Math.pow(paths.error(), 2);
        }
    }

    private Pilot pilot(Stages stages, double side, double left) {
        Problem plain = sized(side).over(problem.times());
        int count = (int) Math.max(2, Math.min(PILOTS, PILOTS_SHARE * effort.budget() / events(plain)));
        Sample sample = Sample.of(stages.pilot(
                "pilot" + where(side), new Sample.Job(on(plain, count), Sample.PILOT, values -> new double[0])));
        var pilot = new Pilot(side, sample, Paths.of(sample.solution(), problem), left - sample.events());
        double larger =
                isUnbounded && pilot.variance() > Tori.WILD ? Tori.grown(problem, side, 8, pilot.paths.peaks()) : side;
        return larger > side
                        && !sample.exploded()
                        && Tori.ratio(problem, larger, side) * sample.events() < PILOTS_SHARE * pilot.left
                ? pilot(stages, larger, pilot.left)
                : pilot;
    }

    private String where(double side) {
        return isUnbounded ? " on a torus of side " + Numbers.brief(side) : "";
    }

    @Override
    public Solution solve(Stages stages) {
        Pilot pilot = pilot(stages, firstSide, effort.budget());
        double each = pilot.sample.eventsEach();
        double side = pilot.side;
        double ratio = 1;
        if (isUnbounded && !pilot.sample.exploded()) {
            double affordable = pilot.left / each / effort.replicates().orElse(Effort.FEWEST);
            side = Tori.grown(
                    problem,
                    side,
                    Math.min(affordable, Tori.growth(pilot.variance(), effort.precision())),
                    pilot.paths.peaks());
            ratio = Tori.ratio(problem, side, pilot.side);
        }
        double affordable = pilot.left / (each * ratio);
        int count = effort.enough(1, pilot.sample.exploded() ? 0 : Math.sqrt(pilot.variance() / ratio), affordable);
        while (true) {
            Solution solution = stages.deal("replicates" + where(side), on(sized(side), count));
            double error = solution.breakdown().isPresent()
                    ? 0
                    : Paths.of(solution, problem).error();
            int more = effort.more(count, error, affordable - count);
            if (more == count) {
                return effort.isBrief()
                        ? new Solution(solution.tables(), solution.breakdown(), List.of(), solution.note())
                        : solution.plus(effort.verdict("a density", error));
            }
            count = more;
        }
    }
}
