package org.spatialmoments.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Change;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Immigration;
import org.spatialmoments.api.Jump;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Profile;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.Correction;
import org.spatialmoments.numerics.RandomStream;

/** Compares the distributions of counts and of close pairs with those of the naive simulator. */
class ExactnessTest {
    private static final int REPLICATES = 1500;
    private static final double END = 2;
    private static final Species A = new Species("a");
    private static final Species B = new Species("b");

    private static Shape gaussian(int dimensions, double sigma) {
        return RadialShape.of(dimensions, r -> Math.exp(-r * r / (2 * sigma * sigma)));
    }

    private static Dynamics logistic(Shape dispersal, double competition, Shape crowding) {
        return Dynamics.of(Birth.of(A, 1, dispersal), Death.of(A, 0.3), Contact.killing(A, A, competition, crowding));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theLogisticModel(int dimensions) {
        compare(logistic(gaussian(dimensions, 0.08), 0.04, gaussian(dimensions, 0.11)), dimensions, 0, 12);
    }

    @Test
    void aKernelThatWrapsRoundTheTorus() {
        compare(logistic(gaussian(1, 0.05), 0.05, gaussian(1, 0.45)), 1, 2, 12);
    }

    @Test
    void poles() {
        Shape pole = RadialShape.of(2, ((Profile) r -> Math.exp(-r / 0.08) / r).cutAt(0.5));
        compare(logistic(pole, 0.05, pole), 2, 0, 12);
    }

    @Test
    void aSharpKernelWithAnEdge() {
        compare(logistic(gaussian(2, 0.06), 0.1, RadialShape.of(2, r -> r < 0.04 ? 1 : 0)), 2, 0, 12);
    }

    @Test
    void everyKindOfProcessWithOneSpeciesRare() {
        Shape ring = RadialShape.of(2, r -> r > 0.1 && r < 0.25 ? 1 : 0);
        compare(
                Dynamics.of(
                        Birth.of(A, 0.4, gaussian(2, 0.1)),
                        Contact.converting(A, B, B, 0.08, ring),
                        Change.of(B, A, 0.3),
                        Death.of(B, 0.5),
                        Jump.of(B, 1, gaussian(2, 0.2)),
                        Immigration.of(B, 0.5)),
                2,
                0,
                14,
                2);
    }

    @Test
    void aKernelThatLooksOneWay() {
        Shape ahead = new Ahead();
        compare(
                Dynamics.of(
                        Birth.of(A, 0.8, ahead),
                        new Birth(A, B, 0.6, ahead),
                        Contact.killing(A, B, 0.1, ahead),
                        Contact.killing(B, B, 0.1, ahead),
                        Death.of(B, 0.5)),
                1,
                0,
                8,
                4);
    }

    /** No batch is begun shortly before a stop, so frequent stops give single steps, which the other tests vouch for. */
    @Test
    void batchesOfStepsAgreeWithSingleOnes() {
        Dynamics dynamics = Dynamics.of(
                Birth.of(A, 1, gaussian(2, 0.004)),
                Contact.killing(A, A, 4e-5, gaussian(2, 0.006)),
                Contact.converting(A, B, B, 1e-4, gaussian(2, 0.01)),
                Death.of(B, 0.5),
                Jump.of(B, 0.3, gaussian(2, 0.01)),
                Immigration.of(B, 500));
        var start = new Counts(2, dynamics.species(), new int[] {2 * World.BATCH_FROM, World.BATCH_FROM});
        assertAlike(simulate(dynamics, start, 60, 1000, 2), simulate(dynamics, start, 60, 1, 3), 0.005);
    }

    /** Uniform from 0.02 to 0.12. */
    private record Ahead() implements Shape {
        @Override
        public int dimensions() {
            return 1;
        }

        @Override
        public double density(double[] displacement) {
            return bound(displacement, displacement);
        }

        @Override
        public double bound(double[] lower, double[] upper) {
            return upper[0] >= 0.02 && lower[0] <= 0.12 ? 10 : 0;
        }

        @Override
        public void sample(RandomGenerator random, double[] displacement) {
            displacement[0] = 0.02 + 0.1 * random.nextDouble();
        }

        @Override
        public double reach(double tail) {
            return 0.12;
        }

        @Override
        public double detail() {
            return 0.03;
        }
    }

    private record Counts(int dimensions, List<Species> species, int[] counts) implements Start.State {
        @Override
        public double density(int index) {
            return counts[index];
        }

        @Override
        public double covariance(int from, int to, double distance) {
            return 0;
        }

        @Override
        public PointPattern sample(Window torus, RandomGenerator random) {
            return new PointPattern(
                    torus,
                    species,
                    Arrays.stream(counts)
                            .mapToObj(count ->
                                    random.doubles((long) count * dimensions).toArray())
                            .toList());
        }
    }

    private static void compare(Dynamics dynamics, int dimensions, int images, int... counts) {
        var start = new Counts(dimensions, dynamics.species(), counts);
        var random = new SplittableRandom(0);
        var naive = new NaiveSimulator(dynamics, dimensions, 1, images, random);
        List<PointPattern> expected = Stream.generate(
                        () -> naive.run(start.sample(Window.torus(dimensions, 1), random), END))
                .limit(REPLICATES)
                .toList();
        assertAlike(expected, simulate(dynamics, start, 4 * REPLICATES, 1, 1), 0.1);
    }

    /** The last patterns of some replicates, which pause so many times on their way. */
    private static List<PointPattern> simulate(Dynamics dynamics, Counts start, int replicates, int stops, long seed) {
        var torus = Window.torus(start.dimensions(), 1);
        var problem = new Problem(
                new Domain(start.dimensions(), OptionalDouble.of(1)),
                List.of(new Problem.Phase(0, dynamics)),
                start,
                List.of(0.0, END),
                OptionalDouble.empty(),
                List.of());
        var rules = new Rules(problem, 0, torus);
        return IntStream.range(0, replicates)
                .mapToObj(index -> {
                    var random = new RandomStream(seed, index);
                    var world = new World(rules, start.sample(torus, random), 0, random, Long.MAX_VALUE);
                    IntStream.rangeClosed(1, stops).forEach(stop -> world.advanceTo(END * stop / stops));
                    return world.pattern();
                })
                .toList();
    }

    private static void assertAlike(List<PointPattern> expected, List<PointPattern> actual, double pairDistance) {
        var random = new SplittableRandom(1);
        Window torus = expected.get(0).window();
        int last = expected.get(0).species().size() - 1;
        List<ToDoubleFunction<PointPattern>> statistics = List.of(
                pattern -> pattern.count(0),
                pattern -> pattern.count(last),
                pattern -> Correction.PERIODIC
                        .pairsWithin(
                                torus,
                                pattern.coordinates().get(0),
                                pattern.coordinates().get(last),
                                new double[] {pairDistance})[0]);
        for (ToDoubleFunction<PointPattern> statistic : statistics) {
            // The jitter breaks ties, which the test of distributions can't take.
            double[] first = expected.stream()
                    .mapToDouble(pattern -> statistic.applyAsDouble(pattern) + random.nextDouble())
                    .toArray();
            double[] second = actual.stream()
                    .mapToDouble(pattern -> statistic.applyAsDouble(pattern) + random.nextDouble())
                    .toArray();
            assertThat(new TTest().tTest(first, second)).isGreaterThan(1e-4);
            assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(first, second))
                    .isGreaterThan(1e-4);
        }
    }
}
