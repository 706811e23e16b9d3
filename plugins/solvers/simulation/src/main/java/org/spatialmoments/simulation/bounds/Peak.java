package org.spatialmoments.simulation.bounds;

/**
 * Where an envelope is cut off. Under the ceiling, pairs are found by thinning. What lies above it, a pole or a sharp peak on
 * which thinning would waste its steps, acts only between close pairs, which get {@link PairClocks}.
 *
 * @param range the half-width of the cube outside which the envelope stays under the ceiling; 0 if it does everywhere
 */
public record Peak(double range, double ceiling) {
    // Multiples of an individual's turnover: a peak rate above the first is cut down to the second.
    private static final double SHARP = 8;
    private static final double KEPT = 1;
    private static final double MOST_CLOSE_NEIGHBOURS = 2;

    /** For an envelope whose height at an individual's turnover is given, among partners of some density. */
    public static Peak of(Envelope envelope, double turnoverHeight, double density, double side) {
        if (envelope.boundBeyond(0) <= SHARP * turnoverHeight) {
            return new Peak(0, Double.POSITIVE_INFINITY);
        }
        double low = 0;
        double high = Math.min(side, Math.pow(MOST_CLOSE_NEIGHBOURS / density, 1.0 / envelope.dimensions())) / 2;
        while (high - low > 1e-3 * high && high > 1e-15 * side) {
            double middle = (low + high) / 2;
            if (envelope.boundBeyond(middle) > KEPT * turnoverHeight) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return new Peak(high, envelope.boundBeyond(high));
    }

    public boolean exists() {
        return range > 0;
    }
}
