package org.spatialmoments.numerics.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class EffortTest {
    private static final Effort CHOSEN = new Effort(OptionalInt.empty(), 0.01, true, 1e9, false);

    @Test
    void halfTheErrorTakesFourTimesTheReplicatesAndALittleMore() {
        assertThat(CHOSEN.enough(100, 0.02, 1e6)).isBetween(400, 480);
        assertThat(CHOSEN.more(100, 0.0099, 1e6)).isEqualTo(100);
    }

    @Test
    void theBudgetComesBeforeThePrecisionAndTheUsersNumberBeforeBoth() {
        assertThat(CHOSEN.enough(100, 0.02, 150)).isEqualTo(150);
        assertThat(CHOSEN.verdict("it", 0.016).unsettled())
                .singleElement()
                .asString()
                .contains("1.6 %", "budget");
        assertThat(new Effort(OptionalInt.of(7), 0.01, false, 1, false).enough(100, 0.02, 1))
                .isEqualTo(7);
    }

    @Test
    void emptyGroundHasNoErrorAndStillGetsTheFewestReplicates() {
        assertThat(CHOSEN.enough(12, 0, 1e6)).isEqualTo(Effort.FEWEST);
        assertThat(CHOSEN.enough(12, Double.NaN, 1e6)).isEqualTo(Effort.FEWEST);
    }
}
