package org.spatialmoments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class TimeLeftTest {
    @Test
    void aSlowFirstUnitSaysNothingOfTheRest() {
        var left = new TimeLeft();
        assertThat(left.at(60, 1 / 20.0)).isEmpty();
        assertThat(left.at(60.01, 2 / 20.0)).isEmpty();
        assertThat(left.at(62, 3 / 20.0)).hasValueCloseTo(17.0, within(1e-9));
    }
}
