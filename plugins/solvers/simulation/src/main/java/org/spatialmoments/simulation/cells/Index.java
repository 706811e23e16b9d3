package org.spatialmoments.simulation.cells;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The individuals of one guild, in layers by their rank within their bucket. So one can be drawn with a weight that depends
 * on its rank, which is a local measure of how many neighbours it has. Until it is sorted into cells, all have rank 0.
 */
public final class Index {
    private static final int FEWEST_LAYERS = 8;

    // Among more buckets than this, a layer gets a table only once it has an occupant in one bucket of so many.
    private static final int MANY_BUCKETS = 1 << 18;
    private static final int SPARSE = 256;

    public final Individuals individuals;
    public final int stride;

    // Null until it is sorted.
    private Cells cells;
    private long[][] layers;
    private int[] sizes;
    private int[] occupancy;
    // For each rank and bucket, the occupant's place in its layer. A sparse layer has null here, and its places in the
    // map.
    private int[][] places;
    private final Map<Long, Integer> sparsePlaces = new HashMap<>();
    private int depth;
    private int deepest = Integer.MAX_VALUE;
    private Runnable overgrown = () -> {};
    private int count;
    private long rankSum;

    public Index(Individuals individuals) {
        this.individuals = individuals;
        stride = individuals.stride;
        clear();
    }

    private void clear() {
        layers = new long[FEWEST_LAYERS][];
        sizes = new int[FEWEST_LAYERS];

        occupancy = new int[isSorted() ? cells.buckets() : 0];
        places = new int[FEWEST_LAYERS][];
        sparsePlaces.clear();
        depth = 0;
        count = 0;
        rankSum = 0;
    }

    public boolean isSorted() {
        return cells != null;
    }

    public Cells cells() {
        return cells;
    }

    public int count() {
        return count;
    }

    /** The number of layers in use: the most individuals in any bucket. */
    public int depth() {
        return depth;
    }

    public long rankSum() {
        return rankSum;
    }

    public long[] layer(int rank) {
        return layers[rank];
    }

    public int size(int rank) {
        return sizes[rank];
    }

    public int occupancy(int bucket) {
        return occupancy[bucket];
    }

    public int place(int rank, int bucket) {
        int[] table = places[rank];
        return table != null ? table[bucket] : sparsePlaces.getOrDefault(key(rank, bucket), 0);
    }

    private long key(int rank, int bucket) {
        return (long) rank * occupancy.length + bucket;
    }

    private void setPlace(int rank, int bucket, int place) {
        int[] table = places[rank];
        if (table != null) {
            table[bucket] = place;
        } else {
            setSparsePlace(rank, bucket, place);
        }
    }

    private void setSparsePlace(int rank, int bucket, int place) {
        sparsePlaces.put(key(rank, bucket), place);
        if (sizes[rank] > occupancy.length / SPARSE) {
            places[rank] = new int[occupancy.length];
            for (int each = 0; each < sizes[rank]; each++) {
                int home = cells.bucketOf(layers[rank], each * stride);
                places[rank][home] = each;
                sparsePlaces.remove(key(rank, home));
            }
        }
    }

    /** An individual's bucket; 0 if there are none. */
    public int bucketOf(long[] store, int at) {
        return isSorted() ? cells.bucketOf(store, at) : 0;
    }

    /** The rank at a position in the running total of weights, when an individual of rank r weighs slope · r + base. */
    public int rankAt(long position, int base, int slope) {
        int rank = 0;
        long left = position - (long) base * sizes[0];
        while (left >= 0) {
            rank++;
            left -= (base + (long) rank * slope) * sizes[rank];
        }
        return rank;
    }

    /** The rank of an individual in a sorted index, or -1 if it isn't there. */
    public int rankOf(long[] individual) {
        int bucket = bucketOf(individual, 0);
        int rank = occupancy[bucket] - 1;
        while (rank >= 0 && !individuals.same(individual, layers[rank], place(rank, bucket) * stride)) {
            rank--;
        }
        return rank;
    }

    public void add(long[] store, int at) {
        int bucket = bucketOf(store, at);
        int rank = isSorted() ? occupancy[bucket]++ : 0;
        if (rank >= depth) {
            deepen();
        }
        int place = sizes[rank]++;
        if ((place + 1) * stride > layers[rank].length) {
            layers[rank] = Arrays.copyOf(layers[rank], (place + place / 4 + 16) * stride);
        }
        individuals.copy(store, at, layers[rank], place * stride);
        if (isSorted()) {
            setPlace(rank, bucket, place);
        }
        count++;
        rankSum += rank;
    }

    /** Makes room in an empty index for so many of each rank, which spares growing to that size step by step. */
    public void reserve(int... expected) {
        for (int rank = 0; rank < Math.min(expected.length, layers.length); rank++) {
            layers[rank] = new long[(expected[rank] + expected[rank] / 16 + 16) * stride];
            places[rank] = rank > 0 && occupancy.length > MANY_BUCKETS && expected[rank] <= occupancy.length / SPARSE
                    ? null
                    : new int[occupancy.length];
        }
    }

    private void deepen() {
        if (depth == layers.length) {
            layers = Arrays.copyOf(layers, 2 * depth);
            places = Arrays.copyOf(places, layers.length);
            sizes = Arrays.copyOf(sizes, layers.length);
        }
        if (layers[depth] == null) {
            layers[depth] = new long[16 * stride];
            places[depth] = occupancy.length > MANY_BUCKETS ? null : new int[occupancy.length];
        }
        if (++depth > deepest) {
            overgrown.run();
        }
    }

    /** Each layer takes a table as long as the buckets, so a cell that fills up calls for other cells. */
    public void whenOvergrown(Runnable listener) {
        overgrown = listener;
    }

    /** The bucket's top occupant takes the vacant rank, and the last of the top layer fills that one's place. */
    public void remove(int rank, int place) {
        int bucket = bucketOf(layers[rank], place * stride);
        int top = 0;
        int hole = place;
        if (isSorted()) {
            top = --occupancy[bucket];
            hole = place(top, bucket);
            individuals.copy(layers[top], hole * stride, layers[rank], place * stride);
        }
        long[] layer = layers[top];
        int last = --sizes[top];
        individuals.copy(layer, last * stride, layer, hole * stride);
        if (isSorted()) {
            setPlace(top, cells.bucketOf(layer, hole * stride), hole);
            if (places[top] == null) {
                sparsePlaces.remove(key(top, bucket));
            }
        }
        if (last == 0) {
            depth--;
        }
        count--;
        rankSum -= top;
    }

    /** Sorts the individuals into cells, unless they are in those already. It may be told how many will have each rank. */
    public void sortInto(Cells next, int... expected) {
        if (!next.equals(cells)) {

            moveInto(next, expected);
        }
        deepest = 2 * depth + 2 * FEWEST_LAYERS;
    }

    private void moveInto(Cells next, int[] expected) {
        long[][] oldLayers = layers;
        int[] oldSizes = sizes;

        deepest = Integer.MAX_VALUE;
        cells = next;
        clear();
        reserve(expected);
        for (int rank = 0; rank < oldSizes.length; rank++) {
            for (int place = 0; place < oldSizes[rank]; place++) {
                add(oldLayers[rank], place * stride);
            }
            oldLayers[rank] = null;
        }
    }

    public void forEach(Individuals.Visitor visitor) {
        for (int rank = 0; rank < depth; rank++) {
            for (int place = 0; place < sizes[rank]; place++) {
                visitor.visit(layers[rank], place * stride);
            }
        }
    }
}
