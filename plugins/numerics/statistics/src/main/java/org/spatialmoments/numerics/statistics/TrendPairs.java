package org.spatialmoments.numerics.statistics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.MathArrays;
import org.spatialmoments.api.Window;

/** Random pairs of places in a window, in rings of distance, with a trend's terms at both. All the species of a pattern share them. */
final class TrendPairs {
    static final int SAMPLES = 1 << 15;
    // Each ring holds twice the volume of the one inside it.
    private static final double GROWTH = 2;

    private final Window window;
    private final UnaryOperator<double[]> terms;
    private final Map<Integer, double[][]> ends = new HashMap<>();
    private double[] places = new double[0];

    TrendPairs(Window window, UnaryOperator<double[]> terms) {
        this.window = window;
        this.terms = terms;
    }

    /** The outer radius of a ring. They count inwards from 0, which reaches to half the shortest side. */
    double radius(int ring) {
        return window.shortestSide() / 2 / Math.pow(GROWTH, (double) ring / window.dimensions());
    }

    /** The terms at the first place of each pair. */
    double[][] firsts() {
        return seconds(Integer.MAX_VALUE);
    }

    /** Those at the second, in one ring, or null where that lies outside the window. */
    synchronized double[][] seconds(int ring) {
        int dimensions = window.dimensions();
        if (places.length == 0) {
            places = window.scatter(SAMPLES, new RandomStream(0, 0));
        }
        return ends.computeIfAbsent(ring, any -> {
            var random = new RandomStream(1, ring);
            double[][] rows = new double[SAMPLES][];
            double[] place = new double[dimensions];
            for (int sample = 0; sample < SAMPLES; sample++) {
                Arrays.setAll(place, axis -> random.nextGaussian());
                double scale = radius(ring)
                        * Math.pow(random.nextDouble(1 / GROWTH, 1), 1.0 / dimensions)
                        / MathArrays.safeNorm(place);
                int at = sample * dimensions;
                Arrays.setAll(place, axis -> places[at + axis] + scale * place[axis]);
                rows[sample] = window.contains(place, 0) ? terms.apply(place) : null;
            }
            return rows;
        });
    }
}
