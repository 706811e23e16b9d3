package org.spatialmoments.simulation;

/**
 * The torus cut into cells. A coordinate is a 63-bit fraction of the side, so it wraps round for free and has the same
 * precision everywhere.
 */
record Cells(int dimensions, int across) {
    private static final double SIDE = 0x1p63;

    int count() {
        return dimensions == 1 ? across : dimensions == 2 ? across * across : across * across * across;
    }

    /** The cell along one axis. */
    int along(long coordinate) {
        return (int) Math.multiplyHigh(coordinate, 2L * across);
    }

    /** The place within that cell, as an unsigned fraction of 2^64. */
    long place(long coordinate) {
        return coordinate * 2 * across;
    }

    /** The place within the cell, from 0 to 1. */
    double fraction(long coordinate) {
        return (place(coordinate) >>> 11) * 0x1p-53;
    }

    /** How much farther one coordinate is into its cell than another into its own, in cells. */
    double gap(long from, long to) {
        return ((place(to) >>> 11) - (place(from) >>> 11)) * 0x1p-53;
    }

    /** The cell of the individual whose coordinates start at an index. */
    int of(long[] coordinates, int at) {
        int cell = along(coordinates[at]);
        if (dimensions > 1) {
            cell += across * along(coordinates[at + 1]);
        }
        if (dimensions > 2) {
            cell += across * across * along(coordinates[at + 2]);
        }
        return cell;
    }

    /** The coordinate that lies any number of sides from 0. */
    static long coordinate(double sides) {
        return (long) ((sides - Math.rint(sides)) * SIDE) & Long.MAX_VALUE;
    }

    /** The sum of two coordinates, round the torus. */
    static long sum(long first, long second) {
        return (first + second) & Long.MAX_VALUE;
    }

    /** A coordinate as a share of the side, from 0 to below 1. */
    static double share(long coordinate) {
        return (coordinate >>> 10) * 0x1p-53;
    }
}
