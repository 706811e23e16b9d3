package org.spatialmoments.patterns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Estimator;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Window;
import org.spatialmoments.api.kit.PluginChecks;
import org.spatialmoments.numerics.statistics.Correction;

class SecondOrderTest {

    private static PointPattern lattice(Window window) {
        double[] points = IntStream.range(0, 200)
                .mapToDouble(at -> 0.5 + (at % 2 == 0 ? at / 2 % 10 : at / 20))
                .toArray();
        return new PointPattern(window, List.of(new Species("all")), List.of(points));
    }

    /** A point of a square lattice has 4, 8 and 12 neighbours within these distances. */
    @Test
    void kCountsTheNeighboursOfALatticeOnATorus() {
        double[] k =
                Couple.of(lattice(Window.torus(2, 10))).get(0).k(new double[] {0.9, 1, 1.5, 2}, Correction.PERIODIC);
        assertThat(k).containsExactly(new double[] {0, 400 / 99.0, 800 / 99.0, 1200 / 99.0}, within(1e-12));
    }

    /** The box hides a tenth of the nearest pairs, and its overlap with itself is less by just that share. */
    @Test
    void theTranslationCorrectionMakesUpForTheEdgeOfALattice() {
        Couple inBox = Couple.of(lattice(Window.box(new double[2], new double[] {10, 10})))
                .get(0);
        assertThat(inBox.k(new double[] {1.5}, Correction.TRANSLATION)[0]).isCloseTo(800 / 99.0, within(1e-12));
    }

    @Test
    void randomPatternsGiveWhatTheEstimatorsPredict() {
        for (Estimator estimator : List.of(new Ripley(), new PairCorrelation(), new LaggedCovariance())) {
            PluginChecks.estimator(estimator, Arguments.none().with(Survey.DISTANCES, List.of(0.05, 0.2)));
        }
    }
}
