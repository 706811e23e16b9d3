package org.spatialmoments.simulation.slabs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.spatialmoments.simulation.bounds.StepEnvelope;
import org.spatialmoments.simulation.cells.Cells;
import org.spatialmoments.simulation.sampling.WeightedChoice;

/**
 * A {@link StepEnvelope} laid out so that a few random bits look up a cell, as in Marsaglia's (1963) table method. Each part of the
 * proposer's cell has a row. A near cell's bound is cut into slices of one height, and each is an entry. Any entries that are left are
 * blank. A slice knows in which parts of its cell the envelope reaches it, which screens out
 * most of those who are found before their places are read.
 *
 * <p>The <em>rest</em> of the envelope is drawn apart: light cells, boxes of several, and those that reach half way across the grid.
 */
final class LookTable {

    // Rounding up wastes half an entry for each near cell.
    private static final int ENTRIES_PER_CELL = 6;
    private static final int LONGEST_ROW_BITS = 13;
    // A cell with less than this share of an entry is left to the rest.
    private static final double LIGHT = 0.03;

    /** The heights between which a proposal lies, in a box that has some bound. */
    record Slice(StepEnvelope.Box box, double from, double to, double bound) {
        double height(double share) {
            return from + (to - from) * share;
        }
    }

    final int rowBits;
    /** For each entry, the {@link Grid#offset} of its cell. */
    final int[] offsets;
    /** For each entry, a bit for each part of its cell that it may accept. */
    final long[] masks;
    /** For each entry, the number of slices under its own. */
    final short[] floors;

    final Slice[] slices;
    /** The sum of the bounds over the near cells. */
    final double total;

    /** With a row for each part; its blank is null. */
    final WeightedChoice<Slice> rest;

    private final StepEnvelope envelope;
    private final Grid grid;
    private final Cells cells;
    private final int parts;
    final double unit;

    LookTable(StepEnvelope envelope, Grid grid, int dimensions) {
        this.envelope = envelope;
        this.grid = grid;
        cells = grid.cells(dimensions);
        parts = 1 << (grid.partBits() * dimensions);
        List<List<Slice>> rows = IntStream.range(0, parts)
                .mapToObj(part -> envelope.steps(envelope.stand(within(part, 0), within(part, 1), within(part, 2)))
                        .mapToObj(step -> new Slice(envelope.box(step), 0, envelope.bound(step), envelope.bound(step)))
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
        slices = new Slice[parts << rowBits];
        offsets = new int[slices.length];
        masks = new long[slices.length];
        floors = new short[slices.length];
        var bounds = new HashMap<Integer, Double>();
        for (int part = 0; part < parts; part++) {
            fill(part, rows.get(part), bounds);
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
            isNear &= Math.abs(box.corner(axis)) < Math.min(grid.across(axis) / 2, 64);
        }
        return isNear;
    }

    private double weight(Slice step) {
        return step.bound * Math.pow((double) step.box.size(), cells.dimensions());
    }

    /** A step's own entries, for slices of some height; none if it is among the rest. */
    private int slicesOf(Slice step, double height) {
        return step.bound >= LIGHT * height && isNear(step.box) ? (int) Math.ceil(step.bound / height) : 0;
    }

    private boolean fit(List<List<Slice>> rows, double height) {
        for (List<Slice> row : rows) {
            int needed = 0;
            for (Slice step : row) {
                needed += slicesOf(step, height);
            }
            if (needed > 1 << rowBits) {
                return false;
            }
        }
        return true;
    }

    private void fill(int part, List<Slice> row, Map<Integer, Double> bounds) {
        int at = part << rowBits;

        for (Slice step : row) {
            int count = slicesOf(step, unit);

            for (int other = 0; other < parts && count > 0; other++) {
                int reached = (int) Math.min(count, Math.ceil(bound(part, step.box, other, bounds) / unit));
                masks[at + Math.max(0, reached - 1)] |= reached > 0 ? 1L << other : 0;
            }
            long reachedAbove = 0;
            for (int slice = count - 1; slice >= 0; slice--) {
                slices[at + slice] = new Slice(step.box, slice * unit, (slice + 1) * unit, count * unit);
                offsets[at + slice] = grid.offset(step.box);
                floors[at + slice] = (short) slice;
                reachedAbove |= masks[at + slice];
                masks[at + slice] = reachedAbove;
            }
            at += count;
        }
    }

    /** The envelope's bound from one part of the proposer's cell to one of a near cell. Many such have the same gap, and are remembered. */
    private double bound(int part, StepEnvelope.Box box, int other, Map<Integer, Double> known) {
        int across = 1 << grid.partBits();
        int key = 0;
        for (int axis = 0; axis < cells.dimensions(); axis++) {
            key = 1031 * key + across * (int) box.corner(axis) + along(other, axis) - along(part, axis);
        }
        Double bound = known.get(key);
        if (bound == null) {
            double[] from = new double[cells.dimensions()];
            double[] to = new double[from.length];
            for (int axis = 0; axis < from.length; axis++) {
                from[axis] = box.corner(axis) + (along(other, axis) - along(part, axis) - 1.0) / across;
                to[axis] = from[axis] + 2.0 / across;
            }
            bound = envelope.boundBetween(from, to);
            known.put(key, bound);
        }
        return bound;
    }
}
