package org.spatialmoments.numerics.statistics;

import java.util.Arrays;
import org.spatialmoments.api.Window;

/**
 * Finds the points within a fixed distance of any place, through a list of cells. On a torus each periodic image within
 * reach counts. Where the points fill only a patch, small cells are folded into the same table, so empty space costs nothing.
 * The results of one search stay readable until the next, so an instance serves one thread.
 */
public final class Neighbours {
    // The mean number of points in a point's own cell, above which cells shrink.
    private static final double CROWDED = 16;
    // A search spans at most six cells, which must not be folded onto each other.
    private static final int LEAST_FOLD = 8;

    private final Window window;
    private final int dimensions;
    private final double reach;
    private final int[] across = {1, 1, 1};
    // The cells across the table, which is fewer where they are folded.
    private final int[] fold = {1, 1, 1};
    private final double[] width = {1, 1, 1};
    private final int[] cellStart;
    private final int[] original;
    // Coordinates by axis, relative to the window's corner and sorted by cell.
    private final double[][] sorted = new double[3][];
    private final double[] centre = new double[3];
    private final int[] from = new int[3];
    private final int[] to = new int[3];
    private int[] found = new int[64];
    private double[] squared = new double[64];
    private double[][] displacement = new double[3][64];

    public Neighbours(Window window, double[] coordinates, double reach) {
        this.window = window;
        this.dimensions = window.dimensions();
        this.reach = reach;
        int count = coordinates.length / dimensions;
        double spacing = Math.pow(window.volume() / Math.max(1, count), 1.0 / dimensions);
        int[] cells = new int[count];
        double side = spacing;
        int[] counts = cut(coordinates, side, spacing, cells);
        for (int round = 0; round < 8 && side > reach / 2 && crowding(counts, count) > CROWDED; round++) {
            side /= Math.pow(crowding(counts, count), 1.0 / dimensions);
            counts = cut(coordinates, side, spacing, cells);
        }
        cellStart = counts;
        for (int cell = 2; cell < cellStart.length; cell++) {
            cellStart[cell] += cellStart[cell - 1];
        }
        original = new int[count];
        Arrays.setAll(sorted, axis -> new double[count]);
        for (int point = 0; point < count; point++) {
            int place = cellStart[cells[point] + 1]++;
            original[place] = point;
            for (int axis = 0; axis < dimensions; axis++) {
                sorted[axis][place] = coordinates[point * dimensions + axis] - window.lower(axis);
            }
        }
    }

    /** Cuts the window into cells of about some side, sets each point's place in the table, and counts them, two places on. */
    private int[] cut(double[] coordinates, double side, double spacing, int[] cells) {
        for (int axis = 0; axis < dimensions; axis++) {
            across[axis] = (int) Math.max(1, Math.min(1 << 22, window.length(axis) / Math.max(reach / 2, side)));
            fold[axis] = (int) Math.min(
                    across[axis], Math.max(LEAST_FOLD, Math.min(cells.length, window.length(axis) / spacing)));
            width[axis] = window.length(axis) / across[axis];
        }
        int[] counts = new int[fold[0] * fold[1] * fold[2] + 2];
        for (int point = 0; point < cells.length; point++) {
            int cell = 0;
            for (int axis = dimensions - 1; axis >= 0; axis--) {
                int along = (int) ((coordinates[point * dimensions + axis] - window.lower(axis)) / width[axis]);
                cell = cell * fold[axis] + folded(axis, Math.max(0, Math.min(along, across[axis] - 1)));
            }
            cells[point] = cell;
            counts[cell + 2]++;
        }
        return counts;
    }

    private static double crowding(int[] counts, int points) {
        double pairs = 0;
        for (int count : counts) {
            pairs += (double) count * count;
        }
        return pairs / points;
    }

    private int folded(int axis, int cell) {
        return wrapped(wrapped(cell, across[axis]), fold[axis]);
    }

    /** The points in the order of their cells. Searching around them in this order spares the cache. */
    public int inOrder(int rank) {
        return original[rank];
    }

    /** Searches around one point of a coordinate array, and returns the number found. A point finds itself too. */
    public int around(double[] coordinates, int point) {
        for (int axis = 0; axis < dimensions; axis++) {
            centre[axis] = coordinates[point * dimensions + axis] - window.lower(axis);
        }
        return search(0);
    }

    /** Searches around the point of some rank in that order, among the later ones only. So each pair is found once. */
    public int after(int rank) {
        for (int axis = 0; axis < dimensions; axis++) {
            centre[axis] = sorted[axis][rank];
        }
        return search(rank + 1);
    }

    private int search(int firstPlace) {
        for (int axis = 0; axis < dimensions; axis++) {
            from[axis] = (int) Math.floor((centre[axis] - reach) / width[axis] - 1e-9);
            to[axis] = (int) Math.floor((centre[axis] + reach) / width[axis] + 1e-9);
            if (!window.periodic()) {
                from[axis] = Math.max(0, Math.min(from[axis], across[axis] - 1));
                to[axis] = Math.min(to[axis], across[axis] - 1);
            }
        }
        int count = 0;
        for (int z = from[2]; z <= to[2]; z++) {
            for (int y = from[1]; y <= to[1]; y++) {
                int row = (folded(2, z) * fold[1] + folded(1, y)) * fold[0];
                int x = from[0];
                while (x <= to[0]) {
                    int first = folded(0, x);
                    int run = Math.min(to[0] - x + 1, Math.min(fold[0] - first, across[0] - wrapped(x, across[0])));
                    int begin = Math.max(firstPlace, cellStart[row + first]);
                    int end = cellStart[row + first + run];
                    if (begin < end) {
                        count = scan(begin, end, shifted(0, x), shifted(1, y), shifted(2, z), count);
                    }
                    x += run;
                }
            }
        }
        return count;
    }

    /** The index of a point that was found. */
    public int point(int hit) {
        return original[found[hit]];
    }

    public double squaredDistance(int hit) {
        return squared[hit];
    }

    /** The displacement from the centre of the search to a point that was found. */
    public double displacement(int hit, int axis) {
        return displacement[axis][hit];
    }

    private static int wrapped(int cell, int cells) {
        return cell >= 0 && cell < cells ? cell : Math.floorMod(cell, cells);
    }

    private double shifted(int axis, int cell) {
        return cell >= 0 && cell < across[axis]
                ? centre[axis]
                : centre[axis] - Math.floorDiv(cell, across[axis]) * window.length(axis);
    }

    private int scan(int begin, int end, double x, double y, double z, int already) {
        if (already + end - begin > found.length) {
            int room = 2 * (already + end - begin);
            found = Arrays.copyOf(found, room);
            squared = Arrays.copyOf(squared, room);
            displacement = Arrays.stream(displacement)
                    .map(axis -> Arrays.copyOf(axis, room))
                    .toArray(double[][]::new);
        }
        // The slack keeps a pair whose distance is the reach itself, whatever the rounding.
        double limit = reach * reach * (1 + 1e-14);
        int count = already;
        double[] xs = sorted[0];
        double[] ys = sorted[1];
        double[] zs = sorted[2];
        double[] dxs = displacement[0];
        double[] dys = displacement[1];
        double[] dzs = displacement[2];
        for (int place = begin; place < end; place++) {
            double dx = xs[place] - x;
            double dy = ys[place] - y;
            double square = dx * dx + dy * dy;
            // Every candidate is written and only a hit is kept, so that there is no branch to mispredict.
            if (dimensions > 2) {
                dzs[count] = zs[place] - z;
                square += dzs[count] * dzs[count];
            }
            found[count] = place;
            squared[count] = square;
            dxs[count] = dx;
            dys[count] = dy;
            count += (int) (Double.doubleToRawLongBits(square - limit) >>> 63);
        }
        return count;
    }
}
