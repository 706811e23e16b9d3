package org.spatialmoments.simulation;

import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.RandomStream;

/** Displacements from a kernel, drawn some at a time, so that the draws overlap and no birth waits for one. */
final class Moves {
    private static final int AT_ONCE = 32;

    private final Shape kernel;
    private final int dimensions;
    private final double sidesPerLength;
    private final double[][] drawn = new double[AT_ONCE][3];
    private final double[] turned;
    private final long[] stock;
    private int left;

    Moves(Shape kernel, Window torus) {
        this.kernel = kernel;
        dimensions = torus.dimensions();
        sidesPerLength = 1 / torus.length(0);
        turned = new double[dimensions];
        stock = new long[AT_ONCE * dimensions];
    }

    /** Puts an individual at the next displacement from another. */
    void apply(long[] from, long[] individual, RandomStream random) {
        if (left == 0) {
            refill(random);
        }
        left -= dimensions;
        individual[0] = Individuals.sum(from[0], stock[left]);
        if (dimensions > 1) {
            individual[1] = Individuals.sum(from[1], stock[left + 1]);
        }
        if (dimensions > 2) {
            individual[2] = Individuals.sum(from[2], stock[left + 2]);
        }
    }

    /** The same, in a direction that a gradient biases. */
    void applyTurned(long[] from, long[] individual, double[] gradient, RandomStream random) {
        kernel.sample(random, turned);
        Steering.turn(turned, gradient, random);
        for (int axis = 0; axis < dimensions; axis++) {
            individual[axis] = Individuals.sum(from[axis], Individuals.coordinate(turned[axis] * sidesPerLength));
        }
    }

    private void refill(RandomStream random) {
        for (double[] displacement : drawn) {
            kernel.sample(random, displacement);
        }
        for (int axis = 0; axis < dimensions; axis++) {
            for (int i = 0; i < AT_ONCE; i++) {
                stock[i * dimensions + axis] = Individuals.coordinate(drawn[i][axis] * sidesPerLength);
            }
        }
        left = stock.length;
    }
}
