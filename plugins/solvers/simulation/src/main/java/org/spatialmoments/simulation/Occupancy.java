package org.spatialmoments.simulation;

/** How full an index's buckets would be: all that the cost of thinning depends on. */
record Occupancy(int count, int depth, long rankSum) {
    static Occupancy of(Index index, Cells cells) {
        if (cells.equals(index.cells())) {
            return new Occupancy(index.count(), index.depth(), index.rankSum());
        }
        int[] occupants = new int[cells.buckets()];
        index.forEach((store, at) -> occupants[cells.bucketOf(store, at)]++);
        int depth = 0;
        long rankSum = 0;
        for (int count : occupants) {
            depth = Math.max(depth, count);
            rankSum += count * (count - 1L) / 2;
        }
        return new Occupancy(index.count(), depth, rankSum);
    }
}
