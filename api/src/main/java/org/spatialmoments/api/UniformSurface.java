package org.spatialmoments.api;

import java.util.Optional;

/** A field that is a constant. */
record UniformSurface(double value) implements Surface {
    @Override
    public double at(double[] place, double time) {
        return value;
    }

    @Override
    public boolean variesAlong(int axis) {
        return false;
    }

    @Override
    public boolean variesInTime() {
        return false;
    }

    @Override
    public Optional<Interval> enclose(Window box, double from, double to) {
        return Optional.of(new Interval(value, value));
    }

    @Override
    public String describe() {
        return Numbers.rounded(value, 6);
    }
}
