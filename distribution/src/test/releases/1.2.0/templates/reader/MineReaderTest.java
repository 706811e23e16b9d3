package readers.minereader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.kit.PluginChecks;

class MineReaderTest {
    private static PointPattern read(String text) {
        return new MineReader().read(Arguments.none(), DataFile.of("a.spots", text.getBytes(UTF_8))).first();
    }

    @Test
    void declaresItselfProperly() {
        PluginChecks.declaration(new MineReader());
    }

    @Test
    void turnsPixelsIntoLengthsWhateverEndsTheLines() {
        double[] places = read("SPOTS\r\nx=100 y=50\r\nx=20 y=0\r\n").coordinates().get(0);
        assertArrayEquals(new double[] {1, 0.5, 0.2, 0}, places, 1e-12);
    }

    @Test
    void namesTheLineOfAMistake() {
        assertTrue(assertThrows(Refusal.class, () -> read("SPOTS\nx=1 y=2\nx=3\n")).getMessage().startsWith("a.spots:3"));
    }
}
