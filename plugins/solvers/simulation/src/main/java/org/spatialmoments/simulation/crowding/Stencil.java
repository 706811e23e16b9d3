package org.spatialmoments.simulation.crowding;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Interval;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.CellList;

/**
 * The cells within a kernel's reach of a home cell, in shells from the inside out, and bounds of what those in them can add.
 * Offsets aren't wrapped, so each periodic image of a cell has its own.
 */
final class Stencil {
    static final double MOST_CELLS = 1e6;

    private static final double TAIL = 1e-12;
    // A cell's width holds all but this share of the kernel, which is 2σ for a Gaussian in the plane.
    private static final double BEYOND_A_CELL = 0.135;
    private static final int BINS = 1024;
    private static final double MARGIN = 1e-3;

    final Shape kernel;

    /** One over a cell's volume. The table holds densities per cell, which suit a float in any unit of length. */
    final double perVolume;

    final double squaredReach;
    /** Three coordinates for each cell. */
    final int[] offsets;

    private final int[] shellEnds;
    private final double[] beyond;
    // For a radial kernel, its least and greatest in each bin of squared distance; the last bin is open.
    private final float[] bounds;
    private final double binsPerSquare;

    private final Window window;
    private final double leastWidth;
    private final double[] widths;

    Stencil(Shape kernel, Window window) {
        this.kernel = kernel;
        this.window = window;
        double reach = kernel.reach(TAIL) * (1 + 1e-6);
        double core = kernel.reach(BEYOND_A_CELL);
        leastWidth = reach < 1.6 * core ? reach : core;
        int[] across = CellList.across(window, leastWidth);
        widths = IntStream.range(0, kernel.dimensions())
                .mapToDouble(axis -> window.length(axis) / across[axis])
                .toArray();
        perVolume = 1 / Arrays.stream(widths).reduce(1, (first, second) -> first * second);
        squaredReach = reach * reach;
        requireWithin(MOST_CELLS);
        shellEnds = new int[(int) Math.ceil(reach / Arrays.stream(widths).min().orElseThrow()) + 1];
        beyond = new double[shellEnds.length];
        offsets = listCells();
        binsPerSquare = BINS / Math.pow(Math.min(1.01 * kernel.reach(1e-4), 4 * kernel.reach(0.5)), 2);
        bounds = kernel instanceof RadialShape radial ? tabulate(radial) : new float[0];
    }

    CellList emptyCells() {
        return new CellList(window, leastWidth, lastShell(), new double[0]);
    }

    /** Refuses a kernel that reaches more than so many cells. */
    void requireWithin(double mostCells) {
        double shells =
                Math.ceil(Math.sqrt(squaredReach) / Arrays.stream(widths).min().orElseThrow());
        if (Math.pow(2 * shells + 1, widths.length) > mostCells) {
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

    private float[] tabulate(RadialShape radial) {
        float[] table = new float[2 * BINS + 2];
        List<Double> edges = radial.edges();
        for (int bin = 0; bin <= BINS; bin++) {
            double[] near = new double[kernel.dimensions()];
            double[] far = new double[kernel.dimensions()];
            near[0] = Math.sqrt(bin / binsPerSquare) * (1 - 1e-6);
            far[0] = bin == BINS ? 1e100 : Math.sqrt((bin + 1) / binsPerSquare) * (1 + 1e-6);
            DoubleSummaryStatistics samples = DoubleStream.of(near[0], (near[0] + far[0]) / 2, far[0])
                    .map(radial::density)
                    .summaryStatistics();
            double bound = radial.bound(near, far);
            // Three samples stand for a bin only where the kernel's own bound confirms that it is nearly flat.
            boolean smooth = bin < BINS
                    && bound < 1.1 * samples.getMin()
                    && edges.stream().noneMatch(edge -> edge >= near[0] && edge <= far[0]);
            Interval range = smooth
                    ? radial.enclose(near[0], far[0]).orElse(new Interval(samples.getMin(), samples.getMax()))
                    : new Interval(0, bound);
            table[2 * bin] = (float) (range.low() * (1 - MARGIN) / perVolume);
            table[2 * bin + 1] = Math.nextUp((float) (range.high() * (1 + MARGIN) / perVolume));
        }
        return table;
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

    boolean isTabulated() {
        return bounds.length > 0;
    }

    /** Where the table holds the least density per cell at a squared distance. The greatest follows it. */
    int binOf(double squared) {
        return 2 * (int) Math.min(BINS, (long) (squared * binsPerSquare));
    }

    float[] bounds() {
        return bounds;
    }
}
