package org.spatialmoments.maxent;

import java.util.function.DoubleUnaryOperator;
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

    /** The sum over rings of a weight times the mean over the angle of a function, which takes the root of the third side. */
    double integrate(int step, double[] ringWeights, DoubleUnaryOperator atRoot) {
        double sum = 0;
        for (int ring = 0; ring < RINGS; ring++) {
            double mean = 0;
            int first = (step * RINGS + ring) * ANGLES;
            for (int at = first; at < first + ANGLES; at++) {
                mean += shares[at] * atRoot.applyAsDouble(thirdRoots[at]);
            }
            sum += ringWeights[ring] * mean;
        }
        return sum;
    }

    /** The same for the pair correlation alone, on a disc whose radius has this square root. */
    double kirkwood(int step, double[] ringWeights, PairTable pairs, double root) {
        return integrate(step, ringWeights, third -> pairs.atRoot(root * third));
    }

    /** Interpolates values at the steps. */
    static double between(double[] values, double distance) {
        double place = Math.min(1, distance) * STEPS;
        int step = Math.min((int) place, STEPS - 1);
        return values[step] + (place - step) * (values[step + 1] - values[step]);
    }
}
