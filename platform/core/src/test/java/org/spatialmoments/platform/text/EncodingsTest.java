package org.spatialmoments.platform.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
    /** General detectors take several of these for Thai, Greek or Cyrillic. */
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void aTableWithFewAccentsReadsAsItWasWritten(String encoding) {
        for (String name :
                List.of("oak", "épicéa", "Föhre", "ö", "ç", "µm", "Ø", "°C", "Pinus × rigida", "hêtre’s", "Ærø")) {
            for (int rows : new int[] {1, 3000}) {
                String table = "x,y,species\n" + "1.5,20.25,ash\n".repeat(rows) + "3,4," + name;
                assertThat(Encodings.text("", table.getBytes(Charset.forName(encoding))))
                        .isEqualTo(table);
            }
        }
    }

    @Test
    void aFileThatIsNoTextIsRefusedByName() {
        assertThatThrownBy(() -> Encodings.text("m.yaml", new byte[] {-119, 'P', 'N', 'G', 0, 0, 1}))
                .hasMessageStartingWith("m.yaml: this isn't a text file");
    }
}
