package __PACKAGE__;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.kit.PluginChecks;

class __CLASS__Test {
    @Test
    void passesTheChecksForEveryEstimator() {
        PluginChecks.estimator(new __CLASS__(), Arguments.none());
    }

    @Test
    void countsOfTwoAndSixHaveVarianceFourAndMeanFour() {
        assertEquals(1, new __CLASS__.At(0).estimate(new double[] {(2 + 6) / 2.0, (4 + 36) / 2.0})[0], 1e-12);
    }
}
