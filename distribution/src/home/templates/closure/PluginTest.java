package __PACKAGE__;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Triplet;
import org.spatialmoments.api.kit.PluginChecks;

class __CLASS__Test {
    @Test
    void passesTheChecksForEveryClosure() {
        PluginChecks.closure(new __CLASS__(), Arguments.none());
    }

    @Test
    void aDistantWatcherIsIndependentOfTheOtherTwo() {
        double density = 10;
        double closePairs = 250;
        double distantPairs = density * density;
        var triplet = new Triplet(density, density, density, distantPairs, closePairs, distantPairs, 100, 1, 100);
        assertEquals(density * closePairs, new __CLASS__().density(triplet), 1e-9);
    }
}
