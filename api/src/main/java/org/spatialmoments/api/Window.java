package org.spatialmoments.api;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The region in which points were mapped or are simulated: a box with edges, or a torus. A place is some coordinates in an array. */
public final class Window {
    private final double[] lower;
    private final double[] upper;
    private final boolean periodic;

    private Window(double[] lower, double[] upper, boolean periodic) {
        this.lower = lower;
        this.upper = upper;
        this.periodic = periodic;
    }

    /** A box with edges, from its two corners. */
    public static Window box(double[] lower, double[] upper) {
        return new Window(lower.clone(), upper.clone(), false);
    }

    /** The box from 0 to {@code side} on each axis, with opposite faces joined. */
    public static Window torus(int dimensions, double side) {
        double[] upper = new double[dimensions];
        Arrays.fill(upper, side);
        return new Window(new double[dimensions], upper, true);
    }

    /** The least box that holds some arrays of coordinates. */
    public static Window around(List<double[]> coordinates, int dimensions) {
        double[] lower = new double[dimensions];
        double[] upper = new double[dimensions];
        Arrays.fill(lower, Double.POSITIVE_INFINITY);
        Arrays.fill(upper, Double.NEGATIVE_INFINITY);
        for (double[] points : coordinates) {
            for (int at = 0; at < points.length; at++) {
                lower[at % dimensions] = Math.min(lower[at % dimensions], points[at]);
                upper[at % dimensions] = Math.max(upper[at % dimensions], points[at]);
            }
        }
        return box(lower, upper);
    }

    /** This box with its opposite faces joined. */
    public Window joined() {
        return new Window(lower, upper, true);
    }

    public int dimensions() {
        return lower.length;
    }

    public double lower(int axis) {
        return lower[axis];
    }

    public double upper(int axis) {
        return upper[axis];
    }

    public double length(int axis) {
        return upper[axis] - lower[axis];
    }

    public double shortestSide() {
        return IntStream.range(0, dimensions()).mapToDouble(this::length).min().orElseThrow();
    }

    public double volume() {
        double volume = 1;
        for (int axis = 0; axis < dimensions(); axis++) {
            volume *= length(axis);
        }
        return volume;
    }

    public boolean periodic() {
        return periodic;
    }

    /** Whether a place lies inside, or on the edge. */
    public boolean contains(double[] coordinates, int at) {
        boolean inside = true;
        for (int axis = 0; axis < lower.length; axis++) {
            inside &= coordinates[at + axis] >= lower[axis] && coordinates[at + axis] <= upper[axis];
        }
        return inside;
    }

    /** Moves a place to where an arrival there ends up, and returns false if it is lost over an edge. */
    public boolean arrive(double[] coordinates, int at) {
        for (int axis = 0; axis < lower.length && periodic; axis++) {
            double sides = (coordinates[at + axis] - lower[axis]) / length(axis);
            coordinates[at + axis] = Math.min(upper[axis], lower[axis] + (sides - Math.floor(sides)) * length(axis));
        }
        return contains(coordinates, at);
    }

    /** The volume that it shares with a shifted copy of itself. */
    public double overlap(double[] shift) {
        double overlap = 1;
        for (int axis = 0; axis < lower.length; axis++) {
            double shared = periodic ? length(axis) : length(axis) - Math.abs(shift[axis]);
            overlap *= shared > 0 ? shared : 0;
        }
        return overlap;
    }

    /** The coordinates of so many places, each drawn uniformly. */
    public double[] scatter(int count, RandomGenerator random) {
        double[] coordinates = new double[count * lower.length];
        for (int at = 0; at < coordinates.length; at++) {
            coordinates[at] = lower[at % lower.length] + random.nextDouble() * length(at % lower.length);
        }
        return coordinates;
    }

    /** This window as the {@link Schema#FRAME} of a table of maps. */
    public Table frame(Schema of, double time) {
        var table = new Table(Schema.FRAME);
        for (int axis = 0; axis < dimensions(); axis++) {
            table.add(List.of(of.name(), List.of("x", "y", "z").get(axis)), time, lower(axis), upper(axis));
        }
        return table;
    }
}
