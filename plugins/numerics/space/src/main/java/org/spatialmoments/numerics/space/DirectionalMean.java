package org.spatialmoments.numerics.space;

import java.util.function.IntToDoubleFunction;

/** The mean over all directions of values on a grid, by cubic interpolation. */
record DirectionalMean(Lattice lattice, IntToDoubleFunction values) {
    private static final int DIRECTIONS = 96;

    double at(double distance) {
        int dimensions = lattice.dimensions();
        if (2 * distance > lattice.side()) {
            // Farther than this a periodic grid sees images, so its remotest cell stands for all such distances.
            int half = lattice.across() / 2;
            return values.applyAsDouble(lattice.cell(half, dimensions > 1 ? half : 0, dimensions > 2 ? half : 0));
        }
        // Two directions on a line, even angles on a circle, and a Fibonacci spiral on a sphere.
        double turn =
                dimensions == 1 ? Math.PI : dimensions == 2 ? 2 * Math.PI / DIRECTIONS : Math.PI * (3 - Math.sqrt(5));
        double radius = distance / lattice.spacing();
        double sum = 0;
        for (int i = 0; i < DIRECTIONS; i++) {
            double height = dimensions == 3 ? 1 - (2 * i + 1.0) / DIRECTIONS : 0;
            double ring = radius * Math.sqrt(1 - height * height);
            sum += interpolate(
                    new double[] {ring * Math.cos(i * turn), ring * Math.sin(i * turn), radius * height},
                    new int[3],
                    0);
        }
        return sum / DIRECTIONS;
    }

    private double interpolate(double[] point, int[] cell, int axis) {
        if (axis == lattice.dimensions()) {
            return values.applyAsDouble(lattice.cell(cell[0], cell[1], cell[2]));
        }
        int base = (int) Math.floor(point[axis]);
        double x = point[axis] - base;
        double[] weights = {
            -x * (x - 1) * (x - 2) / 6,
            (x + 1) * (x - 1) * (x - 2) / 2,
            -(x + 1) * x * (x - 2) / 2,
            (x + 1) * x * (x - 1) / 6
        };
        double value = 0;
        for (int i = 0; i < weights.length; i++) {
            cell[axis] = base + i - 1;
            value += weights[i] * interpolate(point, cell, axis + 1);
        }
        return value;
    }
}
