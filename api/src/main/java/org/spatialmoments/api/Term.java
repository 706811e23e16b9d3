package org.spatialmoments.api;

/** The product weight · g_ij^ij · g_ik^ik · g_jk^jk. */
public record Term(double weight, double ij, double ik, double jk) {
    /** A pair correlation to a power. Under a fractional power, rounding below 0 counts as 0. */
    public static double power(double correlation, double exponent) {
        if (exponent == 0 || exponent == 1) {
            return exponent == 0 ? 1 : correlation;
        }
        return Math.pow(exponent == Math.rint(exponent) ? correlation : Math.max(0, correlation), exponent);
    }

    public double at(double gij, double gik, double gjk) {
        return weight * power(gij, ij) * power(gik, ik) * power(gjk, jk);
    }
}
