package org.spatialmoments.api;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for people, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Four significant digits, for messages. */
    public static String brief(double value) {
        return rounded(value, 4);
    }

    /** At most so many significant digits, with no trailing zeros, and an exponent only for extreme sizes. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent >= -6 && exponent < 15) {
            return decimal.toPlainString();
        }
        return decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
