package org.spatialmoments.numerics.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spatialmoments.api.Window;

/**
 * Finds the points of a pattern within a fixed distance of any place. On a torus each periodic image within reach counts. The results
 * of one search stay readable until the next, so an instance serves one thread.
 */
public final class Neighbours {
    // With more points than this in a cube of the reach's side, cells of half that side save more than they cost.
    private static final double CROWDED = 12;

    private final CellList cells;
    private final int dimensions;
    private final double reach;
    private int[] found = new int[64];
    private double[] squared = new double[64];

    public Neighbours(Window window, double[] coordinates, double reach) {
        this.reach = reach;
        dimensions = window.dimensions();
        double perCube = Math.pow(reach, dimensions) / window.volume() * coordinates.length / dimensions;
        cells = new CellList(window, perCube > CROWDED ? reach / 2 : perCube > 1 ? reach : 2 * reach, 3, coordinates);
    }

    /** The points in the order of their cells. Searching around them in this order spares the cache. */
    public int[] inOrder() {
        double[] entries = cells.entries();
        return IntStream.range(0, entries.length / CellList.ENTRY)
                .map(entry -> (int) entries[CellList.ENTRY * entry + 3])
                .toArray();
    }

    /** Searches around one point of a coordinate array, and returns the number found. A point finds itself too. */
    public int around(double[] coordinates, int point) {
        return search(coordinates, point, false);
    }

    /** Searches the half of space ahead of one of its own points, so that each pair of distinct points is found once. */
    public int ahead(double[] coordinates, int point) {
        return search(coordinates, point, true);
    }

    private int search(double[] coordinates, int point, boolean half) {
        cells.centreOn(coordinates, point * dimensions);
        int firstX = cells.offset(0, -reach);
        int lastX = cells.offset(0, reach);
        int count = 0;
        for (int z = half ? 0 : cells.offset(2, -reach), lastZ = cells.offset(2, reach); z <= lastZ; z++) {
            for (int y = half && z == 0 ? 0 : cells.offset(1, -reach), lastY = cells.offset(1, reach);
                    y <= lastY;
                    y++) {
                boolean ownRow = half && z == 0 && y == 0;
                for (int x = ownRow ? 0 : firstX; x <= lastX; x++) {
                    count = scan(cells.open(x, y, z), ownRow && x == 0 ? point + 1 : 0, half ? point : -1, count);
                }
            }
        }
        return count;
    }

    private int scan(int list, int firstPoint, int leftOut, int already) {
        double[] entries = cells.entries();
        int start = cells.start(list);
        int end = cells.end(list);
        int room = already + (end - start) / CellList.ENTRY;
        if (room > found.length) {
            found = Arrays.copyOf(found, 2 * room);
            squared = Arrays.copyOf(squared, found.length);
        }
        // The slack keeps a pair whose distance is the reach itself, whatever the rounding.
        double limit = reach * reach * (1 + 1e-14);
        double x = cells.centre[0] - cells.shift[0];
        double y = cells.centre[1] - cells.shift[1];
        double z = cells.centre[2] - cells.shift[2];
        int count = already;
        for (int at = start; at < end; at += CellList.ENTRY) {
            double dx = entries[at] - x;
            double dy = entries[at + 1] - y;
            double dz = entries[at + 2] - z;
            int point = (int) entries[at + 3];
            // Every candidate is written and only a hit is kept, so that there is no branch on distance to mispredict.
            found[count] = at;
            squared[count] = dx * dx + dy * dy + dz * dz;
            if (point >= firstPoint && point != leftOut) {
                count += (int) (Double.doubleToRawLongBits(squared[count] - limit) >>> 63);
            }
        }
        return count;
    }

    /** The index of a point that was found. */
    public int point(int hit) {
        return (int) cells.entries()[found[hit] + 3];
    }

    public double squaredDistance(int hit) {
        return squared[hit];
    }

    /** How far a point that was found lies from the centre along an axis whose edges aren't joined. */
    public double displacement(int hit, int axis) {
        return cells.entries()[found[hit] + axis] - cells.centre[axis];
    }
}
