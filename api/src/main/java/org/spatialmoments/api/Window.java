package org.spatialmoments.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A box in which points were mapped or simulated. */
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

    /** This window as the {@link Schema#FRAME} of a table of maps. */
    public Table frame(Schema of, double time) {
        var table = new Table(Schema.FRAME);
        for (int axis = 0; axis < dimensions(); axis++) {
            table.add(List.of(of.name(), List.of("x", "y", "z").get(axis)), time, lower(axis), upper(axis));
        }
        return table;
    }
}
