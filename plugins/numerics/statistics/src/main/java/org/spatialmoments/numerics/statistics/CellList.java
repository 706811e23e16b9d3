package org.spatialmoments.numerics.statistics;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.spatialmoments.api.Window;

/**
 * Tagged points in lists by cell (Hockney and Eastwood 1981), which may come and go. Where most cells would be empty, each axis is
 * folded, so that empty space costs nothing; but never so tightly that two cells of one search share a list. A reader therefore finds
 * strangers in a list, but they are always out of its reach. All methods work on the place that was last made the centre.
 */
public final class CellList {
    /** An entry is three coordinates, from the window's corner, and the tag. */
    public static final int ENTRY = 4;

    /** The centre, from the window's corner. */
    public final double[] centre = new double[3];

    /** What takes the entries of the cell that was last opened to the periodic image that was asked for. */
    public final double[] shift = new double[3];

    private final Window window;
    private final int dimensions;
    private final boolean[] periodic = new boolean[3];
    private final int[] across;
    private final double[] lengths = new double[3];
    private final double[] cellsPerLength = new double[3];
    private final int[] home = new int[3];
    private final int[] strides = new int[3];

    // A power of 2: no axis has more lists than this.
    private int fold;

    // All lists lie in one array, each with room up to its limit. One that outgrows that moves to the tail.
    private double[] entries = {};
    private int[] starts;
    private int[] ends;
    private int[] limits;
    private int tail;
    private int count;
    private int longest;
    private int removedFrom;

    /** With cells of at least some width, for searches that go so many cells each way. The first points are tagged 0, 1, 2, … */
    public CellList(Window window, double width, int range, double[] coordinates) {
        this.window = window;
        dimensions = window.dimensions();

        across = across(window, width);
        for (int axis = 0; axis < dimensions; axis++) {
            periodic[axis] = window.periodic(axis);
            lengths[axis] = window.length(axis);
            cellsPerLength[axis] = across[axis] / lengths[axis];
        }
        fold = 2 * Integer.highestOneBit(2 * range + 1);
        count = coordinates.length / dimensions;
        rebuild(0, visitor -> {
            for (int point = 0; point < count; point++) {
                centreOn(coordinates, point * dimensions);
                visitor.accept(point);
            }
        });
    }

    /** The cells along each of three axes. */
    public static int[] across(Window window, double width) {
        return IntStream.range(0, 3)
                .map(axis -> axis < window.dimensions()
                        ? (int) Math.max(1, Math.min(1 << 26, window.length(axis) / width))
                        : 1)
                .toArray();
    }

    /**
     * Lays the lists out in order, by a counting sort, and unfolds until there is one for every two points or for every cell.
     *
     * @param points centres on each point in turn, and passes on its tag
     */
    private void rebuild(int spareEntries, Consumer<IntConsumer> points) {
        while (isTooFolded()) {
            fold *= 2;
        }
        int lists = 1;
        for (int axis = 0; axis < dimensions; axis++) {
            strides[axis] = lists;
            lists *= Math.min(fold, across[axis]);
        }
        limits = new int[lists];
        points.accept(tag -> limits[open(0, 0, 0)] += ENTRY);
        starts = new int[lists];
        tail = 0;
        for (int list = 0; list < lists; list++) {
            starts[list] = tail;
            tail += limits[list] == 0 ? 0 : limits[list] + ENTRY * spareEntries;
            limits[list] = tail;
        }
        ends = starts.clone();
        entries = new double[spareEntries == 0 ? tail : tail + tail / 2 + ENTRY * (64 + lists / 2)];
        longest = 0;
        points.accept(tag -> append(open(0, 0, 0), tag));
    }

    private boolean isTooFolded() {
        double lists = (double) Math.min(fold, across[0]) * Math.min(fold, across[1]) * Math.min(fold, across[2]);
        return count > 2 * lists && lists < (double) across[0] * across[1] * across[2];
    }

    private void repack() {
        double[] old = entries;
        int[] oldStarts = starts;
        int[] oldEnds = ends;
        rebuild(2, visitor -> {
            for (int list = 0; list < oldStarts.length; list++) {
                for (int at = oldStarts[list]; at < oldEnds[list]; at += ENTRY) {
                    for (int axis = 0; axis < dimensions; axis++) {
                        centreAt(axis, old[at + axis]);
                    }
                    visitor.accept((int) old[at + 3]);
                }
            }
        });
    }

    public void centreOn(double[] coordinates, int at) {
        for (int axis = 0; axis < dimensions; axis++) {
            centreAt(axis, coordinates[at + axis] - window.lower(axis));
        }
    }

    private void centreAt(int axis, double coordinate) {
        centre[axis] = coordinate;
        home[axis] = Math.max(0, Math.min((int) (coordinate * cellsPerLength[axis]), across[axis] - 1));
    }

    /** How many cells lie between the centre's own and the one at a signed distance along an axis. */
    public int offset(int axis, double distance) {
        int cell = (int) Math.floor((centre[axis] + distance) * cellsPerLength[axis] + Math.copySign(1e-7, distance));
        return axis < dimensions
                ? (periodic[axis] ? cell : Math.max(0, Math.min(cell, across[axis] - 1))) - home[axis]
                : 0;
    }

    /** The number of the list that holds the cell at some offset from the centre's. It sets the shift. */
    public int open(int x, int y, int z) {
        int list = along(0, x);
        if (dimensions > 1) {
            list += strides[1] * along(1, y);
        }
        return dimensions > 2 ? list + strides[2] * along(2, z) : list;
    }

    private int along(int axis, int offset) {
        int cell = home[axis] + offset;
        if (cell >= 0 && cell < across[axis]) {
            shift[axis] = 0;
            return cell & (fold - 1);
        }
        // Beyond an edge lies nobody, which an endless shift brings about with no further test.
        shift[axis] = periodic[axis] ? Math.floorDiv(cell, across[axis]) * lengths[axis] : Double.POSITIVE_INFINITY;
        return Math.floorMod(cell, across[axis]) & (fold - 1);
    }

    /** The entries of all lists, until the next point is added. */
    public double[] entries() {
        return entries;
    }

    public int start(int list) {
        return starts[list];
    }

    public int end(int list) {
        return ends[list];
    }

    /** At least as many points as any list holds. */
    public int longest() {
        return longest;
    }

    public void add(double[] coordinates, int tag) {
        centreOn(coordinates, 0);
        int list = open(0, 0, 0);
        int used = ends[list] - starts[list];
        if (ends[list] == limits[list]) {
            if (tail + 2 * (used + ENTRY) > entries.length) {
                repack();
                add(coordinates, tag);
                return;
            }
            System.arraycopy(entries, starts[list], entries, tail, used);
            starts[list] = tail;
            ends[list] = tail + used;
            tail += 2 * (used + ENTRY);
            limits[list] = tail;
        }
        append(list, tag);
        count++;
    }

    private void append(int list, int tag) {
        System.arraycopy(centre, 0, entries, ends[list], 3);
        entries[ends[list] + 3] = tag;
        ends[list] += ENTRY;
        longest = Math.max(longest, (ends[list] - starts[list]) / ENTRY);
    }

    /** Takes out the point at the centre whose tag is wanted, and returns that tag. {@link #restore} undoes the latest such call. */
    public int remove(IntPredicate wanted) {
        removedFrom = open(0, 0, 0);
        int last = ends[removedFrom] - ENTRY;
        int at = last;
        while (entries[at] != centre[0]
                || entries[at + 1] != centre[1]
                || entries[at + 2] != centre[2]
                || !wanted.test((int) entries[at + 3])) {
            at -= ENTRY;
        }
        for (int i = 0; i < ENTRY; i++) {
            double kept = entries[at + i];
            entries[at + i] = entries[last + i];
            entries[last + i] = kept;
        }
        ends[removedFrom] = last;
        count--;
        return (int) entries[last + 3];
    }

    public void restore() {
        ends[removedFrom] += ENTRY;
        count++;
    }
}
