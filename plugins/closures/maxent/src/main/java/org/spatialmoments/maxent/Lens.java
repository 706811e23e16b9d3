package org.spatialmoments.maxent;

import org.spatialmoments.numerics.GaussRule;

/** A rule for integrating over the places of a third point in the unit disc, with the second at each of some distances. */
final class Lens {
    /** The second point lies at 0, 1/STEPS, …, 1. */
    static final int STEPS = 12;

    /** The third lies in one of so many rings. */
    static final int RINGS = 24;

    /** The places within 1 of both points. */
    static final Lens INSIDE = new Lens(true);

    /** The rest of the disc. */
    static final Lens OUTSIDE = new Lens(false);

    private static final int ANGLES = 3;

    private final double[] shares = new double[(STEPS + 1) * RINGS * ANGLES];
    private final double[] thirdRoots = new double[shares.length];
    // The step below each third side, and how far that side lies towards the next.
    private final int[] thirdSteps = new int[shares.length];
    private final double[] thirdFractions = new double[shares.length];

    private Lens(boolean inside) {
        GaussRule rule = GaussRule.of(ANGLES);
        for (int at = 0; at < shares.length; at++) {
            int step = at / ANGLES / RINGS;
            double second = (double) step / STEPS;
            double third = ring(at / ANGLES % RINGS);
            double limit = widestAngle(second, third, 1);
            double span = inside ? limit : Math.PI - limit;
            shares[at] = rule.weights()[at % ANGLES] * span / Math.PI;
            thirdRoots[at] = Math.sqrt(
                    Normalisation.thirdSide(second, third, (inside ? 0 : limit) + span * rule.nodes()[at % ANGLES]));
            double place = Math.min(1, thirdRoots[at] * thirdRoots[at]) * STEPS;
            thirdSteps[at] = Math.min((int) place, STEPS - 1);
            thirdFractions[at] = place - thirdSteps[at];
        }
    }

    /** The middle of a ring. */
    static double ring(int index) {
        return (index + 0.5) / RINGS;
    }

    /** The widest angle between two sides that keeps the third within a length. */
    static double widestAngle(double first, double second, double length) {
        return first + second <= length
                ? Math.PI
                : Math.acos(Math.min(1, (first * first + second * second - length * length) / (2 * first * second)));
    }

    /** The pair correlation along the third side at each node, on a disc of some radius, times the node's share of the angle. */
    double[] sample(PairTable pairs, double radius) {
        double root = Math.sqrt(radius);
        double[] sample = new double[shares.length];
        for (int at = 0; at < sample.length; at++) {
            sample[at] = shares[at] * pairs.atRoot(root * thirdRoots[at]);
        }
        return sample;
    }

    /** A sample times a function of the third side, which is given at the steps. */
    double[] times(double[] sample, double[] function) {
        double[] product = new double[sample.length];
        for (int at = 0; at < product.length; at++) {
            double below = function[thirdSteps[at]];
            product[at] = sample[at] * (below + thirdFractions[at] * (function[thirdSteps[at] + 1] - below));
        }
        return product;
    }

    /** At each step, the sum over rings of a weight times the sample's mean over the angle. */
    static double[] sums(double[] sample, double[] ringWeights) {
        double[] sums = new double[STEPS + 1];
        for (int step = 0; step <= STEPS; step++) {
            double sum = 0;
            for (int ring = 0; ring < RINGS; ring++) {
                double mean = 0;
                for (int angle = 0; angle < ANGLES; angle++) {
                    mean += sample[(step * RINGS + ring) * ANGLES + angle];
                }
                sum += ringWeights[ring] * mean;
            }
            sums[step] = sum;
        }
        return sums;
    }

    /** Interpolates values at the steps. */
    static double between(double[] values, double distance) {
        double place = Math.min(1, distance) * STEPS;
        int step = Math.min((int) place, STEPS - 1);
        return values[step] + (place - step) * (values[step + 1] - values[step]);
    }
}
