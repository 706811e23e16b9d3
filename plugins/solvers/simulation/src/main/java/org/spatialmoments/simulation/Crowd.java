package org.spatialmoments.simulation;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Some individuals in cell lists, for sums over all the neighbours of a place. Each has a tag for its owner's use. Where most cells
 * would be empty, each axis is folded, but never so tightly that two cells of one {@link Vicinity} share a list.
 */
final class Crowd {
    // An entry is three coordinates, in cells, and the tag.
    private static final int ENTRY = 4;
    private static final double[] EMPTY = {};

    /** Sees a neighbour. The displacement to it is in the model's unit, and in an array that is reused. */
    @FunctionalInterface
    interface Visitor {
        void visit(double[] displacement, int tag);
    }

    final Vicinity vicinity;
    /** What {@link #bracket} found: the least and the greatest that the kernel's sum can be. */
    double least;

    double greatest;

    private final int dimensions;
    private final double perUnit;
    private final double[] centre = new double[3];
    private final int[] home = new int[3];
    private final double[] shift = new double[3];
    private final double[] displacement;
    private int fold;
    private int mask;
    private double[][] lists;
    private int[] lengths;
    private int count;
    private int longest;
    private int hiddenIn;

    Crowd(Vicinity vicinity) {
        this.vicinity = vicinity;
        dimensions = vicinity.kernel.dimensions();
        perUnit = 1 / vicinity.unit();
        displacement = new double[dimensions];
        allocate(2 * Integer.highestOneBit(2 * vicinity.lastShell() + 1));
    }

    private void allocate(int size) {
        fold = Math.min(size, vicinity.across);
        mask = fold < vicinity.across ? fold - 1 : -1;
        lists = new double[(int) Math.pow(fold, dimensions)][];
        Arrays.fill(lists, EMPTY);
        lengths = new int[lists.length];
        longest = 0;
    }

    private void unfold() {
        double[][] old = lists;
        int[] oldLengths = lengths;
        allocate(2 * fold);
        for (int list = 0; list < old.length; list++) {
            for (int at = 0; at < oldLengths[list]; at += ENTRY) {
                for (int axis = 0; axis < dimensions; axis++) {
                    centreAt(axis, old[list][at + axis]);
                }
                append((int) old[list][at + 3]);
            }
        }
    }

    /** Sets the place that the other methods work on. */
    void centreOn(long[] individual) {
        for (int axis = 0; axis < dimensions; axis++) {
            centreAt(axis, Individuals.share(individual[axis]) * vicinity.across);
        }
    }

    private void centreAt(int axis, double coordinate) {
        centre[axis] = coordinate;
        home[axis] = Math.min((int) coordinate, vicinity.across - 1);
    }

    /** The list of the cell at one of the vicinity's offsets. It sets the shift to that cell's periodic image. */
    private int listAt(int offset) {
        int list = along(0, offset);
        if (dimensions > 1) {
            list += fold * along(1, offset);
        }
        return dimensions > 2 ? list + fold * fold * along(2, offset) : list;
    }

    private int along(int axis, int offset) {
        int cell = home[axis] + vicinity.offsets[offset + axis];
        int wrapped = cell >= 0 && cell < vicinity.across ? cell : Math.floorMod(cell, vicinity.across);
        shift[axis] = cell - wrapped;
        return wrapped & mask;
    }

    void add(long[] individual, int tag) {
        if (++count > 2L * lists.length && fold < vicinity.across) {
            unfold();
        }
        centreOn(individual);
        append(tag);
    }

    private void append(int tag) {
        int list = listAt(0);
        int at = lengths[list];
        if (at == lists[list].length) {
            lists[list] = Arrays.copyOf(lists[list], at + ENTRY * (2 + at / ENTRY / 2));
        }
        System.arraycopy(centre, 0, lists[list], at, 3);
        lists[list][at + 3] = tag;
        lengths[list] += ENTRY;
        longest = Math.max(longest, lengths[list] / ENTRY);
    }

    /** Takes out the individual at a place whose tag is wanted, and returns that tag. */
    int remove(long[] individual, IntPredicate wanted) {
        count--;
        return hide(individual, wanted);
    }

    /** The same, but {@link #unhide} can undo it if nothing has changed since. */
    int hide(long[] individual, IntPredicate wanted) {
        centreOn(individual);
        hiddenIn = listAt(0);
        double[] list = lists[hiddenIn];
        int last = lengths[hiddenIn] - ENTRY;
        int at = last;
        while (list[at] != centre[0]
                || list[at + 1] != centre[1]
                || list[at + 2] != centre[2]
                || !wanted.test((int) list[at + 3])) {
            at -= ENTRY;
        }
        for (int i = 0; i < ENTRY; i++) {
            double kept = list[at + i];
            list[at + i] = list[last + i];
            list[last + i] = kept;
        }
        lengths[hiddenIn] = last;
        return (int) list[last + 3];
    }

    void unhide() {
        lengths[hiddenIn] += ENTRY;
    }

    /** The most that those outside a shell can add to the kernel's sum. */
    double beyond(int shell) {
        return longest * vicinity.beyond(shell);
    }

    /** Bounds the kernel's sum over some shells from its table, at a few instructions a neighbour. */
    void bracket(int firstShell, int lastShell) {
        float[] bounds = vicinity.bounds();
        double low = 0;
        double high = 0;
        for (int offset = vicinity.end(firstShell - 1), end = vicinity.end(lastShell); offset < end; offset += 3) {
            int list = listAt(offset);
            double[] entries = lists[list];
            double x = centre[0] - shift[0];
            double y = centre[1] - shift[1];
            double z = centre[2] - shift[2];
            for (int at = 0; at < lengths[list]; at += ENTRY) {
                double dx = entries[at] - x;
                double dy = entries[at + 1] - y;
                double dz = entries[at + 2] - z;
                int bin = vicinity.binOf(dx * dx + dy * dy + dz * dz);
                low += bounds[bin];
                high += bounds[bin + 1];
            }
        }
        least = low * perUnit;
        greatest = high * perUnit;
    }

    /** Visits those within reach in some shells. Seen from either end, a displacement is the same but for its sign, to the last bit. */
    void visit(int firstShell, int lastShell, Visitor visitor) {
        for (int offset = vicinity.end(firstShell - 1), end = vicinity.end(lastShell); offset < end; offset += 3) {
            int list = listAt(offset);
            double[] entries = lists[list];
            for (int at = 0; at < lengths[list]; at += ENTRY) {
                double squared = 0;
                for (int axis = 0; axis < dimensions; axis++) {
                    double gap = (entries[at + axis] - centre[axis]) + shift[axis];
                    squared += gap * gap;
                    displacement[axis] = gap * vicinity.width;
                }
                if (squared <= vicinity.squaredReach) {
                    visitor.visit(displacement, (int) entries[at + 3]);
                }
            }
        }
    }

    void visitAll(Visitor visitor) {
        visit(0, vicinity.lastShell(), visitor);
    }
}
