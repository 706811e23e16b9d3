package kernels.minekernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.kit.PluginChecks;

class MineKernelTest {
    private final Arguments given = Arguments.none().with(MineKernel.RADIUS, 2.0);

    @Test
    void passesTheChecksForEveryKernel() {
        for (int dimensions = 1; dimensions <= 3; dimensions++) {
            PluginChecks.kernel(new MineKernel(), given, dimensions);
        }
    }

    @Test
    void peaksAtTheHeightOfAConeOfVolumeOne() {
        assertEquals(3 / (Math.PI * 4), new MineKernel().shape(given, 2).density(new double[2]), 1e-9);
    }
}
