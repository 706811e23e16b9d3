package org.spatialmoments.platform;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spatialmoments.platform.text.BadInput;

class ManifestTest {
    private static final String VALID = Toys.MANIFEST + "methods: [exact]\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "space.dimensions=4|from 1 to",
                "changes=[{at: 0.5, set: {space.side: 2}}]|only the model",
                "changes=[{at: 0.5, set: {model.rtae: 2}}]|Did you mean \"rate\"",
                "changes=[{at: 500, set: {model.rate: 2}}]|after the end",
                "sweep={model.rate: [0.1, -1]}|at least 0",
                "sweep={model.rtae: [1, 2]}|Did you mean",
                "sweep={model.rate: [1, 1.0]}|twice",
                "sweep={model.rate: &r {from: 1, to: 2, count: 1000}, start.density: *r}|scenarios are over the limit",
                "audit=[exact]|only a closure",
                "error=relative-error|a manifest has no key \"error\""
            })
    void aMistakeNamesItsCause(String override, String cause) {
        assertThatThrownBy(() -> Toys.read(VALID, List.of(override)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theRowsAreLimited() {
        assertThatThrownBy(() -> Toys.read(
                        VALID, List.of("time.every=0.00001", "sweep={model.rate: {from: 1, to: 2, count: 1000}}")))
                .hasMessageContaining("rows, over the limit");
    }
}
