package org.spatialmoments.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.rules.Rules;
import org.spatialmoments.simulation.rules.Zones;

/** A model and so many individuals of each species, strewn over a cube of side 1 in the corner of a window. */
record Trial(Dynamics dynamics, Window window, int... counts) implements Start.State {
    private static final int REPLICATES = 1200;
    static final double END = 2;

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
        return rules(List.of());
    }

    Rules rules(List<Measurement> measurements) {
        var problem = new Problem(
                Domain.of(window),
                List.of(new Problem.Phase(0, dynamics)),
                this,
                List.of(0.0, END),
                OptionalDouble.empty(),
                measurements);
        List<Zones> spans = Zones.over(Reactions.of(dynamics), counts.length, window, 0, END);
        assertThat(spans).hasSize(1);
        return new Rules(problem, spans.get(0), true);
    }

    Trajectory start(Schemes schemes, long seed, int index) {
        var random = new RandomStream(seed, index);
        var limits = new Trajectory.Limits(Long.MAX_VALUE, OptionalDouble.empty());
        return new Trajectory(schemes, sample(window, random), END, random, limits);
    }

    /** The last patterns of some replicates. They stop twice on the way, so that schemes in turn do change. */
    List<PointPattern> simulate(int replicates, long seed, Schemes.Choice choice) {
        var schemes = new Schemes(rules(), choice);
        return IntStream.range(0, replicates)
                .mapToObj(index -> {
                    Trajectory trajectory = start(schemes, seed, index);
                    DoubleStream.of(0.3, 0.7, 1).forEach(share -> trajectory.advanceTo(share * END));
                    return trajectory.pattern();
                })
                .toList();
    }

    boolean suitsSlabs() {
        return new Schemes(rules(), Schemes.Choice.SLABS).hasSlabs();
    }

    /** The naive simulator sums kernels over so many periodic images each way. */
    List<PointPattern> simulateNaively(int replicates, int images) {
        var random = new SplittableRandom(0);
        var naive = new NaiveSimulator(dynamics, window, dimensions(), images, random);
        return Stream.generate(() -> naive.run(sample(window, random), END))
                .limit(replicates)
                .toList();
    }

    /** Holds both schemes to the naive simulator, or the event loop alone where slabs don't suit. */
    void assertExact(int images) {
        List<PointPattern> expected = simulateNaively(REPLICATES, images);
        Comparison.assertAlike(expected, simulate(4 * REPLICATES, 1, Schemes.Choice.EVENT_LOOP), 0.1);
        if (suitsSlabs()) {
            Comparison.assertAlike(expected, simulate(4 * REPLICATES, 2, Schemes.Choice.SLABS), 0.1);
        }
    }
}
