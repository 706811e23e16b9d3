package estimators.mineestimator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.kit.PluginChecks;

class MineEstimatorTest {
    @Test
    void passesTheChecksForEveryEstimator() {
        PluginChecks.estimator(new MineEstimator(), Arguments.none());
    }

    @Test
    void countsOfTwoAndSixHaveVarianceFourAndMeanFour() {
        assertEquals(1, new MineEstimator.At(0).estimate(new double[] {(2 + 6) / 2.0, (4 + 36) / 2.0})[0], 1e-12);
    }
}
