package __PACKAGE__;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.kit.PluginChecks;

class __CLASS__Test {
    private final Arguments given = Arguments.none()
            .with(__CLASS__.INFECTION, 2.0)
            .with(__CLASS__.RECOVERY, 3.0)
            .with(__CLASS__.KERNEL, RadialShape.of(2, distance -> Math.exp(-distance)));

    @Test
    void passesTheChecksForEveryModel() {
        PluginChecks.model(new __CLASS__(), given);
    }

    @Test
    void hasTheMeanFieldOfTheTextbook() {
        assertEquals(
                "d[sick]/dt = 2 [healthy] [sick] - 3 [sick]",
                new __CLASS__().dynamics(given).describeMeanField().get(1));
    }
}
