package org.spatialmoments.simulation;

/**
 * How an individual is stored: as a few longs in a row. Each coordinate is a 63-bit fraction of the torus's side, so it wraps
 * round for free and has the same precision everywhere. The lowest bits of the first hold the species. A serial number may follow.
 */
final class Individuals {
    /** The limit on the number of species, which leaves a coordinate 51 bits. */
    static final int MOST_SPECIES = (1 << 12) - 1;

    private Individuals() {}

    static int species(long[] store, int at) {
        return (int) store[at] & MOST_SPECIES;
    }

    static void setSpecies(long[] individual, int species) {
        individual[0] = (individual[0] & ~MOST_SPECIES) | species;
    }

    /** The coordinate that lies any number of sides from 0. */
    static long coordinate(double sides) {
        return (long) ((Math.abs(sides) < 1 ? sides : sides % 1) * 0x1p63) & Long.MAX_VALUE;
    }

    /** The sum of two coordinates, round the torus. */
    static long sum(long first, long second) {
        return (first + second) & Long.MAX_VALUE;
    }

    /** A coordinate as a share of the side, from 0 to below 1, without the bits that may hold the species. */
    static double share(long coordinate) {
        return (coordinate & ~MOST_SPECIES) * 0x1p-63;
    }

    /** Copies one individual of up to four longs. A loop this short would cost more than the copying. */
    static void copy(long[] from, int fromAt, long[] to, int toAt, int length) {
        to[toAt] = from[fromAt];
        if (length > 1) {
            to[toAt + 1] = from[fromAt + 1];
        }
        if (length > 2) {
            to[toAt + 2] = from[fromAt + 2];
        }
        if (length > 3) {
            to[toAt + 3] = from[fromAt + 3];
        }
    }
}
