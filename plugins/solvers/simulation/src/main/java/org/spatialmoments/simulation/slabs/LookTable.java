package org.spatialmoments.simulation.slabs;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.spatialmoments.simulation.bounds.StepEnvelope;
import org.spatialmoments.simulation.cells.Cells;
import org.spatialmoments.simulation.sampling.WeightedChoice;

/**
 * A {@link StepEnvelope} laid out so that a few random bits look up a cell, as in Marsaglia's (1963) table method. Each part of the
 * proposer's cell has a row. A near cell's bound is cut into slices of one height, and each is an entry. Any entries that are left are
 * blank. A slice knows in which parts of its cell the envelope reaches it, which screens out most of those who are found before their
 * places are read.
 *
 * <p>The <em>rest</em> of the envelope is drawn apart: light cells, boxes of several, and those that reach half way across the grid.
 */
final class LookTable {
    // Rounding up wastes half an entry for each near cell.
    private static final int ENTRIES_PER_CELL = 6;
    private static final int LONGEST_ROW_BITS = 13;
    private static final int FARTHEST = 24;
    // A cell with less than this share of an entry is left to the rest.
    private static final double LIGHT = 0.03;

    /** A step of the envelope. */
    record Look(StepEnvelope.Box box, double bound) {}

    /** The height of a slice. */
    final double unit;

    final int rowBits;
    /** For each entry, the {@link Grid#offset} of its cell. */
    final int[] offsets;
    /** For each entry, a bit for each part of its cell that it may accept. */
    final long[] masks;
    /** For each entry, the number of slices under its own. */
    final short[] floors;

    /** For each entry, its cell. */
    final StepEnvelope.Box[] boxes;
    /** The sum of the bounds over the near cells. */
    final double total;

    /** With a row for each part; its blank is null. */
    final WeightedChoice<Look> rest;

    private final StepEnvelope envelope;
    private final Grid grid;
    private final Cells cells;
    private final int parts;
    // A gap is a displacement in parts, as an index from this array's middle. It holds 1 more than the slices that the
    // envelope reaches there, once known.
    private final int[] slicesByGap;
    private final int gapsAcross;
    private final int[] gapOfPart;

    LookTable(StepEnvelope envelope, Grid grid, int dimensions) {
        this.envelope = envelope;
        this.grid = grid;
        cells = grid.cells(dimensions);
        parts = 1 << (grid.partBits() * dimensions);
        List<List<Look>> rows = IntStream.range(0, parts)
                .mapToObj(part -> envelope.steps(envelope.stand(within(part, 0), within(part, 1), within(part, 2)))
                        .mapToObj(step -> new Look(envelope.box(step), envelope.bound(step)))
                        .toList())
                .toList();
        long heavy = rows.get(0).stream()
                .filter(step -> isNear(step.box) && step.bound > 1e-4 * envelope.total())
                .count();
        rowBits = Math.min(LONGEST_ROW_BITS, Long.SIZE - Long.numberOfLeadingZeros(ENTRIES_PER_CELL * heavy + 64));
        double height = envelope.total() / (1 << rowBits);
        while (!fit(rows, height)) {
            height *= 1.03;
        }
        unit = height;
        total = rows.stream().flatMap(List::stream).anyMatch(step -> slicesOf(step, unit) > 0)
                ? unit * (1 << rowBits)
                : 0;
        boxes = new StepEnvelope.Box[parts << rowBits];
        offsets = new int[boxes.length];
        masks = new long[boxes.length];
        floors = new short[boxes.length];
        int reach = rows.stream()
                .flatMap(List::stream)
                .filter(step -> slicesOf(step, unit) > 0)
                .mapToInt(step -> farthest(step.box))
                .max()
                .orElse(0);
        gapsAcross = (2 * reach + 2) << grid.partBits();
        slicesByGap = new int[(int) Math.pow(gapsAcross, dimensions)];
        gapOfPart = IntStream.range(0, parts)
                .map(part -> gap(axis -> along(part, axis)))
                .toArray();
        for (int part = 0; part < parts; part++) {
            fill(part, rows.get(part));
        }
        rest = new WeightedChoice<>(
                rows.stream()
                        .map(row -> row.stream()
                                .filter(step -> slicesOf(step, unit) == 0)
                                .toList())
                        .toList(),
                this::weight,
                step -> step,
                null);
    }

    private int along(int part, int axis) {
        return (part >> (axis * grid.partBits())) & ((1 << grid.partBits()) - 1);
    }

    /** A part's corner, as {@link Cells#within} gives a place. */
    private long within(int part, int axis) {
        return Long.rotateRight(along(part, axis), grid.partBits());
    }

    private boolean isNear(StepEnvelope.Box box) {
        boolean isNear = box.size() == 1;
        for (int axis = 0; axis < cells.dimensions(); axis++) {
            isNear &= Math.abs(box.corner(axis)) < Math.min(grid.across(axis) / 2, FARTHEST);
        }
        return isNear;
    }

    private double weight(Look step) {
        return step.bound * Math.pow((double) step.box.size(), cells.dimensions());
    }

    /** A step's own entries, for slices of some height; none if it is among the rest. */
    private int slicesOf(Look step, double height) {
        return step.bound >= LIGHT * height && isNear(step.box) ? (int) Math.ceil(step.bound / height) : 0;
    }

    private boolean fit(List<List<Look>> rows, double height) {
        for (List<Look> row : rows) {
            int needed = 0;
            for (Look step : row) {
                needed += slicesOf(step, height);
            }
            if (needed > 1 << rowBits) {
                return false;
            }
        }
        return true;
    }

    /** How many slices an entry's cell has. */
    int slicesWith(int entry) {
        int top = entry;
        while (top + 1 < floors.length && floors[top + 1] > 0) {
            top++;
        }
        return floors[top] + 1;
    }

    private static int farthest(StepEnvelope.Box box) {
        return (int) Math.max(Math.abs(box.x()), Math.max(Math.abs(box.y()), Math.abs(box.z())));
    }

    private int gap(IntUnaryOperator inParts) {
        int gap = 0;
        for (int axis = cells.dimensions() - 1; axis >= 0; axis--) {
            gap = gap * gapsAcross + inParts.applyAsInt(axis);
        }
        return gap;
    }

    private void fill(int part, List<Look> row) {
        int at = part << rowBits;
        for (Look step : row) {
            int count = slicesOf(step, unit);
            if (count > 0) {
                int corner = gap(axis -> ((int) step.box.corner(axis) << grid.partBits()) + gapsAcross / 2)
                        - gapOfPart[part];
                for (int other = 0; other < parts; other++) {
                    int reached = Math.min(count, slicesAt(corner + gapOfPart[other]));
                    masks[at + Math.max(0, reached - 1)] |= (long) Integer.signum(reached) << other;
                }
                Arrays.fill(boxes, at, at + count, step.box);
                Arrays.fill(offsets, at, at + count, grid.offset(step.box));
                for (int slice = count - 1; slice > 0; slice--) {
                    floors[at + slice] = (short) slice;
                    masks[at + slice - 1] |= masks[at + slice];
                }
                at += count;
            }
        }
    }

    private int slicesAt(int gap) {
        if (slicesByGap[gap] == 0) {
            double[] from = new double[cells.dimensions()];
            double[] to = new double[from.length];
            for (int axis = 0, left = gap; axis < from.length; axis++, left /= gapsAcross) {
                int inParts = left % gapsAcross - gapsAcross / 2;
                from[axis] = Math.scalb(inParts - 1.0, -grid.partBits());
                to[axis] = Math.scalb(inParts + 1.0, -grid.partBits());
            }
            slicesByGap[gap] = 1 + (int) Math.ceil(envelope.boundBetween(from, to) / unit);
        }
        return slicesByGap[gap] - 1;
    }
}
