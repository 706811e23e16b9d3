package org.spatialmoments.numerics.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GaussRuleTest {
    @Test
    void rulesMadeOnManyThreadsAtOnceIntegrateTheirHighestPower() {
        assertThat(IntStream.rangeClosed(1, 120)
                        .parallel()
                        .mapToObj(GaussRule::of)
                        .toList())
                .allSatisfy(rule -> assertThat(rule.integrate(x -> Math.pow(x, 2 * rule.size() - 1), 0, 1))
                        .isCloseTo(0.5 / rule.size(), within(1e-12)));
    }
}
