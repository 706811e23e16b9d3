package org.spatialmoments.simulation.cells;

/**
 * The torus cut into cells, and a table of buckets that holds them. Where the cells are few, each has its own bucket. Where
 * most would be empty, they are folded into a table of about one bucket an individual (spatial hashing), so that empty space
 * costs nothing. A search must then check that whoever it finds lies in the cell that it wanted.
 *
 * @param mask all ones, or for a folded table one less than its size
 * @param speciesStride 0, or else each species has cells of its own
 */
public record Cells(int dimensions, int across, int buckets, int mask, int strideY, int strideZ, int speciesStride) {
    /** Cells are cubes of a side that halves with every three levels, up to this one. */
    public static final int FINEST_LEVEL = 90;

    // Fibonacci hashing (Knuth, volume 3, section 6.4): irrational strides spread a block of cells evenly.
    private static final double GOLDEN = 0.6180339887;
    private static final double SILVER = 0.4142135624;
    private static final double BRONZE = 0.3027756377;

    public static int across(int level) {
        return (int) Math.round(Math.pow(2, level / 3.0));
    }

    /** Cells in a table of at most so many buckets. */
    public static Cells of(int dimensions, int level, boolean bySpecies, int mostBuckets) {
        int across = across(level);
        double count = Math.pow(across, dimensions);
        if (!bySpecies && count <= mostBuckets) {
            return new Cells(dimensions, across, (int) count, -1, across, across * across, 0);
        }
        int size = Integer.highestOneBit(mostBuckets);
        int bySpeciesStride = bySpecies ? stride(size, BRONZE) : 0;
        return new Cells(
                dimensions, across, size, size - 1, stride(size, GOLDEN), stride(size, SILVER), bySpeciesStride);
    }

    private static int stride(int size, double share) {
        return (int) (size * share) | 1;
    }

    public boolean isFolded() {
        return mask != -1;
    }

    /** The cell along one axis: the whole part of the coordinate times the number of cells. */
    public int along(long coordinate) {
        return (int) Math.multiplyHigh(coordinate, 2L * across);
    }

    /** The place within that cell: the fractional part of the same product, as an unsigned fraction of 2^64. */
    public long within(long coordinate) {
        return coordinate * 2 * across;
    }

    /** The place within the cell, from 0 to 1. */
    public double fraction(long coordinate) {
        return (within(coordinate) >>> 11) * 0x1p-53;
    }

    /** How much farther one coordinate is into its cell than another into its own, in cells. */
    public double gap(long from, long to) {
        return ((within(to) >>> 11) - (within(from) >>> 11)) * 0x1p-53;
    }

    /** The cell that lies some way on, from 0 to below the number across, round the torus. */
    public int shifted(long coordinate, int offset) {
        int cell = along(coordinate) + offset;
        return cell < across ? cell : cell - across;
    }

    public int bucket(int x, int y, int z, int species) {
        return (x + y * strideY + z * strideZ + species * speciesStride) & mask;
    }

    public int bucketOf(long[] store, int at) {
        int sum = along(store[at]);
        if (dimensions > 1) {
            sum += strideY * along(store[at + 1]);
        }
        if (dimensions > 2) {
            sum += strideZ * along(store[at + 2]);
        }
        return isFolded() ? (sum + speciesStride * Individuals.species(store, at)) & mask : sum;
    }
}
