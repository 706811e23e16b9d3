package org.spatialmoments.numerics.statistics;

import java.util.Arrays;

/** Finds a distance's place among rising bounds in about one step, through a table. */
public final class Bins {
    private static final int SLOTS = 4096;

    private final double[] bounds;
    private final double scale;
    private final int[] guide = new int[SLOTS + 1];

    public Bins(double[] rising) {
        bounds = Arrays.copyOf(rising, rising.length + 1);
        bounds[rising.length] = Double.POSITIVE_INFINITY;
        scale = SLOTS / Math.max(rising[rising.length - 1], Double.MIN_NORMAL * SLOTS);
        int index = 0;
        for (int slot = 0; slot <= SLOTS; slot++) {
            while (bounds[index] * scale < slot) {
                index++;
            }
            guide[slot] = index;
        }
    }

    /** The index of the first bound that is no less than the distance, or the number of bounds if there is none. */
    public int firstAtLeast(double distance) {
        int index = guide[Math.min(SLOTS, (int) (distance * scale))];
        while (bounds[index] < distance) {
            index++;
        }
        return index;
    }
}
