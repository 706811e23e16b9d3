package org.spatialmoments.maxent;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.spatialmoments.numerics.space.GaussRule;

/**
 * What multiplies Kirkwood's triplet when all sides are at most r0: a factor, times a bracket for each side. The brackets
 * are given at the steps of {@link Lens}, and are all 1 in the simplified form.
 *
 * @param lens the sample of the pair correlation inside the lens
 */
record TripletCorrection(PairTable pairs, double radius, double[] lens, double factor, double[] brackets) {
    private static final int MOST_ROUNDS = 100;
    private static final double SETTLED = 1e-6;

    static TripletCorrection none(PairTable pairs) {
        return simplified(pairs, 0);
    }

    /** Equation 48: the chance that a random pattern leaves the disc empty. */
    static TripletCorrection simplified(PairTable pairs, double radius) {
        double[] ones = new double[pairs.lens().steps + 1];
        Arrays.fill(ones, 1);
        double empty = Math.exp(-pairs.density() * Math.PI * radius * radius);
        return new TripletCorrection(pairs, radius, pairs.lens().sample(pairs, radius), empty, ones);
    }

    /** Equation 50. The triplet density stands on both sides, so it is iterated from the simplified form. */
    static TripletCorrection full(PairTable pairs, double radius, double arena) {
        TripletCorrection empty = simplified(pairs, radius);
        double area = Math.PI * radius * radius;
        double reach = pairs.density() * area * area / arena;
        double[] areas = new double[pairs.lens().rings];
        Arrays.setAll(areas, ring -> 2 * pairs.lens().ring(ring) / pairs.lens().rings);
        double[] plain = empty.weighted(areas);
        double meanPairs = Arrays.stream(plain).sum();
        double[] outside = pairs.lens().sums(pairs.rules().outside().sample(pairs, radius), plain);
        TripletCorrection current = empty;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            // At each step, the mean over the disc of the triplet density, over N times the pair density.
            double[] means = round == 0
                    ? Arrays.stream(empty.uncorrectedInside(areas))
                            .map(sum -> empty.factor * sum)
                            .toArray()
                    : current.inside(areas);
            Arrays.setAll(means, step -> means[step] + outside[step]);
            double meanTriplets = 0;
            for (int ring = 0; ring < pairs.lens().rings; ring++) {
                meanTriplets += plain[ring] * Lens.between(means, pairs.lens().ring(ring));
            }
            double singles = 1 - reach * meanPairs + reach * reach * meanTriplets / 2;
            double[] shares = Arrays.stream(means).map(mean -> 1 - reach * mean).toArray();
            var next = new TripletCorrection(
                    pairs, radius, empty.lens, empty.factor / (singles * singles * singles), shares);
            if (Math.abs(next.factor / current.factor - 1) + Math.abs(next.brackets[0] - current.brackets[0])
                    < SETTLED) {
                return next;
            }
            current = next;
        }
        return new TripletCorrection(pairs, radius, empty.lens, Double.NaN, empty.brackets);
    }

    boolean isValid() {
        return factor > 0 && Arrays.stream(brackets).allMatch(bracket -> bracket > 0);
    }

    /** The multiplier for a triplet with these sides. */
    double at(double first, double second, double third) {
        if (radius == 0 || Math.max(first, Math.max(second, third)) > radius) {
            return 1;
        }
        return factor
                * Lens.between(brackets, first / radius)
                * Lens.between(brackets, second / radius)
                * Lens.between(brackets, third / radius);
    }

    /** At each step, the weighted sum over the lens of the corrected g_ik g_jk. */
    private double[] inside(double[] ringWeights) {
        double[] weights = weighted(ringWeights);
        for (int ring = 0; ring < pairs.lens().rings; ring++) {
            weights[ring] *= Lens.between(brackets, pairs.lens().ring(ring));
        }
        double[] sums = pairs.lens().sums(pairs.lens().times(lens, brackets), weights);
        Arrays.setAll(sums, step -> factor * brackets[step] * sums[step]);
        return sums;
    }

    /** The same sums for Kirkwood's triplet. */
    private double[] uncorrectedInside(double[] ringWeights) {
        return pairs.lens().sums(lens, weighted(ringWeights));
    }

    /** What the correction adds to those sums. */
    double[] added(double[] ringWeights) {
        double[] uncorrected = uncorrectedInside(ringWeights);
        boolean simplified = Arrays.stream(brackets).allMatch(bracket -> bracket == 1);
        double[] corrected = simplified ? uncorrected : inside(ringWeights);
        return IntStream.range(0, uncorrected.length)
                .mapToDouble(step -> corrected[step] * (simplified ? factor : 1) - uncorrected[step])
                .toArray();
    }

    private double[] weighted(double[] ringWeights) {
        double[] weights = new double[pairs.lens().rings];
        for (int ring = 0; ring < weights.length; ring++) {
            weights[ring] = ringWeights[ring] * pairs.at(radius * pairs.lens().ring(ring));
        }
        return weights;
    }

    /** What the correction adds to the mean of T / N³ over two points of a disc. */
    double addedTriplets(double discRadius) {
        GaussRule rule = pairs.rules().triangles();
        double reach = Math.min(radius, discRadius);
        DoubleBinaryOperator overAngles = (far, near) -> {
            DoubleUnaryOperator excess = third -> pairs.at(third) * (at(far, near, third) - 1);
            double widest = Lens.widestAngle(far, near, radius);
            return rule.integrate(angle -> excess.applyAsDouble(Normalisation.thirdSide(far, near, angle)), 0, widest);
        };
        DoubleUnaryOperator overNear =
                far -> rule.integrate(near -> near * pairs.at(near) * overAngles.applyAsDouble(far, near), 0, far);
        double sum = rule.integrate(far -> far * pairs.at(far) * overNear.applyAsDouble(far), 0, reach);
        return discRadius > 0 ? 8 * sum / Math.PI / Math.pow(discRadius, 4) : 0;
    }
}
