package org.spatialmoments.analysis.equilibria;

import org.spatialmoments.numerics.equations.PlacedReaction;

/** The few operations on long vectors that Krylov methods need. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    static double[] times(double factor, double[] vector) {
        return plus(new double[vector.length], factor, vector);
    }

    /** first + factor · second, in a new array. */
    static double[] plus(double[] first, double factor, double[] second) {
        double[] sum = first.clone();
        PlacedReaction.add(factor, second, sum);
        return sum;
    }
}
