package org.spatialmoments.simulation.bounds;

import java.util.Arrays;

/** A table of bounds of an envelope by squared distance, which rejects most pairs without evaluating a kernel: Marsaglia's (1977) squeeze, from above. */
public final class Squeeze {
    private static final int BINS = 256;

    private final double binsPerSquare;
    private final double[] bounds = new double[BINS + 1];

    public Squeeze(Envelope envelope) {
        binsPerSquare = BINS / Math.pow(Math.min(1.01 * envelope.reach(1e-4), 4 * envelope.reach(0.5)), 2);
        Arrays.fill(bounds, Double.POSITIVE_INFINITY);
        boolean isotropic = envelope.isIsotropic();
        for (int bin = 0; bin <= BINS && isotropic; bin++) {
            double[] near = new double[envelope.dimensions()];
            double[] far = new double[envelope.dimensions()];
            near[0] = Math.sqrt(bin / binsPerSquare);
            far[0] = bin == BINS ? 1e100 : Math.sqrt((bin + 1) / binsPerSquare);
            bounds[bin] = envelope.bound(near, far);
        }
    }

    public double bound(double squaredDistance) {
        return bounds[(int) Math.min(BINS, (long) (squaredDistance * binsPerSquare))];
    }
}
