package org.spatialmoments.simulation.crowding;

import java.util.function.IntPredicate;
import org.spatialmoments.numerics.statistics.CellList;
import org.spatialmoments.simulation.bounds.KernelTable;
import org.spatialmoments.simulation.cells.Individuals;

/** Some individuals in a cell list that suits one kernel, for sums over the neighbours of a place. Each has a tag for its owner's use. */
final class Crowd {
    /** Sees a neighbour. The displacement to it is in an array that is reused. */
    @FunctionalInterface
    interface Visitor {
        void visit(double[] displacement, int tag);
    }

    final Stencil stencil;
    final CellList cells;

    /** What {@link #bracket} found: the least and the greatest that the kernel's sum can be. */
    double least;

    double greatest;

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

    /** Visits those within reach in some shells. Seen from either end, a displacement is the same but for its sign, to the last bit. */
    void visit(int firstShell, int lastShell, Visitor visitor) {
        double[] entries = cells.entries();
        for (int offset = stencil.end(firstShell - 1), end = stencil.end(lastShell); offset < end; offset += 3) {
            int list = open(offset);
            for (int at = cells.start(list); at < cells.end(list); at += CellList.ENTRY) {
                double squared = 0;
                for (int axis = 0; axis < displacement.length; axis++) {
                    displacement[axis] = (entries[at + axis] - cells.centre[axis]) + cells.shift[axis];
                    squared += displacement[axis] * displacement[axis];
                }
                if (squared <= stencil.squaredReach) {
                    visitor.visit(displacement, (int) entries[at + 3]);
                }
            }
        }
    }

    void visitAll(Visitor visitor) {
        visit(0, stencil.lastShell(), visitor);
    }
}
