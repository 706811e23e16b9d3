package org.spatialmoments.analysis.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class WindowsTest {
    /** A plain mean over these five and a half cycles would be 0.06 too high. */
    @Test
    void aCycleThatIsCutOffLeavesAlmostNothing() {
        assertThat(Windows.mean(at -> 3 + Math.sin(2 * Math.PI * 5.5 * at / 200), 0, 200))
                .isCloseTo(3, within(0.003));
    }

    @Test
    void aRunTwiceAsLongHasEveryOtherTimeOfTheFirst() {
        assertThat(Windows.times(0.7, 200)).containsAll(Windows.times(1.4, 200).subList(0, 101));
    }
}
