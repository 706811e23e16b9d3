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
        BigDecimal decimal = decimal(value, digits).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent >= -6 && exponent < 15) {
            return decimal.toPlainString();
        }
        return decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Expanding a double in full is slow, and is needed only where one multiplication leaves the last digit in doubt. */
    private static BigDecimal decimal(double value, int digits) {
        double places = digits - 1 - Math.floor(Math.log10(Math.abs(value)));
        if (digits > 0 && digits <= 12 && places >= 0 && places <= 22) {
            double scaled = value * Math.pow(10, places);
            double whole = Math.rint(scaled);
            if (Math.abs(scaled - whole) < 0.499) {
                return BigDecimal.valueOf((long) whole, (int) places);
            }
        }
        return new BigDecimal(value, new MathContext(digits));
    }
}
