package org.spatialmoments.simulation.sampling;

import java.util.random.RandomGenerator;

/** Directions u of density ∝ exp(B · u): the von Mises–Fisher distribution. */
public final class VonMisesFisher {
    private VonMisesFisher() {}

    public static double length(double[] vector) {
        double squared = 0;
        for (double component : vector) {
            squared += component * component;
        }
        return Math.sqrt(squared);
    }

    /** Turns a displacement of uniform direction into one of the same length, biased by a gradient. */
    public static void turn(double[] displacement, double[] gradient, RandomGenerator random) {
        double kappa = length(gradient);
        double distance = length(displacement);
        if (!(kappa > 1e-100)) {
            return;
        }
        double cosine = cosine(displacement.length, kappa, random);
        // What is left of a uniform direction, without its part along the gradient, is uniform round the gradient.
        double along = 0;
        for (int axis = 0; axis < gradient.length; axis++) {
            along += displacement[axis] * gradient[axis] / kappa;
        }
        for (int axis = 0; axis < gradient.length; axis++) {
            displacement[axis] -= along * gradient[axis] / kappa;
        }
        double rest = length(displacement);
        double across = rest > 0 ? Math.sqrt(1 - cosine * cosine) / rest : 0;
        for (int axis = 0; axis < gradient.length; axis++) {
            displacement[axis] = distance * (cosine * gradient[axis] / kappa + across * displacement[axis]);
        }
    }

    private static double cosine(int dimensions, double kappa, RandomGenerator random) {
        if (dimensions == 1) {
            return random.nextDouble() * (1 + Math.exp(-2 * kappa)) < 1 ? 1 : -1;
        }
        if (dimensions == 3) {
            return Math.max(-1, 1 + Math.log1p(random.nextDouble() * Math.expm1(-2 * kappa)) / kappa);
        }
        // Rejection from a uniform angle, or from a normal one, since 1 − cos θ ≥ 2 θ² / π² (Jordan's inequality).
        while (true) {
            double normal = kappa > 1 ? random.nextGaussian() : 0;
            double angle = Math.PI * (kappa > 1 ? normal / (2 * Math.sqrt(kappa)) : random.nextDouble());
            double halfSine = Math.sin(angle / 2);
            if (Math.abs(angle) <= Math.PI
                    && random.nextExponential() > 2 * kappa * halfSine * halfSine - normal * normal / 2) {
                return Math.cos(angle);
            }
        }
    }
}
