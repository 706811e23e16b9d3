package org.spatialmoments.simulation;

/** How crowded a population's cells would be: all that the cost of thinning depends on. */
record Crowding(int count, int depth, long rankSum) {
    static Crowding of(Population population, Cells cells) {
        if (!population.indexed()) {
            return new Crowding(population.count(), 0, 0);
        }
        int[] occupancy = new int[cells.count()];
        int depth = 0;
        long rankSum = 0;
        for (int rank = 0; rank < population.depth(); rank++) {
            long[] layer = population.layer(rank);
            for (int index = 0; index < population.size(rank); index++) {
                int others = occupancy[cells.of(layer, index * population.stride())]++;
                rankSum += others;
                depth = Math.max(depth, others + 1);
            }
        }
        return new Crowding(population.count(), depth, rankSum);
    }
}
