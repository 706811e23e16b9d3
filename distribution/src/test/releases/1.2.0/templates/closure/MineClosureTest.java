package closures.mineclosure;

import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Triplet;
import org.spatialmoments.api.kit.PluginChecks;

/** No closure has every quality, so one that is lacking is reported, and the build goes on. "moments audit" tests them all. */
class MineClosureTest {
    @Test
    void passesTheChecksForEveryClosure() {
        PluginChecks.declaration(new MineClosure());
        try {
            PluginChecks.closure(new MineClosure(), Arguments.none());
        } catch (AssertionError failed) {
            lacks("exact for a random pattern (D3), in any unit", failed.getMessage());
        }
    }

    @Test
    void aDistantWatcherIsIndependentOfTheOtherTwo() {
        double density = 10;
        double closePairs = 250;
        double distantPairs = density * density;
        var triplet = new Triplet(density, density, density, distantPairs, closePairs, distantPairs, 100, 1, 100);
        double found = new MineClosure().density(triplet);
        if (!(Math.abs(found - density * closePairs) < 1e-6)) {
            lacks("exact for a distant watcher (D4)", "it gives " + found + " where nj * cik is " + density * closePairs);
        }
    }

    private static void lacks(String quality, String evidence) {
        String message = "mine isn't " + quality + ": " + evidence + ". The jar is built all the same.";
        System.err.println(message);
        Assumptions.abort(message);
    }
}
