package org.spatialmoments.simulation;

import java.util.Arrays;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;

/** A table of upper bounds of a kernel by squared distance, which rejects most proposals without evaluating the kernel. */
final class Squeeze {
    private static final int BINS = 256;

    private final double binsPerSquare;
    private final double[] bounds = new double[BINS + 1];

    Squeeze(Shape kernel) {
        binsPerSquare = BINS / Math.pow(Math.min(1.01 * kernel.reach(1e-4), 4 * kernel.reach(0.5)), 2);
        Arrays.fill(bounds, Double.POSITIVE_INFINITY);
        for (int bin = 0; bin <= BINS && kernel instanceof RadialShape; bin++) {
            double[] near = new double[kernel.dimensions()];
            double[] far = new double[kernel.dimensions()];
            near[0] = Math.sqrt(bin / binsPerSquare);
            far[0] = bin == BINS ? 1e100 : Math.sqrt((bin + 1) / binsPerSquare);
            bounds[bin] = kernel.bound(near, far);
        }
    }

    double bound(double squaredDistance) {
        return bounds[Math.min(BINS, (int) (squaredDistance * binsPerSquare))];
    }
}
