package models.minemodel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.kit.PluginChecks;

class MineModelTest {
    private final Arguments given = Arguments.none()
            .with(MineModel.INFECTION, 2.0)
            .with(MineModel.RECOVERY, 3.0)
            .with(MineModel.KERNEL, RadialShape.of(2, distance -> Math.exp(-distance)));

    @Test
    void passesTheChecksForEveryModel() {
        PluginChecks.model(new MineModel(), given);
    }

    @Test
    void hasTheMeanFieldOfTheTextbook() {
        assertEquals(
                "d[sick]/dt = 2 [healthy] [sick] - 3 [sick]",
                new MineModel().dynamics(given).describeMeanField().get(1));
    }
}
