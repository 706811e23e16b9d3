package org.spatialmoments.analysis.invasion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.spatialmoments.analysis.states.ExtendedEnsemble;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Replicate;
import org.spatialmoments.api.Solution;
import org.spatialmoments.numerics.equations.Refined;
import org.spatialmoments.numerics.statistics.PatternWatcher;

/** Growth when rare, by simulation. The pattern with which each replicate ends is invaded several times, by many {@link Founders} at once. */
public final class SimulatedInvasion extends ExtendedEnsemble {
    // The random numbers of invasions are those of replicates beyond any that can be asked for.
    private static final long FIRST_STREAM = 200_000_000;
    private static final long STREAMS = 1_900_000_000;
    private static final double MANY_STRAYS = 0.03;

    /** What a replicate carries, or their sum. */
    private record Counts(double founders, double descendants, double strays, double sites) {
        static final int WIDTH = 4;

        Counts(double[] values) {
            this(values[0], values[1], values[2], values[3]);
        }

        double[] values() {
            return new double[] {founders, descendants, strays, sites};
        }
    }

    private final Invader invader;
    private final Problem problem;
    private final int rounds;
    private final OptionalDouble spacing;
    private final Function<UnaryOperator<Problem>, Computation.Ensemble> simulations;

    /** @param simulations gives the method for a problem that is changed */
    public SimulatedInvasion(
            Invader invader,
            Problem problem,
            int rounds,
            OptionalDouble spacing,
            Function<UnaryOperator<Problem>, Computation.Ensemble> simulations) {
        super(simulations.apply(new PatternWatcher()::watching), Counts.WIDTH);
        this.invader = invader;
        this.problem = problem;
        this.rounds = rounds;
        this.spacing = spacing;
        this.simulations = simulations;
    }

    @Override
    public double seconds() {
        return simulation.seconds() * (1 + rounds * invader.duration() / problem.end());
    }

    @Override
    public Replicate run(int index) {
        var watcher = new PatternWatcher();
        Replicate own = simulations.apply(watcher::watching).run(index);
        if (own.breakdown().isPresent()) {
            return carrying(new Counts(1, Double.NaN, 0, 0).values(), own);
        }
        PointPattern residents = watcher.seen();
        double apart = spacing.orElseGet(() -> Spacing.of(
                        invader,
                        problem,
                        IntStream.range(0, residents.species().size())
                                .mapToDouble(residents::density)
                                .toArray())
                * (invader.from().isPresent() ? 1 + Founders.BOX : 1));
        double end = problem.end() + invader.duration();
        var founders = new Founders(invader, residents, apart, end);
        // Nothing happens until the founders arrive, so that any seasons go on from where they were.
        List<Problem.Phase> phases = List.of(
                new Problem.Phase(0, new Dynamics(problem.species(), List.of())),
                new Problem.Phase(
                        problem.end(),
                        problem.phases().get(problem.phases().size() - 1).dynamics()));
        Computation.Ensemble invasion = simulations.apply(any -> new Problem(
                problem.domain(), phases, founders, List.of(0.0, end), OptionalDouble.empty(), List.of(founders)));
        long events = own.events();
        boolean exploded = false;
        for (int round = 0; round < rounds && !exploded; round++) {
            Replicate invaded = invasion.run((int) (FIRST_STREAM + ((long) index * rounds + round) % STREAMS));
            events += invaded.events();
            exploded = invaded.breakdown().isPresent();
        }
        var counts = new Counts(
                founders.founders,
                exploded ? Double.NaN : founders.descendants,
                Double.isFinite(apart) ? founders.strays : 0,
                founders.sites());
        return carrying(counts.values(), new Replicate(own.values(), own.tables(), events, own.breakdown()));
    }

    @Override
    protected Extra extra() {
        double[] totals = new double[Counts.WIDTH];
        var pairs = new SimpleRegression();
        return new Extra() {
            @Override
            public void add(double[] values) {
                var counts = new Counts(values);
                Arrays.setAll(totals, i -> totals[i] + values[i]);
                pairs.addData(counts.founders, counts.descendants);
            }

            @Override
            public Solution finish() {
                return growth(new Counts(totals), pairs);
            }
        };
    }

    /** Replicates are independent, and the founders within one are not. So the error is that of a ratio of two means over replicates. */
    private Solution growth(Counts total, SimpleRegression pairs) {
        double founders = total.founders;
        double descendants = total.descendants;
        double ratio = descendants / founders;
        double replicates = (double) pairs.getN();
        double squares = pairs.getTotalSumSquares()
                - 2 * ratio * pairs.getSumOfCrossProducts()
                + ratio * ratio * pairs.getXSumSquares();
        double error = Math.sqrt(Math.max(0, squares) * replicates / (replicates - 1)) / founders;
        double sites = total.sites / replicates;
        var warnings = new ArrayList<String>();
        if (!(ratio > 0)) {
            warnings.add("there is no growth rate when rare: "
                    + (founders == 0
                            ? "the species that the founders come from has died out"
                            : descendants == 0
                                    ? "every family died out. Shorten the time, or add replicates"
                                    : "the population exploded. Shorten the time"));
        } else if (total.strays > MANY_STRAYS * descendants) {
            warnings.add(
                    Refined.percent(total.strays / descendants)
                            + " of the invaders strayed so far that "
                            + (sites > 1
                                    ? "families may have met, which would change their growth. Raise the invasion's spacing"
                                    : "a family may have met itself round the torus, which would change its growth. Enlarge the space"));
        }
        return invader.growth(
                problem,
                ratio,
                error,
                warnings,
                "Each pattern was invaded " + rounds + " times, by "
                        + (sites > 1 ? "up to " + Numbers.rounded(sites, 3) + " founders at once" : "one founder"));
    }
}
