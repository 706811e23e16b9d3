package org.spatialmoments.simulation.cells;

import java.util.stream.IntStream;
import org.spatialmoments.api.Window;

/**
 * How full an index's buckets would be: all that the cost of thinning depends on.
 *
 * @param layers how many have each rank, as far as any does
 */
public record Occupancy(int[] layers, int count, long rankSum) {
    public static Occupancy of(Index index, Cells cells) {
        if (cells.equals(index.cells())) {
            return new Occupancy(
                    IntStream.range(0, index.depth()).map(index::size).toArray(), index.count(), index.rankSum());
        }
        int[] occupants = new int[cells.buckets()];
        index.forEach((store, at) -> occupants[cells.bucketOf(store, at)]++);
        return of(occupants);
    }

    /** From the number in each bucket. */
    public static Occupancy of(int[] occupants) {
        int depth = 0;
        for (int each : occupants) {
            depth = Math.max(depth, each);
        }
        int[] withSoMany = new int[depth + 1];
        for (int each : occupants) {
            withSoMany[each]++;
        }
        int[] layers = new int[depth];
        int count = 0;
        long rankSum = 0;
        for (int rank = depth - 1, size = 0; rank >= 0; rank--) {
            size += withSoMany[rank + 1];
            layers[rank] = size;
            count += size;
            rankSum += (long) rank * size;
        }
        return new Occupancy(layers, count, rankSum);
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
            if ((long) cells.buckets() * of(index, cells).depth() <= affordableInts(index.count())) {
                return cells;
            }
        }
    }
}
