package org.spatialmoments.api;

import java.util.random.RandomGenerator;

/**
 * Uniform over the whole torus. In the unbounded space of equations it is a kernel of infinite range, which sees the mean
 * density and leaves no pairs. Without a side, its methods throw a {@link Refusal}.
 */
public record GlobalShape(Domain domain) implements Shape {
    private double side() {
        return domain.side()
                .orElseThrow(
                        () -> new Refusal("this method needs a torus for a global kernel: add space: {side: ...}"));
    }

    @Override
    public int dimensions() {
        return domain.dimensions();
    }

    @Override
    public double density(double[] displacement) {
        return bound(displacement, displacement);
    }

    /** The cube round 0 holds exactly one periodic image of every place. */
    @Override
    public double bound(double[] lower, double[] upper) {
        double side = side();
        double density = 1;
        for (int axis = 0; axis < dimensions(); axis++) {
            density *= lower[axis] < side / 2 && upper[axis] >= -side / 2 ? 1 / side : 0;
        }
        return density;
    }

    @Override
    public void sample(RandomGenerator random, double[] displacement) {
        double side = side();
        for (int axis = 0; axis < dimensions(); axis++) {
            displacement[axis] = side * (random.nextDouble() - 0.5);
        }
    }

    @Override
    public double reach(double tail) {
        return side() / 2 * Math.sqrt(dimensions());
    }

    @Override
    public double detail() {
        return side() / Math.sqrt(12);
    }
}
