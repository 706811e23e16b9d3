package org.spatialmoments.spread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Estimator;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.MappedState;
import org.spatialmoments.numerics.statistics.RandomStream;

class FrontTest {
    private static final Species A = new Species("a");
    private static final Window PLOT = Window.box(new double[] {100, 0}, new double[] {110, 2});

    /** From one individual at some x. */
    private static List<Measurement> observe(Estimator estimator, Arguments given, Window space, double x) {
        var start = new MappedState(new PointPattern(space, List.of(A), List.of(new double[] {x, 1})));
        return estimator.observe(
                given, Problem.of(Domain.of(space), Dynamics.of(Death.of(A, 1)), start, List.of(0.0, 4.0)));
    }

    /** The time, position, error and speed at both times. */
    private static List<double[]> front(Window space, double x, double[] first, double[] second) {
        List<Measurement> fronts =
                observe(new Front(), Arguments.none().with(Front.LEVEL, 1.0).with(Front.BINS, 5L), space, x);
        var rows = new Table(fronts.get(0).schema());
        fronts.get(0).table(fronts.get(0).estimate(first), key -> 0.5).rows().forEach(rows::add);
        fronts.get(1).table(fronts.get(1).estimate(second), key -> 0.5).rows().forEach(rows::add);
        return fronts.get(0).joined(rows).get(0).rows().stream()
                .map(Table.Row::numbers)
                .toList();
    }

    @Test
    void aProfileCountsPointsOnEitherEdge() {
        Measurement profile = observe(new DensityProfile(), Arguments.none().with(DensityProfile.BINS, 2L), PLOT, 101)
                .get(0);
        var pattern = new PointPattern(PLOT, List.of(A), List.of(new double[] {100, 0, 104.9, 1, 110, 2}));
        assertThat(profile.measure(pattern, pattern)).containsExactly(0.2, 0.1);
        assertThat(profile.keys()).extracting(key -> key.numbers()[1]).containsExactly(102.5, 107.5);
    }

    @Test
    void theFrontIsTheFurthestCrossingAndItsSpeedTheMeanSinceTheTimeBefore() {
        List<double[]> rows = front(PLOT, 101, new double[] {2, 0, 0, 0, 0}, new double[] {2, 0, 4, 0, 0});
        assertThat(rows.get(0)[1]).isCloseTo(102, within(1e-9));
        assertThat(rows.get(0)[3]).isNaN();
        assertThat(rows.get(1)).containsExactly(new double[] {4, 106.5, 0.5, 1.125}, within(1e-9));
        assertThat(front(PLOT, 101, new double[5], new double[5]).get(1)[1]).isNaN();
    }

    @Test
    void aMirroredMapHasTheMirroredFrontAndTheSameSpeed() {
        assertThat(front(PLOT, 109, new double[] {0, 0, 0, 0, 2}, new double[] {0, 0, 4, 0, 2})
                        .get(1))
                .containsExactly(new double[] {4, 103.5, 0.5, 1.125}, within(1e-9));
    }

    @Test
    void aRetreatFromTheLowerEndHasANegativeSpeed() {
        assertThat(front(PLOT, 105, new double[] {0, 2, 2, 2, 2}, new double[] {0, 0, 0, 2, 2})
                        .get(1))
                .containsExactly(new double[] {4, 106, 0.5, -1}, within(1e-9));
    }

    @Test
    void onARingWhatWrapsRoundIsNoFront() {
        assertThat(front(PLOT.joined(), 101, new double[] {2, 0, 0, 0, 0}, new double[] {2, 2, 0, 0, 2})
                        .get(1))
                .containsExactly(new double[] {4, 104, 0.5, 0.5}, within(1e-9));
    }

    @Test
    void aFrontThatHasReachedTheEndHasNoSpeed() {
        double[] row = front(PLOT, 101, new double[] {2, 0, 0, 0, 0}, new double[] {2, 2, 2, 2, 2})
                .get(1);
        assertThat(row[1]).isCloseTo(110, within(1e-9));
        assertThat(row[3]).isNaN();
    }

    /** The true profile falls straight from 40 to 0, and so passes 20 at x = 105. The furthest crossings lie near 106. */
    @Test
    void noiseDoesNotPushTheFrontAhead() {
        Measurement front = observe(
                        new Front(), Arguments.none().with(Front.LEVEL, 20.0).with(Front.BINS, 100L), PLOT, 101)
                .get(0);
        var random = new RandomStream(1, 0);
        double mean = IntStream.range(0, 200)
                .mapToDouble(trial -> front.estimate(
                                IntStream.range(0, 100)
                                        .mapToDouble(bin ->
                                                RandomStream.poisson(random, 5 * 0.2 * 0.4 * (99.5 - bin)) / (5 * 0.2))
                                        .toArray(),
                                5)[0])
                .average()
                .orElseThrow();
        assertThat(101 + mean).isCloseTo(105, within(0.15));
    }
}
