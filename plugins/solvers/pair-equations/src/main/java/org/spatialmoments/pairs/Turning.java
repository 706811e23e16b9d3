package org.spatialmoments.pairs;

import java.util.Arrays;
import java.util.Map;
import org.spatialmoments.numerics.equations.PlacedBias;
import org.spatialmoments.numerics.space.GaussRule;
import org.spatialmoments.numerics.space.Space;
import org.spatialmoments.numerics.triplets.TripletIntegral;

/**
 * What a bias does to the pairs of arrivals with a watcher. The gradient's mean points along the line to the watcher: it is the
 * watcher's own pull, and that of the others, which the closure gives. Round that mean it is taken for normal, with the variance
 * that Poisson neighbours would give it.
 */
record Turning(Space space, TripletIntegral integral, int dimensions) {
    private static final int FRACTION_DEPTH = 24;

    double[] drift(PlacedBias bias, Sites subjects, Sites attempts, int watcher, double[] densities) {
        double[] gradient = new double[space.size()];
        if (!(subjects.density() > TripletIntegral.ABSENT && densities[watcher] > TripletIntegral.ABSENT)) {
            return gradient;
        }
        subjects.centre(integral, bias.pressure());
        double variance = 0;
        for (Map.Entry<Integer, double[]> entry : bias.pulls().entrySet()) {
            double[] pull = entry.getValue();
            double[] others = integral.towardsWatcher(watcher, entry.getKey(), pull);
            double[] intensity = subjects.intensity(entry.getKey(), densities);
            for (int node = 0; node < gradient.length; node++) {
                gradient[node] += (entry.getKey() == watcher ? pull[node] : 0)
                        + others[node] / subjects.pairsAtLeast(watcher, densities, node);
                variance += space.volume(node) * Math.max(0, intensity[node]) * pull[node] * pull[node] / dimensions;
            }
        }
        double deviation = Math.sqrt(variance);
        Arrays.setAll(gradient, node -> meanCosine(gradient[node], deviation));
        double[] pairs = new double[gradient.length];
        Arrays.setAll(pairs, node -> attempts.pairs(watcher, densities, node));
        return bias.turned(pairs, gradient);
    }

    /** The mean cosine of a step's angle with the mean gradient. The noise across that line is taken at its mean square. */
    private double meanCosine(double mean, double deviation) {
        double across = (dimensions - 1) * deviation * deviation;
        return GaussRule.normalMean(
                along -> along * resultantPerUnit(Math.sqrt(along * along + across)), mean, deviation);
    }

    /** The mean cosine under the density exp(κ cos θ), over κ. It is a ratio of Bessel functions, here as a continued fraction. */
    private double resultantPerUnit(double kappa) {
        // The fraction's tail is started from its own limit, so that a large κ needs no more terms.
        double half = dimensions / 2.0 + FRACTION_DEPTH - 0.5;
        double ratio = 1 / (half + Math.hypot(half, kappa));
        for (int term = FRACTION_DEPTH - 1; term >= 0; term--) {
            ratio = 1 / (dimensions + 2 * term + kappa * kappa * ratio);
        }
        return ratio;
    }
}
