package org.spatialmoments.api;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * A {@link Field} with its arguments given. Any number of threads may use it at once. Only {@link #at} is needed, but closures
 * run only where it says that it varies along one axis at most.
 */
@FunctionalInterface
public interface Surface {
    /** The same everywhere and always. */
    Surface ONE = uniform(1);

    /** Its value at a place, which has a coordinate for each of the space's axes. It is NaN where it is missing. */
    double at(double[] place, double time);

    /** Whether it may differ between two places that differ along an axis: 0 for x, 1 for y and 2 for z. */
    default boolean variesAlong(int axis) {
        return true;
    }

    default boolean variesInTime() {
        return true;
    }

    /**
     * Proven bounds of its values in a box, between two times. Where it may be missing, the lower one is −∞. Without them,
     * simulation takes its bounds from samples.
     */
    default Optional<Interval> enclose(Window box, double from, double to) {
        return Optional.empty();
    }

    /** A surface that doesn't vary in time, times a function of the time. Either may be negative. */
    record Product(Surface map, DoubleUnaryOperator season) {}

    /** Products whose sum it is, if it has such a form. Equations then sample each map only once. */
    default Optional<List<Product>> separated() {
        return variesInTime() ? Optional.empty() : Optional.of(List.of(new Product(this, time -> 1)));
    }

    /** Its name or its formula, for people. */
    default String describe() {
        return "a field";
    }

    /** A constant. */
    static Surface uniform(double value) {
        return new UniformSurface(value);
    }
}
