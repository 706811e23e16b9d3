package __PACKAGE__;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.kit.PluginChecks;

class __CLASS__Test {
    private final Arguments given = Arguments.none().with(__CLASS__.HALF, 2.0);

    @Test
    void passesTheChecksForEveryResponse() {
        PluginChecks.response(new __CLASS__(), given);
    }

    @Test
    void halvesTheRateAtThatCrowding() {
        assertEquals(1.5, new __CLASS__().curve(given).at(3, 2), 1e-12);
    }
}
