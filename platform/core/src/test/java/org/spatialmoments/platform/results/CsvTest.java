package org.spatialmoments.platform.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.Texts;

class CsvTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+a", "-a", "@SUM(A1)", "\tx", " =1", "'=1", "-1+2"})
    void aFormulaIsDisarmedAndCanBeReadBack(String label) {
        assertThat(Texts.guarded(label)).isEqualTo("'" + label);
        assertThat(Texts.withoutGuard(Texts.guarded(label))).isEqualTo(label);
    }

    @ParameterizedTest
    @ValueSource(strings = {"power-3", "mine@1.0.0", "-0.5", "-1e-9", "'t Hart", ""})
    void otherTextIsLeftAlone(String label) {
        assertThat(Texts.guarded(label)).isEqualTo(label);
    }

    @Test
    void whatIsNotDefinedIsAnEmptyCell() {
        assertThat(DoubleStream.of(Double.NaN, Double.POSITIVE_INFINITY, 0.1 + 0.2, 2e-16, 100)
                        .mapToObj(Csv::number))
                .containsExactly("", "", "0.3", "2e-16", "100");
    }
}
