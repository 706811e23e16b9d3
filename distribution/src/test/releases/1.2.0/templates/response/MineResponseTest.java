package responses.mineresponse;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.kit.PluginChecks;

class MineResponseTest {
    private final Arguments given = Arguments.none().with(MineResponse.HALF, 2.0);

    @Test
    void passesTheChecksForEveryResponse() {
        PluginChecks.response(new MineResponse(), given);
    }

    @Test
    void halvesTheRateAtThatCrowding() {
        assertEquals(1.5, new MineResponse().curve(given).at(3, 2), 1e-12);
    }
}
