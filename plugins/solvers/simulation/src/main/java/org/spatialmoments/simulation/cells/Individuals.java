package org.spatialmoments.simulation.cells;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spatialmoments.api.Window;

/**
 * How an individual is stored: as a few longs in a row, whose layout only this class knows. First come the coordinates. Each is a 63-bit
 * fraction of the window's side, so it wraps round for free and has the same precision everywhere; the lowest bits of the first hold the
 * species. Its id may follow, which it keeps for life, and then a serial number, which is new at each arrival.
 */
public final class Individuals {
    /** The limit on the number of species, which leaves a coordinate 51 bits. */
    public static final int MOST_SPECIES = (1 << 12) - 1;

    /** Sees an individual where it is stored. */
    @FunctionalInterface
    public interface Visitor {
        void visit(long[] store, int at);
    }

    /** The longs that an individual takes. */
    public final int stride;

    private final Window window;
    private final int dimensions;
    private final double[] perLength;
    private final boolean hasIds;
    private final boolean hasSerials;

    public Individuals(Window window, boolean hasIds, boolean hasSerials) {
        this.window = window;
        this.hasIds = hasIds;
        this.hasSerials = hasSerials;
        dimensions = window.dimensions();
        perLength = IntStream.range(0, dimensions)
                .mapToDouble(axis -> 1 / window.length(axis))
                .toArray();
        stride = dimensions + (hasIds ? 1 : 0) + (hasSerials ? 1 : 0);
    }

    public static int species(long[] store, int at) {
        return (int) store[at] & MOST_SPECIES;
    }

    /** An individual's first long, for another species. */
    public static long withSpecies(long first, int species) {
        return (first & ~MOST_SPECIES) | species;
    }

    public boolean hasIds() {
        return hasIds;
    }

    /** Its id; 0 if individuals have none. */
    public long id(long[] store, int at) {
        return hasIds ? store[at + dimensions] : 0;
    }

    /** Sets all but an individual's place. */
    public void label(long[] individual, int species, long id, long serial) {
        individual[0] = withSpecies(individual[0], species);
        if (hasIds) {
            individual[dimensions] = id;
        }
        if (hasSerials) {
            individual[stride - 1] = serial;
        }
    }

    /** Puts an individual at a place in the window's coordinates. */
    public void place(long[] individual, double[] coordinates, int at) {
        for (int axis = 0; axis < dimensions; axis++) {
            double sides = (coordinates[at + axis] - window.lower(axis)) * perLength[axis];
            // The far edge itself would wrap round to the near one.
            individual[axis] = sides >= 1 && !window.periodic(axis) ? Long.MAX_VALUE : fraction(sides);
        }
    }

    /** A coordinate some way on from another, round the torus. */
    public long displaced(int axis, long coordinate, double length) {
        return (coordinate + fraction(length * perLength[axis])) & Long.MAX_VALUE;
    }

    private static long fraction(double sides) {
        return (long) ((Math.abs(sides) < 1 ? sides : sides % 1) * 0x1p63) & Long.MAX_VALUE;
    }

    /** Writes out an individual's place, without the bits that may hold the species. */
    public void locate(long[] store, int at, double[] coordinates, int into) {
        for (int axis = 0; axis < dimensions; axis++) {
            coordinates[into + axis] =
                    window.lower(axis) + window.length(axis) * ((store[at + axis] & ~MOST_SPECIES) * 0x1p-63);
        }
    }

    public boolean same(long[] individual, long[] store, int at) {
        return Arrays.equals(individual, 0, stride, store, at, at + stride);
    }

    public long[] copyOf(long[] store, int at) {
        return Arrays.copyOfRange(store, at, at + stride);
    }

    public void copy(long[] from, int fromAt, long[] to, int toAt) {
        for (int word = 0; word < stride; word++) {
            to[toAt + word] = from[fromAt + word];
        }
    }
}
