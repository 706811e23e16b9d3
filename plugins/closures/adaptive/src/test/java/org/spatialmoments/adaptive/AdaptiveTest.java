package org.spatialmoments.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Pressure;
import org.spatialmoments.api.PressureClosure;

class AdaptiveTest {
    private final Adaptive closure = new Adaptive();
    private final SplittableRandom random = new SplittableRandom(1);

    private double wild() {
        return Math.exp(random.nextDouble(-5, 5));
    }

    private PressureClosure.Rule anyRule() {
        return closure.under(new Pressure(random.nextInt(1, 4), wild(), wild(), wild(), wild(), wild(), wild()));
    }

    @Test
    void itIsExactForARandomPatternAndForADistantWatcher() {
        for (int trial = 0; trial < 1000; trial++) {
            assertThat(anyRule().at(1, 1, 1, 1)).isEqualTo(1);
            double nearReactor = wild();
            assertThat(anyRule().at(1, nearReactor, 1, nearReactor)).isCloseTo(nearReactor, within(1e-12));
        }
    }

    @Test
    void atLongRangeItIsOnePlusTheThreeSides() {
        for (int dimensions = 1; dimensions <= 3; dimensions++) {
            double h = 1e-5;
            var faint = new Pressure(dimensions, 1 / h, 1 + 2 * h, 1 + h, 1 + 2 * h, h * h, 3);
            double term = closure.under(faint).at(1 + h, 1 + 2 * h, 1 + 3 * h, (1 + 2 * h) * (1 + 3 * h));
            assertThat(term).isCloseTo(1 + 6 * h, within(h / 100));
        }
    }

    @Test
    void theTermIsPositiveAndVanishesWithThePair() {
        for (int trial = 0; trial < 1000; trial++) {
            assertThat(anyRule().at(wild(), wild(), wild(), wild())).isPositive();
            assertThat(anyRule().at(1e-12, wild(), wild(), wild())).isLessThan(1e-8);
        }
    }
}
