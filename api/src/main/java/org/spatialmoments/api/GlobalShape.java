package org.spatialmoments.api;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Uniform over the whole torus. In the unbounded space of equations it is a kernel of infinite range, which sees the mean
 * density and leaves no pairs. Without a torus, its methods throw a {@link Refusal}.
 */
public record GlobalShape(Domain domain) implements Shape {
    public GlobalShape {
        if (domain.region().filter(region -> !region.periodic()).isPresent()) {
            throw new Refusal(
                    "a global kernel needs periodic edges. With others, use a kernel that is as wide as the space");
        }
    }

    private Window torus() {
        return domain.region()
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

    /** The box round 0 holds exactly one periodic image of every place. */
    @Override
    public double bound(double[] lower, double[] upper) {
        Window torus = torus();
        double density = 1;
        for (int axis = 0; axis < dimensions(); axis++) {
            double side = torus.length(axis);
            density *= lower[axis] < side / 2 && upper[axis] >= -side / 2 ? 1 / side : 0;
        }
        return density;
    }

    @Override
    public void sample(RandomGenerator random, double[] displacement) {
        Window torus = torus();
        for (int axis = 0; axis < dimensions(); axis++) {
            displacement[axis] = torus.length(axis) * (random.nextDouble() - 0.5);
        }
    }

    @Override
    public double reach(double tail) {
        return IntStream.range(0, dimensions()).mapToDouble(torus()::length).reduce(0, Math::hypot) / 2;
    }

    @Override
    public double detail() {
        return torus().shortestSide() / Math.sqrt(12);
    }
}
