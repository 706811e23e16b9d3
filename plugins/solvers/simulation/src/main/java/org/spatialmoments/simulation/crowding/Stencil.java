package org.spatialmoments.simulation.crowding;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.CellList;
import org.spatialmoments.simulation.bounds.KernelTable;

/**
 * The cells within a kernel's reach of a home cell, in shells from the inside out, and bounds of what those in them can add.
 * Offsets aren't wrapped, so each periodic image of a cell has its own. Under a {@link WrappedKernel}, the whole torus is one cell.
 */
final class Stencil {
    static final double MOST_CELLS = 1e6;

    static final double TAIL = 1e-12;
    // A cell's width holds all but this share of the kernel, which is 2σ for a Gaussian in the plane.
    private static final double BEYOND_A_CELL = 0.135;

    final Shape kernel;

    final KernelTable table;

    final double squaredReach;
    /** Three coordinates for each cell. */
    final int[] offsets;

    private final int[] shellEnds;
    private final double[] beyond;

    // Null for the kernel as it is.
    private final WrappedKernel wrapped;
    private final Window window;
    private final double leastWidth;
    private final double[] widths;

    Stencil(Shape kernel, Window window, Optional<WrappedKernel> overImages) {
        wrapped = overImages.orElse(null);
        this.kernel = kernel;
        this.window = window;
        double reach = kernel.reach(TAIL) * (1 + 1e-6);
        double core = kernel.reach(BEYOND_A_CELL);
        leastWidth = wrapped != null ? Double.POSITIVE_INFINITY : reach < 1.6 * core ? reach : core;
        int[] across = CellList.across(window, leastWidth);
        widths = IntStream.range(0, kernel.dimensions())
                .mapToDouble(axis -> window.length(axis) / across[axis])
                .toArray();

        squaredReach = wrapped != null ? Double.POSITIVE_INFINITY : reach * reach;
        requireWithin(MOST_CELLS);
        shellEnds = wrapped != null
                ? new int[] {3, 3}
                : new int[(int) Math.ceil(reach / Arrays.stream(widths).min().orElseThrow()) + 1];
        beyond = new double[shellEnds.length];
        offsets = wrapped != null ? new int[3] : listCells();
        table = new KernelTable(kernel);
    }

    /** Whether a sum over the kernel's images would cover the whole torus. One that may end early mostly does so within a cell or two. */
    static boolean wraps(Shape kernel, Window window, boolean mayEndEarly) {
        double reach = mayEndEarly ? 1.5 * kernel.reach(BEYOND_A_CELL) : kernel.reach(TAIL);
        return window.periodic() && Ball.volume(kernel.dimensions(), reach) > window.volume();
    }

    /** What a neighbour at some displacement adds. */
    double density(double[] displacement) {
        return wrapped != null ? wrapped.density(displacement) : kernel.density(displacement);
    }

    /** Whether the {@link #table} bounds that. */
    boolean isTabulated() {
        return wrapped == null && table.isRadial();
    }

    CellList emptyCells() {
        return new CellList(window, leastWidth, lastShell(), new double[0]);
    }

    /** Refuses a kernel that reaches more than so many cells. */
    void requireWithin(double mostCells) {
        double shells =
                Math.ceil(Math.sqrt(squaredReach) / Arrays.stream(widths).min().orElseThrow());
        if (wrapped == null && Math.pow(2 * shells + 1, widths.length) > mostCells) {
            throw new Refusal(
                    "simulation sums a crowding over all neighbours, and one of its kernels has a tail too long for that: it reaches "
                            + Numbers.brief(kernel.reach(TAIL)) + ", with a median distance of "
                            + Numbers.brief(kernel.reach(0.5)) + ". Give it a cutoff, or a shorter tail");
        }
    }

    private int[] listCells() {
        int dimensions = kernel.dimensions();
        int span = 2 * lastShell() + 1;
        List<IntStream.Builder> shells =
                Stream.generate(IntStream::builder).limit(shellEnds.length).toList();
        double[] lower = new double[dimensions];
        double[] upper = new double[dimensions];
        for (int cell = 0; cell < Math.pow(span, dimensions); cell++) {
            int[] offset = new int[3];
            int shell = 0;
            double nearest = 0;
            for (int axis = 0, rest = cell; axis < dimensions; axis++, rest /= span) {
                offset[axis] = rest % span - lastShell();
                shell = Math.max(shell, Math.abs(offset[axis]));
                nearest += Math.pow(Math.max(0, Math.abs(offset[axis]) - 1) * widths[axis], 2);
                lower[axis] = (offset[axis] - 1) * widths[axis];
                upper[axis] = (offset[axis] + 1) * widths[axis];
            }
            if (nearest < squaredReach) {
                shells.get(shell).add(offset[0]).add(offset[1]).add(offset[2]);
                shellEnds[shell] += 3;
                beyond[Math.max(0, shell - 1)] += kernel.bound(lower, upper);
            }
        }
        for (int shell = 1; shell <= lastShell(); shell++) {
            shellEnds[shell] += shellEnds[shell - 1];
            beyond[lastShell() - shell] += beyond[lastShell() - shell + 1];
        }
        return shells.stream().flatMapToInt(IntStream.Builder::build).toArray();
    }

    int lastShell() {
        return shellEnds.length - 1;
    }

    /** Where the offsets of the shells up to one end. */
    int end(int shell) {
        return shell < 0 ? 0 : shellEnds[Math.min(shell, lastShell())];
    }

    /** The most that the cells outside a shell can add, with one individual in each. */
    double beyond(int shell) {
        return beyond[Math.min(shell, lastShell())];
    }
}
