package org.spatialmoments.simulation.cells;

import org.spatialmoments.api.Window;

/**
 * The window cut into cells, and a table of buckets that holds them. Where the cells are few, each has its own bucket. Where
 * most would be empty, they are folded into a table of about one bucket an individual (spatial hashing), so that empty space
 * costs nothing. A search must then check that whoever it finds lies in the cell that it wanted.
 *
 * @param mask all ones, or for a folded table one less than its size
 * @param speciesStride 0, or else each species has cells of its own
 */
public record Cells(
        int dimensions,
        int acrossX,
        int acrossY,
        int acrossZ,
        int buckets,
        int mask,
        int strideY,
        int strideZ,
        int speciesStride) {
    /** Cells are nearly cubes, of a side that halves with every three levels, up to this one. */
    public static final int FINEST_LEVEL = 90;

    // Fibonacci hashing (Knuth, volume 3, section 6.4): irrational strides spread a block of cells evenly.
    private static final double GOLDEN = 0.6180339887;
    private static final double SILVER = 0.4142135624;
    private static final double BRONZE = 0.3027756377;

    /** The cells along the side of a cube. */
    public static int inCube(int level) {
        return (int) Math.round(Math.pow(2, level / 3.0));
    }

    /** The side of the cube that is as large as a window's box. */
    public static double side(Window window) {
        double volume = 1;
        for (int axis = 0; axis < window.dimensions(); axis++) {
            volume *= window.length(axis);
        }
        return Math.pow(volume, 1.0 / window.dimensions());
    }

    /** Cells in a table of at most so many buckets. */
    public static Cells of(Window window, int level, boolean bySpecies, int mostBuckets) {
        int dimensions = window.dimensions();
        int[] across = {1, 1, 1};
        for (int axis = 0; axis < dimensions; axis++) {
            across[axis] = (int) Math.max(
                    1, Math.min(inCube(FINEST_LEVEL), Math.round(inCube(level) * window.length(axis) / side(window))));
        }
        double count = (double) across[0] * across[1] * across[2];
        if (!bySpecies && count <= mostBuckets) {
            return new Cells(
                    dimensions, across[0], across[1], across[2], (int) count, -1, across[0], across[0] * across[1], 0);
        }
        int size = Integer.highestOneBit(mostBuckets);
        int bySpeciesStride = bySpecies ? stride(size, BRONZE) : 0;
        return new Cells(
                dimensions,
                across[0],
                across[1],
                across[2],
                size,
                size - 1,
                stride(size, GOLDEN),
                stride(size, SILVER),
                bySpeciesStride);
    }

    public int across(int axis) {
        return axis == 0 ? acrossX : axis == 1 ? acrossY : acrossZ;
    }

    private static int stride(int size, double share) {
        return (int) (size * share) | 1;
    }

    public boolean isFolded() {
        return mask != -1;
    }

    /** The cell along one axis: the whole part of the coordinate times the number of cells. */
    public int along(int axis, long coordinate) {
        return (int) Math.multiplyHigh(coordinate, 2L * across(axis));
    }

    /** The place within that cell: the fractional part of the same product, as an unsigned fraction of 2^64. */
    public long within(int axis, long coordinate) {
        return coordinate * 2 * across(axis);
    }

    /** The place within the cell, from 0 to 1. */
    public double fraction(int axis, long coordinate) {
        return (within(axis, coordinate) >>> 11) * 0x1p-53;
    }

    /** How much farther one coordinate is into its cell than another into its own, in cells. */
    public double gap(int axis, long from, long to) {
        return ((within(axis, to) >>> 11) - (within(axis, from) >>> 11)) * 0x1p-53;
    }

    /** The cell that lies some way on, from 0 to below the number across, as on a torus. */
    public int shifted(int axis, long coordinate, int offset) {
        int cell = along(axis, coordinate) + offset;
        return cell < across(axis) ? cell : cell - across(axis);
    }

    public int bucket(int x, int y, int z, int species) {
        return (x + y * strideY + z * strideZ + species * speciesStride) & mask;
    }

    public int bucketOf(long[] store, int at) {
        int sum = along(0, store[at]);
        if (dimensions > 1) {
            sum += strideY * along(1, store[at + 1]);
        }
        if (dimensions > 2) {
            sum += strideZ * along(2, store[at + 2]);
        }
        return isFolded() ? (sum + speciesStride * Individuals.species(store, at)) & mask : sum;
    }
}
