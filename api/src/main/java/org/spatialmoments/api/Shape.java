package org.spatialmoments.api;

import java.util.random.RandomGenerator;

/**
 * A kernel with its arguments given: a probability density of displacements. Only kernels that depend
 * on direction implement it; the others are a {@link RadialShape}.
 */
public interface Shape {
    int dimensions();

    double density(double[] displacement);

    /** An upper bound of the density in a box. The tighter it is, the faster simulation runs. */
    double bound(double[] lower, double[] upper);

    /** Draws a displacement into the first {@link #dimensions} places of an array. */
    void sample(RandomGenerator random, double[] displacement);

    /** Draws so many displacements, into an array for each axis. */
    default void sample(RandomGenerator random, int count, double[][] byAxis) {
        double[] displacement = new double[dimensions()];
        for (int i = 0; i < count; i++) {
            sample(random, displacement);
            for (int axis = 0; axis < displacement.length; axis++) {
                byAxis[axis][i] = displacement[axis];
            }
        }
    }

    /** A distance beyond which lies no more than the given share of the weight. */
    double reach(double tail);

    /** The length of the finest feature that a grid must resolve: about one standard deviation along an axis. */
    double detail();
}
