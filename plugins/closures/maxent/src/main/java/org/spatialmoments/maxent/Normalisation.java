package org.spatialmoments.maxent;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.spatialmoments.numerics.space.GaussRule;

/**
 * Equation 47, divided by N² |A|: mean(g − 1) − N |A| mean(T / N³ − 1) / 3 = 0, with the means over one and two points of a
 * disc A round the first.
 */
final class Normalisation {
    private static final int SEARCH_STEPS = 20;

    private final GaussRule farRule;
    private final GaussRule nearRule;
    private final int angles;
    // On the unit disc, the square roots of the distances to the farther point and to the nearer, and between them.
    private final double[] farRoots;
    private final double[] nearRoots;
    private final double[] thirdRoots;

    /** With so many nodes for the farther point, and for each of the nearer one's distance and angle. */
    Normalisation(int farNodes, int nearNodes) {
        farRule = GaussRule.of(farNodes);
        nearRule = GaussRule.of(nearNodes);
        angles = nearNodes;
        farRoots = Arrays.stream(farRule.nodes()).map(Math::sqrt).toArray();
        nearRoots = new double[farNodes * nearNodes];
        thirdRoots = new double[nearRoots.length * angles];
        for (int pair = 0; pair < nearRoots.length; pair++) {
            double far = farRule.nodes()[pair / nearNodes];
            double near = far * nearRule.nodes()[pair % nearNodes];
            nearRoots[pair] = Math.sqrt(near);
            for (int angle = 0; angle < angles; angle++) {
                thirdRoots[pair * angles + angle] = Math.sqrt(thirdSide(far, near, Math.PI * (angle + 0.5) / angles));
            }
        }
    }

    static double thirdSide(double first, double second, double angle) {
        return Math.sqrt(first * first + second * second - 2 * first * second * Math.cos(angle));
    }

    /** The largest root, given what a correction adds to the mean of T / N³ over the disc of each radius. */
    static OptionalDouble largestRoot(PairTable pairs, DoubleUnaryOperator added) {
        DoubleUnaryOperator balance =
                radius -> pairs.rules().normalisation().balance(pairs, radius, added.applyAsDouble(radius));
        double above = balance.applyAsDouble(searched(pairs, SEARCH_STEPS));
        for (int step = SEARCH_STEPS - 1; step >= 0; step--) {
            double value = balance.applyAsDouble(searched(pairs, step));
            if (value * above < 0) {
                return OptionalDouble.of(
                        between(balance, searched(pairs, step), value, searched(pairs, step + 1), above));
            }
            above = value;
        }
        return OptionalDouble.empty();
    }

    /** How many roots there are with Kirkwood's triplet. */
    static long rootCount(PairTable pairs) {
        double[] values = IntStream.rangeClosed(0, SEARCH_STEPS)
                .mapToDouble(step -> pairs.rules().normalisation().balance(pairs, searched(pairs, step), 0))
                .toArray();
        return IntStream.range(0, SEARCH_STEPS)
                .filter(step -> values[step] * values[step + 1] < 0)
                .count();
    }

    private static double searched(PairTable pairs, int step) {
        double share = (double) step / SEARCH_STEPS;
        return pairs.largestRadius() * share * Math.sqrt(share);
    }

    /** The solver starts from the secant, and is spared the two values that are known. */
    private static double between(DoubleUnaryOperator balance, double low, double atLow, double high, double atHigh) {
        double secant = atLow / (atLow - atHigh);
        // It refuses to start at an end, where rounding or a trial step's overflow can put the secant.
        double share = secant > 1e-6 && secant < 1 - 1e-6 ? secant : 0.5;
        UnivariateFunction known =
                radius -> radius == low ? atLow : radius == high ? atHigh : balance.applyAsDouble(radius);
        return new BrentSolver(1e-9, 1e-12 * high, 0).solve(200, known, low, high, low + (high - low) * share);
    }

    private double balance(PairTable pairs, double radius, double added) {
        double root = Math.sqrt(radius);
        double pairMean = 0;
        double tripletMean = added;
        for (int far = 0; far < farRule.size(); far++) {
            double inner = 0;
            double gFar = pairs.atRoot(root * farRoots[far]);
            for (int near = 0; near < nearRule.size(); near++) {
                int pair = far * nearRule.size() + near;
                double third = 0;
                for (int angle = pair * angles; angle < (pair + 1) * angles; angle++) {
                    third += pairs.atRoot(root * thirdRoots[angle]);
                }
                inner += 2
                        * nearRule.weights()[near]
                        * nearRule.nodes()[near]
                        * (gFar * pairs.atRoot(root * nearRoots[pair]) * third / angles - 1);
            }
            double x = farRule.nodes()[far];
            pairMean += 2 * farRule.weights()[far] * x * (gFar - 1);
            tripletMean += 4 * farRule.weights()[far] * x * x * x * inner;
        }
        return pairMean - pairs.density() * Math.PI * radius * radius * tripletMean / 3;
    }
}
