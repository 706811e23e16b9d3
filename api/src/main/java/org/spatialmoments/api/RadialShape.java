package org.spatialmoments.api;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A {@link Profile}, normalised. The outermost 1e-12 of the weight is left out. */
public final class RadialShape implements Shape {
    private final int dimensions;
    private final Profile profile;
    private final RadialWeight weight;
    private final double scale;
    // Only simulation needs the strips. They are immutable, so a race merely builds them twice.
    private RadialStrips strips;

    private RadialShape(int dimensions, Profile profile) {
        this.dimensions = dimensions;
        this.profile = profile;
        this.weight = new RadialWeight(dimensions, profile);
        this.scale = 1 / weight.total();
    }

    /** Normalises a profile, or refuses one that is negative, all zero or of infinite weight. */
    public static RadialShape of(int dimensions, Profile profile) {
        return new RadialShape(dimensions, profile);
    }

    @Override
    public int dimensions() {
        return dimensions;
    }

    public double density(double distance) {
        return scale * profile.at(distance);
    }

    @Override
    public double density(double[] displacement) {
        double squared = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            squared += displacement[axis] * displacement[axis];
        }
        return density(Math.sqrt(squared));
    }

    /** Bounds of the density between two distances, if the profile can prove any. */
    public Optional<Interval> enclose(double from, double to) {
        return profile.enclose(from, to).map(values -> new Interval(scale * values.low(), scale * values.high()));
    }

    /** The derivative of the density by distance, where it is smooth, as a central difference. */
    public double slope(double distance) {
        double step = 1e-4 * distance;
        return step > 0 ? (density(distance + step) - density(distance - step)) / (2 * step) : 0;
    }

    /** The share of the weight within a distance. */
    public double weightWithin(double distance) {
        return scale * weight.within(distance);
    }

    /** The distances at which the density jumps, in rising order. */
    public List<Double> edges() {
        return weight.edges();
    }

    /** Rising distances, from near 0 to the reach, between which an 8-point Gauss rule integrates the density. */
    public double[] knots() {
        return weight.knots().clone();
    }

    /** The power p of a pole r^-p at distance 0, or 0 if the density is bounded. */
    public double pole() {
        double near = 1e-9 * reach(0.5);
        double power = Math.log(profile.at(near / 2) / profile.at(near)) / Math.log(2);
        return power > 0.01 && !Double.isFinite(profile.at(0)) ? power : 0;
    }

    @Override
    public double bound(double[] lower, double[] upper) {
        double nearest = 0;
        double farthest = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            double near = Math.max(0, Math.max(lower[axis], -upper[axis]));
            double far = Math.max(-lower[axis], upper[axis]);
            nearest += near * near;
            farthest += far * far;
        }
        return scale * strips().highest(Math.sqrt(nearest), Math.sqrt(farthest));
    }

    @Override
    public void sample(RandomGenerator random, double[] displacement) {
        Directions.draw(random, dimensions, strips().distance(random), displacement);
    }

    @Override
    public void sample(RandomGenerator random, int count, double[][] byAxis) {
        if (dimensions == 2) {
            strips().distances(random, count, byAxis[0]);
            Directions.drawInPlane(random, count, byAxis[0], byAxis[1]);
        } else {
            Shape.super.sample(random, count, byAxis);
        }
    }

    @Override
    public double reach(double tail) {
        return weight.quantile(1 - tail);
    }

    @Override
    public double detail() {
        return Math.min(reach(0.5), reach(0.25) - reach(0.75));
    }

    private RadialStrips strips() {
        RadialStrips known = strips;
        if (known == null) {
            known = new RadialStrips(dimensions, profile, weight);
            strips = known;
        }
        return known;
    }
}
