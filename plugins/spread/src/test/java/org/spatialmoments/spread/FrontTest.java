package org.spatialmoments.spread;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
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

class FrontTest {
    private static final Species A = new Species("a");
    private static final Window PLOT = Window.box(new double[] {100, 0}, new double[] {110, 2});

    private static List<Measurement> observe(Estimator estimator, Arguments given) {
        return estimator.observe(
                given,
                new Problem(
                        Domain.of(PLOT),
                        List.of(new Problem.Phase(0, Dynamics.of(Death.of(A, 1)))),
                        null,
                        List.of(0.0, 4.0),
                        OptionalDouble.empty(),
                        List.of()));
    }

    @Test
    void aProfileCountsPointsOnEitherEdge() {
        Measurement profile = observe(new DensityProfile(), Arguments.none().with(DensityProfile.BINS, 2L))
                .get(0);
        var pattern = new PointPattern(PLOT, List.of(A), List.of(new double[] {100, 0, 104.9, 1, 110, 2}));
        assertThat(profile.measure(pattern, pattern)).containsExactly(0.2, 0.1);
        assertThat(profile.keys()).extracting(key -> key.numbers()[1]).containsExactly(102.5, 107.5);
    }

    @Test
    void theFrontIsTheFurthestCrossingAndItsSpeedTheMeanSinceTheTimeBefore() {
        List<Measurement> fronts =
                observe(new Front(), Arguments.none().with(Front.LEVEL, 1.0).with(Front.BINS, 5L));
        var rows = new Table(fronts.get(0).schema());
        fronts.get(0)
                .table(fronts.get(0).estimate(new double[] {2, 0, 0, 0, 0}), key -> 0)
                .rows()
                .forEach(rows::add);
        fronts.get(1)
                .table(fronts.get(1).estimate(new double[] {2, 0, 4, 0, 0}), key -> 0)
                .rows()
                .forEach(rows::add);
        assertThat(fronts.get(0).joined(rows).get(0).rows())
                .extracting(Table.Row::numbers)
                .containsExactly(new double[] {0, 102, Double.NaN}, new double[] {4, 106.5, 1.125});
        assertThat(fronts.get(0).estimate(new double[5])[0]).isNaN();
    }
}
