package org.spatialmoments.simulation;

import java.util.Arrays;

/**
 * The individuals of one species. The occupants of a cell have ranks 0, 1, 2, …, and all individuals of one rank lie
 * together in a layer. So one can be drawn with a weight that depends on its rank, which is a local measure of crowding.
 */
final class Population {
    private static final int FEWEST_LAYERS = 8;

    private final int stride;
    private final boolean indexed;
    private Cells cells;
    private long[][] layers;
    private int[] sizes;
    private int[] occupancy;
    // For each rank and cell, where in its layer the occupant is.
    private int[][] places;
    private int depth;
    private int count;
    private long rankSum;

    /**
     * An empty population.
     *
     * @param stride the longs in an individual: its coordinates, and perhaps a serial number
     * @param indexed whether anything looks for it by cell. If not, all have rank 0.
     */
    Population(Cells cells, int stride, boolean indexed) {
        this.stride = stride;
        this.indexed = indexed;
        clear(cells);
    }

    private void clear(Cells next) {
        cells = next;
        layers = new long[FEWEST_LAYERS][];
        sizes = new int[FEWEST_LAYERS];
        occupancy = new int[indexed ? next.count() : 0];
        places = new int[FEWEST_LAYERS][];
        depth = 0;
        count = 0;
        rankSum = 0;
    }

    int stride() {
        return stride;
    }

    boolean indexed() {
        return indexed;
    }

    int count() {
        return count;
    }

    /** The number of layers in use: the most individuals in any cell. */
    int depth() {
        return depth;
    }

    long rankSum() {
        return rankSum;
    }

    long[] layer(int rank) {
        return layers[rank];
    }

    int size(int rank) {
        return sizes[rank];
    }

    int occupancy(int cell) {
        return occupancy[cell];
    }

    int place(int rank, int cell) {
        return places[rank][cell];
    }

    /** Loads what a removal from an occupied cell will move, and returns a number that means nothing. */
    long loadTop(int cell) {
        int top = occupancy(cell) - 1;
        return layers[top][place(top, cell) * stride];
    }

    private void setPlace(int rank, int cell, int index) {
        places[rank][cell] = index;
    }

    /** The rank that holds a ticket, when an individual of rank r holds slope · r + base of them. */
    int rankOf(long ticket, int base, int slope) {
        // Most tickets lie in the first six layers, which are passed without a branch: its outcome would be a surprise.
        long afterOne = ticket - (long) base * sizes[0];
        long afterTwo = afterOne - (long) (base + slope) * sizes[1];
        long afterThree = afterTwo - (long) (base + 2 * slope) * sizes[2];
        long afterFour = afterThree - (long) (base + 3 * slope) * sizes[3];
        long afterFive = afterFour - (long) (base + 4 * slope) * sizes[4];
        long unreached =
                (afterOne >>> 63) + (afterTwo >>> 63) + (afterThree >>> 63) + (afterFour >>> 63) + (afterFive >>> 63);
        int rank = 5;
        long left = afterFive - (long) (base + 5 * slope) * sizes[5];
        while (left >= 0) {
            rank++;
            left -= (base + (long) rank * slope) * sizes[rank];
        }
        return rank - (int) unreached;
    }

    void add(long[] individual, int at) {
        int rank = 0;
        int cell = 0;
        if (indexed) {
            cell = cells.of(individual, at);
            rank = occupancy[cell]++;
        }
        if (rank >= depth) {
            deepen();
        }
        int index = sizes[rank]++;
        if ((index + 1) * stride > layers[rank].length) {
            layers[rank] = Arrays.copyOf(layers[rank], (index + index / 2 + 16) * stride);
        }
        copy(individual, at, layers[rank], index * stride);
        if (indexed) {
            setPlace(rank, cell, index);
        }
        count++;
        rankSum += rank;
    }

    private void deepen() {
        if (depth == layers.length) {
            layers = Arrays.copyOf(layers, 2 * depth);
            places = Arrays.copyOf(places, layers.length);
            sizes = Arrays.copyOf(sizes, layers.length);
        }
        if (layers[depth] == null) {
            layers[depth] = new long[16 * stride];
            places[depth] = new int[occupancy.length];
        }
        depth++;
    }

    /** The cell's top occupant takes the vacant rank, and the last of the top layer fills that one's place. */
    void remove(int rank, int index) {
        int top = 0;
        int hole = index;
        if (indexed) {
            int cell = cells.of(layers[rank], index * stride);
            top = --occupancy[cell];
            hole = place(top, cell);
            copy(layers[top], hole * stride, layers[rank], index * stride);
        }
        long[] layer = layers[top];
        int last = --sizes[top];
        copy(layer, last * stride, layer, hole * stride);
        if (indexed) {
            setPlace(top, cells.of(layer, hole * stride), hole);
        }
        if (last == 0) {
            depth--;
        }
        count--;
        rankSum -= top;
    }

    /** Copies one individual. A loop this short would cost more than the copying. */
    void copy(long[] from, int fromAt, long[] to, int toAt) {
        to[toAt] = from[fromAt];
        if (stride > 1) {
            to[toAt + 1] = from[fromAt + 1];
        }
        if (stride > 2) {
            to[toAt + 2] = from[fromAt + 2];
        }
        if (stride > 3) {
            to[toAt + 3] = from[fromAt + 3];
        }
    }

    /** Sorts the individuals into other cells. */
    void rebuild(Cells next) {
        long[][] oldLayers = layers;
        int[] oldSizes = sizes;
        clear(next);
        for (int rank = 0; rank < oldSizes.length; rank++) {
            for (int index = 0; index < oldSizes[rank]; index++) {
                add(oldLayers[rank], index * stride);
            }
            oldLayers[rank] = null;
        }
    }

    /** The coordinates on a torus of this side. */
    double[] coordinates(double side) {
        double[] all = new double[count * cells.dimensions()];
        int at = 0;
        for (int rank = 0; rank < depth; rank++) {
            for (int index = 0; index < sizes[rank]; index++) {
                for (int axis = 0; axis < cells.dimensions(); axis++) {
                    all[at++] = side * Cells.share(layers[rank][index * stride + axis]);
                }
            }
        }
        return all;
    }
}
