package org.spatialmoments.api;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A box cut into equal cells, each with one value. Its arrays must not be changed.
 *
 * @param cells how many lie along each axis of the box
 * @param values from the lower corner on, with x running fastest; NaN where one is missing
 */
public record Raster(Window extent, int[] cells, float[] values) {
    /** The limit on the number of cells, which take four bytes each. */
    public static final int MOST_CELLS = 36_000_000;

    /** Advice on a raster that stops short. */
    public static final String CORNERS =
            "If it is a table whose places are the cells' lower corners, give {file: ..., places: corners}";

    /** Why a raster may have no value in a cell. */
    public static final String GAPS =
            "A cell has none if it holds the file's no-data value or a mark such as -9999 or -32768, or if a mask or an alpha band hides it";

    // Of a window's cells, of its side, and of a cell's side.
    private static final double MOST_FILLED = 0.05;
    private static final double SLIVER = 0.02;
    private static final double NEARLY_HALF = 0.49;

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
     * It as a covariate in a window, or a refusal if it doesn't cover that. A lone missing cell takes the value of a neighbour, and so
     * does a sliver beyond its edge, since a map that was cut to an outline lacks many of the cells that the outline crosses.
     */
    public Surface over(String name, Window window) {
        String field = "the field " + Texts.quoted(name);
        if (!covers(window)) {
            throw new Refusal(field + " doesn't cover the window: it spans " + extent + ", and the window " + window
                    + ". " + CORNERS);
        }
        long inside = 0;
        long filled = 0;
        double[] centre = window.centre();
        for (int cell = 0; cell < values.length; cell++) {
            for (int axis = 0, rest = cell; axis < Math.min(cells.length, centre.length); rest /= cells[axis], axis++) {
                centre[axis] = extent.lower(axis) + (rest % cells[axis] + 0.5) * width(axis);
            }
            boolean counts = window.contains(centre, 0);
            inside += counts ? 1 : 0;
            filled += counts && Float.isNaN(values[cell]) ? 1 : 0;
            if (counts && Float.isNaN(values[cell]) && Double.isNaN(near(centre))) {
                throw new Refusal(field + " has no value at " + Window.describe(centre)
                        + ", which is in the window. Fill the gap, or leave it out with an outline. " + GAPS);
            }
        }
        if (filled > MOST_FILLED * inside) {
            throw new Refusal(field + " has no value in " + filled + " of the window's " + inside
                    + " cells. Fill them in, or leave them out with an outline. " + GAPS);
        }
        return (place, time) -> near(place);
    }

    /** A polygon's tips may reach further, so there only the shift by half a cell that corners give is refused. */
    private boolean covers(Window window) {
        return IntStream.range(0, Math.min(cells.length, window.dimensions())).noneMatch(axis -> {
            double below = extent.lower(axis) - window.lower(axis);
            double above = window.upper(axis) - extent.upper(axis);
            double half = NEARLY_HALF * width(axis);
            return window.outline().isPresent()
                    ? Math.max(below, above) >= half && Math.abs(below + above) < width(axis) - 2 * half
                    : Math.max(below, above) >= Math.min(half, SLIVER * window.length(axis));
        });
    }

    /** The value of the cell that holds a place, or else of one of the eight round it. */
    private double near(double[] place) {
        double[] near = place.clone();
        for (int trial = 0; trial < 9; trial++) {
            for (int axis = 0; axis < Math.min(2, Math.min(cells.length, place.length)); axis++) {
                near[axis] = place[axis] + width(axis) * (((axis == 0 ? trial : trial / 3) + 1) % 3 - 1);
            }
            double value = near.length >= cells.length && extent.contains(near, 0) ? at(near) : Double.NaN;
            if (!Double.isNaN(value)) {
                return value;
            }
        }
        return Double.NaN;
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
