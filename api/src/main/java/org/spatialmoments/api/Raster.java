package org.spatialmoments.api;

import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * A box cut into equal cells, each with one value. Its arrays must not be changed.
 *
 * @param cells how many lie along each axis of the box
 * @param values from the lower corner on, with x running fastest; NaN where one is missing
 */
public record Raster(Window extent, int[] cells, float[] values) {
    /** The limit on the number of cells, which take four bytes each. */
    public static final int MOST_CELLS = 36_000_000;

    /** A raster whose values are yet to be filled in. One that is over the limit is refused, under the name of its file. */
    public static Raster missing(String name, Window extent, long... cells) {
        if (Arrays.stream(cells).asDoubleStream().reduce(1, (first, second) -> first * second) > MOST_CELLS) {
            throw new Refusal(name + ": its "
                    + Arrays.stream(cells).mapToObj(Long::toString).collect(Collectors.joining(" by "))
                    + " cells are over the limit of " + MOST_CELLS
                    + ". Crop it to the space, or make its cells larger");
        }
        int[] counts = Arrays.stream(cells).mapToInt(Math::toIntExact).toArray();
        float[] values = new float[Arrays.stream(counts).reduce(1, Math::multiplyExact)];
        Arrays.fill(values, Float.NaN);
        return new Raster(extent, counts, values);
    }

    public double width(int axis) {
        return extent.length(axis) / cells[axis];
    }

    /** The cell along an axis that holds a coordinate, or else the nearest. */
    public int cellAt(int axis, double coordinate) {
        return Math.max(0, Math.min(cells[axis] - 1, (int) ((coordinate - extent.lower(axis)) / width(axis))));
    }

    /**
     * It as a field in the plane, which is missing more than a cell beyond it. A missing cell takes the value of a neighbour, since a
     * map that was cut to an outline lacks many of the cells that the outline crosses.
     */
    public Surface toItsEdges() {
        return (place, time) -> {
            double[] near = place.clone();
            // The cell itself, and then the eight round it.
            for (int trial = 0; trial < 9; trial++) {
                for (int axis = 0; axis < Math.min(2, Math.min(cells.length, place.length)); axis++) {
                    near[axis] = place[axis] + width(axis) * (((axis == 0 ? trial : trial / 3) + 1) % 3 - 1);
                }
                if (near.length >= cells.length && extent.contains(near, 0) && !Double.isNaN(at(near))) {
                    return at(near);
                }
            }
            return Double.NaN;
        };
    }

    /** The value of the cell that holds a place, or else of the nearest. It is constant along any further axis. */
    public double at(double[] place) {
        int index = 0;
        for (int axis = cells.length - 1; axis >= 0; axis--) {
            index = index * cells[axis] + (axis < place.length ? cellAt(axis, place[axis]) : 0);
        }
        return values[index];
    }
}
