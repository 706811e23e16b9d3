package org.spatialmoments.numerics.space;

/** Arithmetic on fields and other long vectors, without the copies that a matrix library would make. */
public final class Vectors {
    private Vectors() {}

    /** sum += factor · term, which BLAS calls axpy. */
    public static void addScaled(double factor, double[] term, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }

    public static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    public static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    public static double[] times(double factor, double[] vector) {
        return plus(new double[vector.length], factor, vector);
    }

    /** first + factor · second, in a new array. */
    public static double[] plus(double[] first, double factor, double[] second) {
        double[] sum = first.clone();
        addScaled(factor, second, sum);
        return sum;
    }
}
