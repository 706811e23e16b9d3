package org.spatialmoments.simulation.slabs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.spatialmoments.api.Window;
import org.spatialmoments.simulation.bounds.StepEnvelope;
import org.spatialmoments.simulation.cells.Cells;

/**
 * Cells of which each axis has a power of 2, so that a cell's coordinates are the leading bits of a place's. Side by side, they make the
 * number of its bucket. Where most cells would be empty, the highest are left out, which folds the window onto a smaller torus.
 *
 * <p>An individual's <em>key</em> is its bucket, and above that the <em>part</em> of its cell in which it stands.
 *
 * @param bits for each of three axes, those of a cell's coordinate
 * @param kept those of them that are in the bucket's number
 * @param partBits the further bits of each coordinate that make the part
 */
record Grid(List<Integer> bits, List<Integer> kept, int partBits) {
    static final int BUCKET_BITS = 23;
    static final int BUCKET_MASK = (1 << BUCKET_BITS) - 1;
    /** A cell has at most 64 parts. */
    static final int KEY_BITS = BUCKET_BITS + 6;

    private static final int MOST_BITS = 30;

    /** Halves the longest side of the cells so many times. */
    static Grid halved(Window window, int times) {
        Integer[] bits = {0, 0, 0};
        for (int time = 0; time < times; time++) {
            int longest = 0;
            for (int axis = 1; axis < window.dimensions(); axis++) {
                if (window.length(axis) / (1 << bits[axis]) > window.length(longest) / (1 << bits[longest])) {
                    longest = axis;
                }
            }
            bits[longest] = Math.min(MOST_BITS, bits[longest] + 1);
        }
        return new Grid(List.of(bits), List.of(bits), 0);
    }

    Grid withParts(int leadingBits) {
        return new Grid(bits, kept, leadingBits);
    }

    static int bucket(long key) {
        return (int) key & BUCKET_MASK;
    }

    static int part(long key) {
        return (int) (key >>> BUCKET_BITS) & 63;
    }

    /** Ways to fold it into so many bits: evenly, which suits a patch, or along one axis first, which suits a strip. */
    List<Grid> folds(int mostBits) {
        return bucketBits() <= Math.min(mostBits, BUCKET_BITS)
                ? List.of(this)
                : IntStream.range(-1, 3)
                        .mapToObj(first -> folded(Math.min(mostBits, BUCKET_BITS), first))
                        .distinct()
                        .toList();
    }

    private Grid folded(int mostBits, int first) {
        var left = new ArrayList<>(kept);
        for (int excess = bucketBits() - mostBits; excess > 0; excess--) {
            int axis = first >= 0 && left.get(first) > 2 ? first : left.indexOf(Collections.max(left));
            left.set(axis, left.get(axis) - 1);
        }
        return new Grid(bits, List.copyOf(left), partBits);
    }

    private int bucketBits() {
        return lowestBit(3);
    }

    private int lowestBit(int axis) {
        int lowest = 0;
        for (int earlier = 0; earlier < axis; earlier++) {
            lowest += kept.get(earlier);
        }
        return lowest;
    }

    /** The cells along an axis of the folded torus. */
    int across(int axis) {
        return 1 << kept.get(axis);
    }

    int buckets() {
        return 1 << bucketBits();
    }

    /** Its geometry. The buckets are numbered otherwise. */
    Cells cells(int dimensions) {
        int mask = bits.equals(kept) ? -1 : buckets() - 1;
        return new Cells(dimensions, 1 << bits.get(0), 1 << bits.get(1), 1 << bits.get(2), buckets(), mask, 0, 0, 0);
    }

    /** How one axis's coordinates enter the keys. */
    record Axis(int cellShift, long cellMask, int lowestOfCell, int partShift, long partMask, int lowestOfPart) {
        /** Adds its bits to some keys, or clears them first. The loop becomes vector instructions. */
        void addTo(long[] keys, long[] coordinates, int from, int to, boolean clears) {
            long earlier = clears ? 0 : -1;
            for (int number = from; number < to; number++) {
                long coordinate = coordinates[number];
                keys[number] = (keys[number] & earlier)
                        | ((coordinate >>> cellShift) & cellMask) << lowestOfCell
                        | ((coordinate >>> partShift) & partMask) << lowestOfPart;
            }
        }
    }

    Axis axis(int axis) {
        int cellShift = 63 - bits.get(axis);
        return new Axis(
                cellShift,
                across(axis) - 1,
                lowestBit(axis),
                cellShift - partBits,
                (1L << partBits) - 1,
                BUCKET_BITS + axis * partBits);
    }

    /** The way from any cell to a box's corner, in the form of a bucket's number. */
    int offset(StepEnvelope.Box box) {
        return field(0, box.wrappedX()) | field(1, box.wrappedY()) | field(2, box.wrappedZ());
    }

    private int field(int axis, int cell) {
        return (cell & ((1 << kept.get(axis)) - 1)) << lowestBit(axis);
    }

    /** The highest bit of each axis in a bucket's number. */
    int highestBits() {
        return IntStream.range(0, 3)
                .map(axis -> field(axis, (1 << kept.get(axis)) >> 1))
                .sum();
    }

    /** Adds an offset to a key's bucket along all axes at once, with no carry from one into the next (Warren 2013, section 2-18). */
    static int shifted(long key, int offset, int highestBits) {
        int bucket = bucket(key);
        return ((bucket & ~highestBits) + (offset & ~highestBits)) ^ ((bucket ^ offset) & highestBits);
    }
}
