package org.spatialmoments.simulation.cells;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spatialmoments.api.Window;

/**
 * How full an index's buckets would be: all that the cost of thinning depends on.
 *
 * @param layers how many have each rank, as far as any does
 */
public record Occupancy(int[] layers, int count, long rankSum) {
    /** Counts individuals by their ranks. */
    public static final class Tally {
        private int[] layers = new int[16];
        private int depth;

        public void add(int rank) {
            if (rank == depth && ++depth > layers.length) {
                layers = Arrays.copyOf(layers, 2 * depth);
            }
            layers[rank]++;
        }

        public Occupancy total() {
            return of(Arrays.copyOf(layers, depth));
        }
    }

    private static Occupancy of(int[] layers) {
        int count = 0;
        long rankSum = 0;
        for (int rank = 0; rank < layers.length; rank++) {
            count += layers[rank];
            rankSum += (long) rank * layers[rank];
        }
        return new Occupancy(layers, count, rankSum);
    }

    /** It overwrites an array that is at least as long as the buckets. */
    public static Occupancy of(Index index, Cells cells, int[] occupants) {
        if (cells.equals(index.cells())) {
            return of(IntStream.range(0, index.depth()).map(index::size).toArray());
        }
        Arrays.fill(occupants, 0, cells.buckets(), 0);
        var tally = new Tally();
        index.forEach((store, at) -> tally.add(occupants[cells.bucketOf(store, at)]++));
        return tally.total();
    }

    public int depth() {
        return layers.length;
    }

    /** Each layer has a table as long as the buckets. Together they may take 16 ints for each individual, and a megabyte besides. */
    public static long affordableInts(long individuals) {
        return 16 * individuals + (1 << 18);
    }

    /** The most buckets worth trying. */
    public static int usualBuckets(long individuals) {
        return (int) Math.min(1 << 30, 3 * individuals + 256);
    }

    /** Cells so small that the table is a hash of places. */
    public static Cells forFinding(Index index, Window window) {
        for (int buckets = usualBuckets(index.count()); ; buckets /= 2) {
            Cells cells = Cells.of(window, Cells.FINEST_LEVEL, false, buckets);
            if ((long) cells.buckets()
                            * of(index, cells, new int[cells.buckets()]).depth()
                    <= affordableInts(index.count())) {
                return cells;
            }
        }
    }
}
