package org.spatialmoments.simulation.crowding;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.spatialmoments.numerics.statistics.CellList;
import org.spatialmoments.simulation.bounds.KernelTable;
import org.spatialmoments.simulation.cells.Individuals;

/** Some individuals in a cell list that suits one kernel, for sums over the neighbours of a place. Each has a tag for its owner's use. */
final class Crowd {

    final Stencil stencil;
    final CellList cells;

    /** What {@link #bracket} found: the least and the greatest that the kernel's sum can be. */
    double least;

    double greatest;

    /** What {@link #weigh} found: the kernel's value for each neighbour, and its tag. */
    double[] densities = new double[16];

    int[] tags = new int[densities.length];

    private final Individuals individuals;
    private final double[] place;
    private final double[] displacement;

    Crowd(Stencil stencil, Individuals individuals) {
        this.stencil = stencil;
        this.individuals = individuals;
        cells = stencil.emptyCells();
        place = new double[stencil.kernel.dimensions()];
        displacement = place.clone();
    }

    /** Sets the place that the other methods work on. */
    void centreOn(long[] individual) {
        individuals.locate(individual, 0, place, 0);
        cells.centreOn(place, 0);
    }

    void add(long[] individual, int tag) {
        individuals.locate(individual, 0, place, 0);
        cells.add(place, tag);
    }

    /** Takes out the individual at a place whose tag is wanted, and returns that tag. */
    int remove(long[] individual, IntPredicate wanted) {
        centreOn(individual);
        return cells.remove(wanted);
    }

    /** The most that those outside a shell can add to the kernel's sum. */
    double beyond(int shell) {
        return cells.longest() * stencil.beyond(shell);
    }

    private int open(int offset) {
        return cells.open(stencil.offsets[offset], stencil.offsets[offset + 1], stencil.offsets[offset + 2]);
    }

    /** Bounds the kernel's sum over some shells from its table, at a few instructions a neighbour. */
    void bracket(int firstShell, int lastShell) {
        KernelTable table = stencil.table;
        double[] entries = cells.entries();
        double low = 0;
        double high = 0;
        for (int offset = stencil.end(firstShell - 1), end = stencil.end(lastShell); offset < end; offset += 3) {
            int list = open(offset);
            double x = cells.centre[0] - cells.shift[0];
            double y = cells.centre[1] - cells.shift[1];
            double z = cells.centre[2] - cells.shift[2];
            for (int at = cells.start(list), last = cells.end(list); at < last; at += CellList.ENTRY) {
                double dx = entries[at] - x;
                double dy = entries[at + 1] - y;
                double dz = entries[at + 2] - z;
                int bin = table.binOf(dx * dx + dy * dy + dz * dz);
                low += table.least(bin);
                high += table.greatest(bin);
            }
        }
        least = low;
        greatest = high;
    }

    /**
     * Lists the kernel's values for those within reach in some shells, and returns how many there are.
     *
     * @param sign 1 for their displacements from the centre, and −1 for the centre's from them
     */
    int weigh(int firstShell, int lastShell, int sign) {
        int count = 0;
        for (int offset = stencil.end(firstShell - 1), end = stencil.end(lastShell); offset < end; offset += 3) {
            int list = open(offset);
            if (count + cells.longest() > tags.length) {
                tags = Arrays.copyOf(tags, 2 * (count + cells.longest()));
                densities = Arrays.copyOf(densities, tags.length);
            }
            for (int at = cells.start(list), last = cells.end(list); at < last; at += CellList.ENTRY) {
                if (separate(at, sign)) {
                    densities[count] = stencil.density(displacement);
                    tags[count++] = (int) cells.entries()[at + 3];
                }
            }
        }
        return count;
    }

    /** Sees the displacement to each neighbour, in an array that is reused. */
    void visitAll(Consumer<double[]> visitor) {
        for (int offset = 0; offset < stencil.offsets.length; offset += 3) {
            int list = open(offset);
            for (int at = cells.start(list); at < cells.end(list); at += CellList.ENTRY) {
                if (separate(at, 1)) {
                    visitor.accept(displacement);
                }
            }
        }
    }

    /** Sets the displacement of an entry, and returns whether it is within reach. From either end, it is the same to the last bit. */
    private boolean separate(int at, int sign) {
        double[] entries = cells.entries();
        double x = (entries[at] - cells.centre[0]) + cells.shift[0];
        double y = (entries[at + 1] - cells.centre[1]) + cells.shift[1];
        double z = (entries[at + 2] - cells.centre[2]) + cells.shift[2];
        displacement[0] = sign * x;
        if (displacement.length > 1) {
            displacement[1] = sign * y;
        }
        if (displacement.length > 2) {
            displacement[2] = sign * z;
        }
        return x * x + y * y + z * z <= stencil.squaredReach;
    }
}
