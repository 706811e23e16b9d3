package org.spatialmoments.numerics.space;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss–Legendre nodes and weights on [0, 1]. The arrays are shared: don't change them. */
public record GaussRule(double[] nodes, double[] weights) {
    private static final Map<Integer, GaussRule> KNOWN = new ConcurrentHashMap<>();

    public static GaussRule of(int points) {
        return KNOWN.computeIfAbsent(points, GaussRule::compute);
    }

    private static GaussRule compute(int points) {
        // A factory caches its rules without a lock, so none is shared.
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(points, 0, 1);
        return new GaussRule(
                IntStream.range(0, points).mapToDouble(rule::getPoint).toArray(),
                IntStream.range(0, points).mapToDouble(rule::getWeight).toArray());
    }

    public int size() {
        return nodes.length;
    }

    public double integrate(DoubleUnaryOperator function, double from, double to) {
        double sum = 0;
        for (int i = 0; i < nodes.length; i++) {
            sum += weights[i] * function.applyAsDouble(from + nodes[i] * (to - from));
        }
        return sum * (to - from);
    }

    /** A function's mean under a normal distribution, by the Gauss–Hermite rule of five nodes. */
    public static double normalMean(DoubleUnaryOperator function, double mean, double deviation) {
        double sum = 8.0 / 15 * function.applyAsDouble(mean);
        for (int sign = -1; sign <= 1; sign += 2) {
            double node = deviation * Math.sqrt(5 + sign * Math.sqrt(10));
            sum += (7 - 2 * sign * Math.sqrt(10))
                    / 60
                    * (function.applyAsDouble(mean - node) + function.applyAsDouble(mean + node));
        }
        return sum;
    }
}
