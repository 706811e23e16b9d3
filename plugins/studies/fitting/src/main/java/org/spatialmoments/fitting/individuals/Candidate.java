package org.spatialmoments.fitting.individuals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Replicate;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Study;
import org.spatialmoments.api.Table;
import org.spatialmoments.fitting.driver.SearchSpace;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.statistics.RandomStream;

/** One model of a manifest, for any values of its unknowns. */
record Candidate(Study.Variations scenario, SearchSpace searchSpace, Structure structure) {

    Dynamics dynamics(double[] point) {
        return scenario.problem(searchSpace.byPath(point)).phases().get(0).dynamics();
    }

    /** The likelihood of some censuses, each given the one before. It serves one thread. */
    Function<double[], Optional<IntervalLikelihood.Terms>> likelihood(Lives lives, int first, int last) {
        List<IntervalLikelihood> intervals = IntStream.range(first, last)
                .mapToObj(census -> new IntervalLikelihood(lives, census, structure))
                .toList();
        return point -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            try {
                List<Reaction> reactions = Reactions.of(dynamics(point));
                return intervals.stream()
                        .map(interval -> interval.terms(reactions))
                        .reduce(IntervalLikelihood.Terms::plus)
                        .filter(terms -> Double.isFinite(terms.recruits()));
            } catch (Refusal notAllowed) {
                return Optional.empty();
            }
        };
    }

    /** Simulated lives from one census to a later one, unless the population explodes. */
    Optional<Lives> simulate(double[] point, Lives real, int first, int last, long seed, int index) {
        var random = new RandomStream(seed, -1L - index);
        double[] times = Arrays.copyOfRange(real.times(), first, last + 1);
        List<Census> censuses = Arrays.stream(times).mapToObj(Census::new).toList();
        UnaryOperator<Problem> change = problem -> {
            // Nothing happens before the first, so that any seasons keep their times.
            var idle = new Problem.Phase(0, new Dynamics(problem.species(), List.of()));
            var active = new Problem.Phase(times[0], problem.phases().get(0).dynamics());
            return new Problem(
                    Domain.of(real.plot().region()),
                    times[0] > 0 ? List.of(idle, active) : List.of(active),
                    real.start(first, random),
                    List.of(0.0, times[times.length - 1]),
                    OptionalDouble.empty(),
                    List.copyOf(censuses));
        };
        Replicate run = scenario.simulation(
                        searchSpace.byPath(point),
                        Double.NaN,
                        change,
                        Arguments.none().with(RandomStream.SEED, random.nextLong()))
                .run(1);
        return run.breakdown().isPresent()
                ? Optional.empty()
                : Optional.of(Lives.of(
                        real.plot(),
                        censuses.stream().map(census -> census.seen).toList(),
                        times));
    }

    private static final class Census implements Measurement {
        private final double time;
        private PointPattern seen;

        Census(double time) {
            this.time = time;
        }

        @Override
        public Schema schema() {
            return Schema.SNAPSHOT;
        }

        @Override
        public double time() {
            return time;
        }

        @Override
        public Set<Need> needs() {
            return Set.of(Need.IDENTITIES);
        }

        @Override
        public List<Table.Row> keys() {
            return List.of();
        }

        @Override
        public double[] measure(PointPattern pattern, PointPattern later) {
            seen = pattern;
            return new double[0];
        }
    }
}
