package org.spatialmoments.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void roundingIsThatOfTheExactDecimalExpansion() {
        var random = new SplittableRandom(1);
        for (int i = 0; i < 50_000; i++) {
            int digits = 1 + random.nextInt(15);
            // Short decimals give ties, and powers of ten their neighbours.
            double mantissa = i % 3 == 0
                    ? random.nextDouble(-1, 1)
                    : i % 3 == 1 ? random.nextInt(2000) / 1000.0 : 1 - random.nextInt(4) * 1e-16;
            double value = mantissa * Math.pow(10, random.nextInt(-20, 20));
            assertThat(new BigDecimal(Numbers.rounded(value, digits)))
                    .isEqualByComparingTo(new BigDecimal(value, new MathContext(digits)));
        }
    }
}
