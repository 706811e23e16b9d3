package fields.minefield;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Window;
import org.spatialmoments.api.kit.PluginChecks;

class MineFieldTest {
    private final Arguments given = Arguments.none().with(MineField.WIDTH, 2.0);
    private final Window plot = Window.box(new double[] {0, 0}, new double[] {30, 20});

    @Test
    void passesTheChecksForEveryField() {
        PluginChecks.field(new MineField(), given, plot);
    }

    @Test
    void isAHalfAtThatDistanceFromTheMiddle() {
        Surface ridge = new MineField().surface(given, () -> Domain.of(plot));
        assertEquals(0.5, ridge.at(new double[] {17, 3}, 0), 1e-12);
    }
}
