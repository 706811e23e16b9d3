package org.spatialmoments.simulation.bounds;

import org.spatialmoments.api.Interval;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;

/**
 * The least and the greatest of a kernel in bins of squared distance: Marsaglia's (1977) squeeze, which settles most comparisons without
 * the kernel's value. The last bin is open. A kernel that depends on direction has only that, and no bounds in it.
 */
public final class KernelTable {
    private static final int BINS = 1024;
    private static final double MARGIN = 1e-3;

    private final double binsPerSquare;
    // The table is in this unit, so that a float suits it in any unit of length.
    private final double unit;
    private final float[] bounds;

    public KernelTable(Shape kernel) {
        if (kernel instanceof RadialShape radial) {
            double range = Math.min(1.01 * kernel.reach(1e-4), 4 * kernel.reach(0.5));
            binsPerSquare = BINS / (range * range);
            unit = Math.pow(range, -kernel.dimensions());
            bounds = tabulate(radial);
        } else {
            binsPerSquare = 0;
            unit = 1;
            bounds = new float[] {0, Float.POSITIVE_INFINITY};
        }
    }

    private float[] tabulate(RadialShape radial) {
        float[] table = new float[2 * BINS + 2];
        double[] edges =
                radial.edges().stream().mapToDouble(Double::doubleValue).toArray();
        double[] near = new double[radial.dimensions()];
        double[] far = new double[radial.dimensions()];
        for (int bin = 0; bin <= BINS; bin++) {
            near[0] = Math.sqrt(bin / binsPerSquare) * (1 - 1e-6);
            far[0] = bin == BINS ? 1e100 : Math.sqrt((bin + 1) / binsPerSquare) * (1 + 1e-6);
            double first = radial.density(near[0]);
            double middle = radial.density((near[0] + far[0]) / 2);
            double last = radial.density(far[0]);
            var sampled =
                    new double[] {Math.min(first, Math.min(middle, last)), Math.max(first, Math.max(middle, last))};
            double bound = radial.bound(near, far);
            // Three samples stand for a bin only where the kernel's own bound confirms that it is nearly flat.
            boolean smooth = bin < BINS && bound < 1.1 * sampled[0];
            for (double edge : edges) {
                smooth &= edge < near[0] || edge > far[0];
            }
            Interval range = smooth
                    ? radial.enclose(near[0], far[0]).orElse(new Interval(sampled[0], sampled[1]))
                    : new Interval(0, bound);
            table[2 * bin] = (float) (range.low() * (1 - MARGIN) / unit);
            table[2 * bin + 1] = bound == 0 ? 0 : Math.nextUp((float) (range.high() * (1 + MARGIN) / unit));
        }
        return table;
    }

    public boolean isRadial() {
        return binsPerSquare > 0;
    }

    public int binOf(double squaredDistance) {
        return 2 * Math.min(BINS, (int) (squaredDistance * binsPerSquare));
    }

    public double least(int bin) {
        return unit * bounds[bin];
    }

    public double greatest(int bin) {
        return unit * bounds[bin + 1];
    }
}
