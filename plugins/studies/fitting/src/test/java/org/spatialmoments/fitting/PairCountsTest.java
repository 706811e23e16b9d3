package org.spatialmoments.fitting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Window;

class PairCountsTest {
    /** A hundred clusters of thirty points. */
    private static PairCounts clustered(boolean byCovariance) {
        var random = new Random(1);
        double[] centres = random.doubles(200, 20, 480).toArray();
        double[] points = new double[6000];
        Arrays.setAll(points, at -> centres[at % centres.length] + 3 * random.nextGaussian());
        var map = new PointPattern(
                Window.box(new double[2], new double[] {500, 500}), List.of(new Species("oak")), List.of(points));
        return new PairCounts(map, new int[] {0}, Optional.empty(), byCovariance);
    }

    private static double[] scaled(PairCounts counts, double density, double pairs) {
        double[] observed = counts.observed();
        double[] predicted = new double[observed.length];
        Arrays.setAll(predicted, at -> observed[at] * (at == 0 ? density : pairs));
        return predicted;
    }

    private static double cost(PairCounts counts, double density, double pairs) {
        return Slopes.sumOfSquares(counts.residuals(counts.observed(), scaled(counts, density, pairs)));
    }

    @Test
    void pairsThatNoModelFitsDontOutvoteTheCount() {
        PairCounts byCovariance = clustered(true);
        assertThat(cost(byCovariance, 1, 4)).isLessThan(cost(byCovariance, 0.2, 3));
        PairCounts asPoisson = clustered(false);
        assertThat(cost(asPoisson, 1, 4)).isGreaterThan(cost(asPoisson, 0.2, 3));
    }

    @Test
    void aDensityOrPairsFarFromTheMapsAreWarnedOf() {
        PairCounts counts = clustered(true);
        assertThat(counts.warnings(counts.observed())).isEmpty();
        assertThat(counts.warnings(scaled(counts, 0.2, 1)))
                .singleElement()
                .asString()
                .contains("0.0024, and the map has 0.012");
        assertThat(counts.warnings(scaled(counts, 1, 4)))
                .singleElement()
                .asString()
                .contains("the fit is poor");
    }
}
