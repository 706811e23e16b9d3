package org.spatialmoments.maxent;

import org.spatialmoments.numerics.space.GaussRule;

/** A rule for integrating over the places of a third point in the unit disc, with the second at each of some distances. */
final class Lens {
    /** The second point lies at 0, 1/steps, …, 1. */
    final int steps;
    /** The third lies in one of so many rings. */
    final int rings;

    private final int angles;
    private final double[] shares;
    private final double[] thirdRoots;
    // The step below each third side, and how far that side lies towards the next.
    private final int[] thirdSteps;
    private final double[] thirdFractions;

    /** The rule for the places within 1 of both points, or else for the rest of the disc. */
    Lens(boolean inside, int steps, int rings, int angles) {
        this.steps = steps;
        this.rings = rings;
        this.angles = angles;
        shares = new double[(steps + 1) * rings * angles];
        thirdRoots = new double[shares.length];
        thirdSteps = new int[shares.length];
        thirdFractions = new double[shares.length];
        GaussRule rule = GaussRule.of(angles);
        for (int at = 0; at < shares.length; at++) {
            int step = at / angles / rings;
            double second = (double) step / steps;
            double third = ring(at / angles % rings);
            double limit = widestAngle(second, third, 1);
            double span = inside ? limit : Math.PI - limit;
            shares[at] = rule.weights()[at % angles] * span / Math.PI;
            thirdRoots[at] = Math.sqrt(
                    Normalisation.thirdSide(second, third, (inside ? 0 : limit) + span * rule.nodes()[at % angles]));
            double place = Math.min(1, thirdRoots[at] * thirdRoots[at]) * steps;
            thirdSteps[at] = Math.min((int) place, steps - 1);
            thirdFractions[at] = place - thirdSteps[at];
        }
    }

    /** The middle of a ring. */
    double ring(int index) {
        return (index + 0.5) / rings;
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
    double[] sums(double[] sample, double[] ringWeights) {
        double[] sums = new double[steps + 1];
        for (int step = 0; step <= steps; step++) {
            double sum = 0;
            for (int ring = 0; ring < rings; ring++) {
                double mean = 0;
                for (int angle = 0; angle < angles; angle++) {
                    mean += sample[(step * rings + ring) * angles + angle];
                }
                sum += ringWeights[ring] * mean;
            }
            sums[step] = sum;
        }
        return sums;
    }

    /** Interpolates values at the steps. */
    static double between(double[] values, double distance) {
        double place = Math.min(1, distance) * (values.length - 1);
        int step = Math.min((int) place, values.length - 2);
        return values[step] + (place - step) * (values[step + 1] - values[step]);
    }
}
