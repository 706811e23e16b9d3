package __PACKAGE__;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.kit.PluginChecks;

class __CLASS__Test {
    private final Arguments given = Arguments.none().with(__CLASS__.RADIUS, 2.0);

    @Test
    void passesTheChecksForEveryKernel() {
        for (int dimensions = 1; dimensions <= 3; dimensions++) {
            PluginChecks.kernel(new __CLASS__(), given, dimensions);
        }
    }

    @Test
    void peaksAtTheHeightOfAConeOfVolumeOne() {
        assertEquals(3 / (Math.PI * 4), new __CLASS__().shape(given, 2).density(new double[2]), 1e-9);
    }
}
