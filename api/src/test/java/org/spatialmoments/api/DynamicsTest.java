package org.spatialmoments.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class DynamicsTest {
    private final Species host = new Species("host");
    private final Species parasite = new Species("parasite");
    private final Shape segment = RadialShape.of(1, r -> r < 0.25 ? 1 : 0);

    @Test
    void theMeanFieldOfHostsAndParasitesIsLotkaAndVolterras() {
        var dynamics = Dynamics.of(
                Birth.of(host, 2, segment),
                Contact.converting(host, parasite, parasite, 0.5, segment),
                Death.of(parasite, 3));
        assertThat(dynamics.describeMeanField())
                .containsExactly(
                        "d[host]/dt = 2 [host] - 0.5 [host] [parasite]",
                        "d[parasite]/dt = 0.5 [host] [parasite] - 3 [parasite]");
    }

    @Test
    void selfContactAddsTheKernelsPeak() {
        assertThat(Contact.killing(host, host, 3, segment).includingSelf(true).selfRate())
                .isCloseTo(6, within(1e-9));
    }

    @Test
    void ratesThatAreNotNumbersAreRefused() {
        assertThatThrownBy(() -> Death.of(host, Double.NaN)).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> Death.of(host, -1)).isInstanceOf(Refusal.class);
    }
}
