package org.spatialmoments.numerics.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.Window;

/**
 * The covariance of a trend's coefficients in a pattern that isn't Poisson (Waagepetersen 2007). With S for that of a Poisson pattern,
 * z for the terms and λ for the intensity, it is
 *
 * <pre>  S + S [Σ (g − 1) M] S,   where M = ∫∫ z(u) z(v)ᵀ λ(u) λ(v) du dv over the pairs in one ring of distance.</pre>
 *
 * <p>A ring's g is its pairs over the first entry of its M, which needs no edge correction. Far rings add only noise, so the sum runs to
 * the last in which g clearly differs from 1, and on from there while g stays a standard error to that side of it.
 */
final class Sandwich {
    // The innermost ring, which is a ball, expects about so many pairs.
    private static final double FIRST_PAIRS = 20;
    private static final double CLEAR = 3;
    // Edges and the trend give some points more neighbours than others, with about this squared coefficient of
    // variation.
    private static final double UNEVEN = 0.25;
    // The pairs that are counted, by taking only some points as centres.
    private static final double MOST_PAIRS = 3e7;
    // However regular a pattern seems, each variance keeps this share of a Poisson pattern's.
    private static final double LEAST = 0.05;

    /** @param counted the share of the points that were centres */
    private record Shell(double pairs, double counted, RealMatrix moment) {
        double expected() {
            return moment.getEntry(0, 0);
        }
    }

    private final Window window;
    private final TrendPairs sampled;
    private final double[] points;
    private final ToDoubleFunction<double[]> intensity;
    private final RealMatrix poisson;
    private final int count;
    private final int samples;

    Sandwich(
            Window window,
            TrendPairs sampled,
            double[] points,
            ToDoubleFunction<double[]> intensity,
            RealMatrix poisson) {
        this.window = window;
        this.sampled = sampled;
        this.points = points;
        this.intensity = intensity;
        this.poisson = poisson;
        count = points.length / window.dimensions();
        samples = (int) Math.min(TrendPairs.SAMPLES, 2000 + 30L * count);
    }

    RealMatrix covariance() {
        List<Shell> shells = reaching(shells());
        RealMatrix information = MatrixUtils.inverse(poisson);
        RealMatrix covariance = poisson;
        for (int pass = 0; pass < 2; pass++) {
            // The fitted intensity follows the pattern a little, and so explains this share of pairs at every distance.
            double absorbed = information.multiply(covariance).getTrace() / count;
            RealMatrix excess = shells.stream()
                    .map(shell -> shell.moment.scalarMultiply(shell.pairs * (1 + absorbed) / shell.expected() - 1))
                    .reduce(poisson.scalarMultiply(0), RealMatrix::add);
            covariance = poisson.add(poisson.multiply(excess).multiply(poisson));
        }
        double least = Arrays.stream(new EigenDecomposition(relative(covariance)).getRealEigenvalues())
                .min()
                .orElseThrow();
        return covariance.add(poisson.scalarMultiply(Math.max(0, LEAST - least)));
    }

    /** In coordinates in which that of a Poisson pattern is the identity. */
    private RealMatrix relative(RealMatrix covariance) {
        RealMatrix root = MatrixUtils.inverse(new CholeskyDecomposition(symmetric(poisson), 1, 0).getL());
        return symmetric(root.multiply(covariance).multiply(root.transpose()));
    }

    private static RealMatrix symmetric(RealMatrix matrix) {
        return matrix.add(matrix.transpose()).scalarMultiply(0.5);
    }

    /** The count of pairs varies by the square of the variance that the rings so far give to a count of points. */
    private List<Shell> reaching(List<Shell> shells) {
        int last = 0;
        double dispersion = 1;
        for (int at = 0; at < shells.size(); at++) {
            Shell shell = shells.get(at);
            double excess = shell.pairs - shell.expected();
            double noise = Math.hypot(
                    dispersion * Math.sqrt(2 * shell.expected()),
                    shell.expected()
                            * Math.sqrt(1.0 / samples + (dispersion * UNEVEN + 1 / shell.counted - 1) / count));
            if (Math.abs(excess) > CLEAR * noise
                    || (at == last + 1
                            && excess
                                            * Math.signum(shells.get(last).pairs
                                                    - shells.get(last).expected())
                                    > noise)) {
                last = at;
                dispersion = Math.max(
                        1,
                        1
                                + shells.subList(0, at + 1).stream()
                                                .mapToDouble(each -> each.pairs - each.expected())
                                                .sum()
                                        / count);
            }
        }
        return shells.subList(0, Math.min(shells.size(), last + 1));
    }

    /** From the innermost outwards. */
    private List<Shell> shells() {
        int innermost = 0;
        while (expectedWithin(innermost + 1) >= FIRST_PAIRS) {
            innermost++;
        }
        double[] weights = Arrays.stream(sampled.firsts(), 0, samples)
                .mapToDouble(intensity)
                .toArray();
        var shells = new ArrayList<Shell>();
        for (int ring = innermost; ring >= 0; ring--) {
            double inner = ring == innermost ? 0 : sampled.radius(ring + 1);
            double volume =
                    Ball.volume(window.dimensions(), sampled.radius(ring)) - Ball.volume(window.dimensions(), inner);
            int stride = (int) Math.min(count, 1 + expectedWithin(ring) / MOST_PAIRS);
            shells.add(new Shell(
                    pairs(inner, sampled.radius(ring), stride),
                    1.0 / stride,
                    moment(weights, sampled.seconds(ring)).scalarMultiply(volume)));
        }
        shells.removeIf(shell -> !(shell.expected() > 0));
        return shells;
    }

    private double expectedWithin(int ring) {
        return (double) count * count * Ball.volume(window.dimensions(), sampled.radius(ring)) / window.volume();
    }

    private double pairs(double inner, double outer, int stride) {
        var neighbours = new Neighbours(window, points, outer);
        int[] order = neighbours.inOrder();
        long pairs = 0;
        int centres = 0;
        for (int at = 0; at < count; at += stride, centres++) {
            for (int hit = neighbours.around(points, order[at]) - 1; hit >= 0; hit--) {
                pairs += neighbours.squaredDistance(hit) > inner * inner || inner == 0 ? 1 : 0;
            }
        }
        return (double) (pairs - (inner == 0 ? centres : 0)) * count / centres;
    }

    /** M over the ring's volume. The intensity's sum over the samples is held to its integral, which is the count. */
    private RealMatrix moment(double[] weights, double[][] seconds) {
        double[][] firsts = sampled.firsts();
        int terms = poisson.getRowDimension();
        double[][] sums = new double[terms][terms];
        for (int sample = 0; sample < samples; sample++) {
            double weight = seconds[sample] == null ? 0 : weights[sample] * intensity.applyAsDouble(seconds[sample]);
            for (int i = 0; i < terms && weight > 0; i++) {
                for (int j = 0; j < terms; j++) {
                    sums[i][j] += weight * firsts[sample][i] * seconds[sample][j];
                }
            }
        }
        return symmetric(MatrixUtils.createRealMatrix(sums)).scalarMultiply(count / StatUtils.sum(weights));
    }
}
