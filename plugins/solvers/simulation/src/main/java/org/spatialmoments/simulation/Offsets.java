package org.spatialmoments.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spatialmoments.api.Shape;

/**
 * A step function over cells that lies above a kernel, from which a cell is drawn in constant time. Offsets aren't wrapped,
 * so each periodic image of a cell has its own. There is one function for each part of the home cell, which makes them tighter.
 */
final class Offsets {
    private static final double LEAF_WEIGHT = 0.003;
    private static final double TAIL = 1e-12;

    /** A cube of cells under one bound. {@code wrappedX} and the like are its corner's offsets modulo the torus. */
    record Box(double x, double y, double z, int wrappedX, int wrappedY, int wrappedZ, long size, double bound) {}

    private static final Box NOTHING = new Box(0, 0, 0, 0, 0, 0, 1, 0);

    private final Shape kernel;
    private final boolean reflected;
    private final double ceiling;
    private final double width;
    private final int across;
    private final int partBits;
    private final int slotBits;
    private final double total;
    // Walker's alias method: each slot holds two boxes, and the threshold between them.
    private final long[] thresholds;
    private final Box[] boxes;

    Offsets(Shape kernel, boolean reflected, double ceiling, double side, int across) {
        this.kernel = kernel;
        this.reflected = reflected;
        this.ceiling = ceiling;
        this.across = across;
        width = side / across;
        partBits = partBits(width / kernel.detail());
        long half = 2 * Long.highestOneBit((long) Math.min(0x1p49, kernel.reach(TAIL) / width + 2));
        var parts = new ArrayList<List<Box>>();
        for (int part = 0; part < 1 << (partBits * kernel.dimensions()); part++) {
            var leaves = new ArrayList<Box>();
            long[] corner = new long[3];
            Arrays.fill(corner, 0, kernel.dimensions(), -half);
            cover(part, corner, 2 * half, leaves);
            parts.add(leaves);
        }
        total = parts.stream()
                .mapToDouble(leaves -> leaves.stream().mapToDouble(this::weight).sum())
                .max()
                .orElseThrow();
        slotBits = Integer.SIZE
                - Integer.numberOfLeadingZeros(
                        parts.stream().mapToInt(List::size).max().orElseThrow() | 1);
        thresholds = new long[parts.size() << slotBits];
        boxes = new Box[2 * thresholds.length];
        for (int part = 0; part < parts.size(); part++) {
            alias(parts.get(part), part << slotBits);
        }
    }

    /** The sum of the bounds over all cells. */
    double total() {
        return total;
    }

    /** The bits of a place within its cell, on each axis, that select the part. */
    int partBits() {
        return partBits;
    }

    /** Draws a box in proportion to its weight. One whose bound is 0 makes up the total. */
    Box draw(int part, long random) {
        int slot = (part << slotBits) + (int) (random >>> -slotBits);
        return boxes[2 * slot + (int) ((thresholds[slot] - ((random << slotBits) >>> 2) - 1) >>> 63)];
    }

    /** Coarser cells get more parts. The finest take a few milliseconds to tabulate, which only a large torus repays. */
    private int partBits(double coarseness) {
        if (coarseness < 0.2) {
            return 0;
        }
        if (coarseness < 0.7 || kernel.dimensions() == 3) {
            return 1;
        }
        return coarseness < 1.4 || across < 64 ? 2 : 3;
    }

    private double weight(Box box) {
        return box.bound() * Math.pow((double) box.size(), kernel.dimensions());
    }

    private void cover(int part, long[] corner, long size, List<Box> leaves) {
        int dimensions = kernel.dimensions();
        double[] lower = new double[dimensions];
        double[] upper = new double[dimensions];
        double parts = 1 << partBits;
        for (int axis = 0; axis < dimensions; axis++) {
            int place = (part >> (partBits * axis)) & ((1 << partBits) - 1);
            double from = (corner[axis] - (place + 1) / parts) * width;
            double to = (corner[axis] + size - place / parts) * width;
            lower[axis] = reflected ? -to : from;
            upper[axis] = reflected ? -from : to;
        }
        double bound = Math.min(ceiling, kernel.bound(lower, upper));
        if (size > 1 && bound * Math.pow(size * width, dimensions) > LEAF_WEIGHT * (size == 2 ? 0.1 : 1)) {
            for (int child = 0; child < 1 << dimensions; child++) {
                long[] next = corner.clone();
                for (int axis = 0; axis < dimensions; axis++) {
                    next[axis] += (child >> axis & 1) * size / 2;
                }
                cover(part, next, size / 2, leaves);
            }
        } else if (bound > 0) {
            leaves.add(new Box(
                    (double) corner[0],
                    (double) corner[1],
                    (double) corner[2],
                    Math.floorMod(corner[0], across),
                    Math.floorMod(corner[1], across),
                    Math.floorMod(corner[2], across),
                    size,
                    bound));
        }
    }

    /** Vose's construction. */
    private void alias(List<Box> leaves, int first) {
        int slots = 1 << slotBits;
        double[] shares = new double[slots];
        double spare = slots;
        for (int i = 0; i < slots; i++) {
            Box box = i < leaves.size() ? leaves.get(i) : NOTHING;
            boxes[2 * (first + i)] = box;
            boxes[2 * (first + i) + 1] = box;
            shares[i] = total > 0 ? weight(box) / total * slots : 0;
            spare -= shares[i];
        }
        shares[slots - 1] = Math.max(0, spare);
        var small = new ArrayDeque<Integer>();
        var large = new ArrayDeque<Integer>();
        for (int i = 0; i < slots; i++) {
            (shares[i] < 1 ? small : large).add(i);
        }
        while (!small.isEmpty() && !large.isEmpty()) {
            int taker = small.remove();
            int giver = large.remove();
            thresholds[first + taker] = (long) (shares[taker] * 0x1p62);
            boxes[2 * (first + taker) + 1] = boxes[2 * (first + giver)];
            shares[giver] -= 1 - shares[taker];
            (shares[giver] < 1 ? small : large).add(giver);
        }
    }
}
