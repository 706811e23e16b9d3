package org.spatialmoments.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Breakdown;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Profile;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.Transition;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.space.GaussRule;

/** The logistic model of the paper's figure 3, for any number of labels that make no difference. */
final class Arena {
    static final double BIRTH = 0.4;
    static final double DEATH = 0.2;
    static final double COMPETITION = 0.001;
    static final double SIGMA = 0.06;
    static final RadialShape KERNEL =
            RadialShape.of(2, ((Profile) r -> Math.exp(-r * r / (2 * SIGMA * SIGMA))).cutAt(3 * SIGMA));

    // Power-3 takes over 1000 with a rare type, and a closure that divides by its density would take millions.
    private static final int MOST_STEPS = 2000;
    private static final Schema READINGS =
            Schema.named("readings").value("value").error("se");

    private Arena() {}

    static Dynamics dynamics(int labels) {
        List<Species> species = IntStream.rangeClosed(1, labels)
                .mapToObj(label -> new Species("type " + label))
                .toList();
        var transitions = new ArrayList<Transition>();
        for (Species one : species) {
            transitions.add(Birth.of(one, BIRTH, KERNEL));
            transitions.add(Death.of(one, DEATH));
            species.forEach(other -> transitions.add(Contact.killing(one, other, COMPETITION, KERNEL)));
        }
        return new Dynamics(species, transitions);
    }

    /** Solves from some moments, and returns what a reader makes of each time reached, with any breakdown. */
    static Run solve(
            Function<Problem, Computation> equations,
            int labels,
            Moments start,
            List<Double> breaks,
            List<Double> times,
            int size,
            Function<Moments, double[]> reader) {
        Stream<Measurement> readings = times.stream().map(time -> new Reading(time, size, reader));
        var plane = new Domain(2, OptionalDouble.empty());
        var phases = List.of(new Problem.Phase(0, dynamics(labels)));
        var problem = new Problem(
                plane, phases, new Given(start, breaks), times, OptionalDouble.empty(), readings.toList(), MOST_STEPS);
        Solution solution = ((Computation.Single) equations.apply(problem)).solve();
        double[] values = solution.rows(READINGS.name()).stream()
                .mapToDouble(row -> row.numbers()[0])
                .toArray();
        return new Run(
                IntStream.range(0, values.length / size)
                        .mapToObj(time -> Arrays.copyOfRange(values, time * size, (time + 1) * size))
                        .toList(),
                solution.breakdown());
    }

    /** The mean of a function of distance, with the kernel as its weight. */
    static double weighted(DoubleUnaryOperator function) {
        return GaussRule.of(16)
                .integrate(r -> 2 * Math.PI * r * KERNEL.density(r) * function.applyAsDouble(r), 0, 3 * SIGMA);
    }

    /** The readings at each time that was reached. */
    record Run(List<double[]> readings, Optional<Breakdown> breakdown) {}

    private record Given(Moments moments, List<Double> breaks) implements Start.State {
        @Override
        public int dimensions() {
            return 2;
        }

        @Override
        public double density(int species) {
            return moments.density(species);
        }

        @Override
        public double covariance(int from, int to, double distance) {
            return moments.covariance(from, to, distance);
        }

        @Override
        public PointPattern sample(Window torus, RandomGenerator random) {
            throw new Refusal("an audit's moments belong to no pattern");
        }
    }

    private record Reading(double time, int size, Function<Moments, double[]> reader) implements Measurement {
        @Override
        public Schema schema() {
            return READINGS;
        }

        @Override
        public List<Table.Row> keys() {
            return Collections.nCopies(size, Table.Row.of(List.of()));
        }

        @Override
        public double[] measure(PointPattern pattern, PointPattern later) {
            throw new Refusal("an audit reads equations only");
        }

        @Override
        public Optional<double[]> predict(Moments moments) {
            return Optional.of(reader.apply(moments));
        }
    }
}
