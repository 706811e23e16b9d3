package org.spatialmoments.numerics.statistics;

import org.spatialmoments.api.Window;

/**
 * Points that fill a cube evenly: a rank-1 lattice (Sloan and Joe 1994). No two share a coordinate, so n of them find a step
 * across any axis to 1 / n. They are symmetric about the centre, so their mean of a linear function is exact.
 */
public final class EvenPoints {
    private static final double[] STRIDES = {0, 0.381966, 0.292893};

    private EvenPoints() {}

    /** A coordinate, from 0 to 1, of one of so many points. Their number must be a power of 2. */
    public static double share(int point, int count, int axis) {
        long stride = (long) (STRIDES[axis] * count) | 1;
        return ((point * stride + stride / 2) % count + 0.5) / count;
    }

    /** Puts a place at one of so many points in a box. */
    public static void place(Window box, int point, int count, double[] place) {
        for (int axis = 0; axis < place.length; axis++) {
            place[axis] = box.lower(axis) + box.length(axis) * share(point, count, axis);
        }
    }
}
