package org.spatialmoments.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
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
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.statistics.Correction;
import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.loop.Batching;
import org.spatialmoments.simulation.loop.EventLoop;
import org.spatialmoments.simulation.rules.Rules;
import org.spatialmoments.simulation.rules.Zones;
import org.spatialmoments.simulation.state.Population;

/** A model and so many individuals of each species, strewn over a cube of side 1 in the corner of a window. */
record Trial(Dynamics dynamics, Window window, int... counts) implements Start.State {
    private static final int REPLICATES = 1200;
    private static final double END = 2;

    Trial(Dynamics dynamics, int dimensions, double side, int... counts) {
        this(dynamics, Window.torus(dimensions, side), counts);
    }

    @Override
    public int dimensions() {
        return window.dimensions();
    }

    static Shape gaussian(int dimensions, double sigma) {
        return RadialShape.of(dimensions, r -> Math.exp(-r * r / (2 * sigma * sigma)));
    }

    @Override
    public double density(int index) {
        return counts[index] / window.volume();
    }

    @Override
    public double covariance(int from, int to, double distance) {
        return 0;
    }

    @Override
    public PointPattern sample(Window torus, RandomGenerator random) {
        return new PointPattern(
                torus,
                dynamics.species(),
                Arrays.stream(counts)
                        .mapToObj(count ->
                                random.doubles((long) count * dimensions()).toArray())
                        .toList());
    }

    Rules rules() {
        var problem = new Problem(
                Domain.of(window),
                List.of(new Problem.Phase(0, dynamics)),
                this,
                List.of(0.0, END),
                OptionalDouble.empty(),
                List.of());
        List<Zones> spans = Zones.over(Reactions.of(dynamics), counts.length, window, 0, END);
        assertThat(spans).hasSize(1);
        return new Rules(problem, spans.get(0), true);
    }

    /** The last patterns of some replicates. */
    List<PointPattern> simulate(int replicates, long seed, Batching batching) {
        Rules rules = rules();
        return IntStream.range(0, replicates)
                .mapToObj(index -> {
                    var random = new RandomStream(seed, index);
                    var loop = new EventLoop(
                            rules,
                            new Population(rules, sample(window, random)),
                            0,
                            random,
                            new EventLoop.Limits(Long.MAX_VALUE, OptionalDouble.empty()),
                            batching);
                    loop.advanceTo(END);
                    return loop.population().pattern();
                })
                .toList();
    }

    /** The naive simulator sums kernels over so many periodic images each way. */
    void assertExact(int images) {
        var random = new SplittableRandom(0);
        var naive = new NaiveSimulator(dynamics, window, dimensions(), images, random);
        List<PointPattern> expected = Stream.generate(() -> naive.run(sample(window, random), END))
                .limit(REPLICATES)
                .toList();
        assertAlike(expected, simulate(4 * REPLICATES, 1, Batching.USUAL), 0.1);
    }

    /** Compares the distributions of each species' count, of the first's in one corner, and of the close pairs of the first species with itself and with the last. */
    static void assertAlike(List<PointPattern> expected, List<PointPattern> actual, double pairDistance) {
        var random = new SplittableRandom(1);
        int species = expected.get(0).species().size();
        var statistics = new ArrayList<ToDoubleFunction<PointPattern>>();
        IntStream.range(0, species).forEach(each -> statistics.add(pattern -> pattern.count(each)));
        statistics.add(pattern -> IntStream.range(0, pattern.count(0))
                .filter(point ->
                        pattern.coordinates().get(0)[point * pattern.window().dimensions()] < 0.25)
                .count());
        IntStream.of(0, species - 1)
                .distinct()
                .forEach(other -> statistics.add(pattern -> Correction.PERIODIC
                        .pairsWithin(
                                pattern.window(),
                                pattern.coordinates().get(0),
                                pattern.coordinates().get(other),
                                new double[] {pairDistance})[0]));
        for (ToDoubleFunction<PointPattern> statistic : statistics) {
            // The jitter breaks ties, which the test of distributions can't take.
            ToDoubleFunction<PointPattern> jittered = pattern -> statistic.applyAsDouble(pattern) + random.nextDouble();
            double[] first = expected.stream().mapToDouble(jittered).toArray();
            double[] second = actual.stream().mapToDouble(jittered).toArray();
            assertThat(new TTest().tTest(first, second))
                    .as("statistic %d", statistics.indexOf(statistic))
                    .isGreaterThan(1e-4);
            assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(first, second))
                    .isGreaterThan(1e-4);
        }
    }
}
