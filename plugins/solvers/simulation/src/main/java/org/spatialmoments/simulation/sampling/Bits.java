package org.spatialmoments.simulation.sampling;

/** The tricks that keep branches and divisions out of the inner loop. A branch on a random value is mispredicted half the time. */
public final class Bits {
    private Bits() {}

    /** 1 for a negative number, and else 0: the sign bit. */
    public static int oneIfNegative(long number) {
        return (int) (number >>> 63);
    }

    /** 1 if the first is less, and else 0: the sign bit of their difference. */
    public static int oneIfLess(double first, double second) {
        return oneIfNegative(Double.doubleToRawLongBits(first - second));
    }

    /** 1 for 0, and 0 for any greater number. */
    public static int oneIfZero(int number) {
        return oneIfNegative(number - 1L);
    }

    /** All ones for a negative number, and else 0: the sign bit, smeared. */
    public static long allOnesIfNegative(long number) {
        return number >> 63;
    }

    /** The leading bits of a word, which may be none. Java would take a shift by 64 for one by 0, so it is done in two. */
    public static int leading(long word, int count) {
        return (int) (word >>> 1 >>> (63 - count));
    }

    /** A whole number below a bound from the high bits of a random word, by multiplying and shifting (Lemire 2019). */
    public static int belowFromHigh(long word, int bound) {
        return (int) Math.multiplyHigh(word >>> 1, 2L * bound);
    }

    /** A uniform number from 0 to below 1. */
    public static double uniform(long word) {
        return (word >>> 11) * 0x1p-53;
    }

    /** A uniform number between 0 and 1 from the low half of a word whose high half has another use. */
    public static double uniformFromLow(long word) {
        return ((word & 0xFFFFFFFFL) + 0.5) * 0x1p-32;
    }

    /** A whole number below a bound from the low half of such a word. */
    public static int belowFromLow(long word, int bound) {
        return (int) (((word & 0xFFFFFFFFL) * bound) >>> 32);
    }
}
