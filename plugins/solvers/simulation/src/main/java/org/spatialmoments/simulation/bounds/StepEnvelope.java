package org.spatialmoments.simulation.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Window;
import org.spatialmoments.simulation.cells.Cells;
import org.spatialmoments.simulation.sampling.AliasTable;
import org.spatialmoments.simulation.sampling.Bits;

/**
 * A step function over cells that lies above an {@link Envelope} e, for rejection sampling (von Neumann 1951).
 *
 * <p>Let cells have width h, and let the proposer stand in the part P of its own, with P within [0, 1) on each axis. Whoever is in the
 * cell at offset c is then at a displacement in the box B = h (c + [0, 1) − P), and the step's height is
 *
 * <pre>  bound(P, c) = min(ceiling, sup of e over B).</pre>
 *
 * <p>A proposal draws c with chance bound(P, c) / total, where total is the greatest Σ_c bound(P, c) of any part; the rest of the
 * chance goes to a blank. It takes one rank in that cell, and accepts an occupant at ξ with chance rate(ξ) / bound(P, c). If each
 * individual makes a proposal for each rank at the rate total, a given pair therefore reacts at total · (bound / total) · (rate / bound),
 * which is rate(ξ) whatever the bound. Offsets aren't wrapped, so each periodic image of a cell has its own, and a proposal that reaches over an edge fails.
 *
 * <p>The steps are the leaves of a quadtree, or its like in other dimensions: a leaf is a cube of cells with one bound, so a long tail
 * needs few. Smaller parts P make the bounds tighter. An isotropic envelope needs them only for the lower half of each axis, and is
 * mirrored for the upper, which makes the table quick to build.
 */
public final class StepEnvelope {
    private static final double LEAF_WEIGHT = 0.003;
    private static final double TAIL = 1e-12;
    private static final int AXES = 3;

    /** A cube of cells. {@code wrappedX} and the like are its corner's offsets modulo the torus. */
    public record Box(double x, double y, double z, int wrappedX, int wrappedY, int wrappedZ, long size) {
        public static Box at(long[] corner, long size, Cells cells) {
            return new Box(
                    (double) corner[0],
                    (double) corner[1],
                    (double) corner[2],
                    Math.floorMod(corner[0], cells.across(0)),
                    Math.floorMod(corner[1], cells.across(1)),
                    Math.floorMod(corner[2], cells.across(2)),
                    size);
        }

        public double corner(int axis) {
            return axis == 0 ? x : axis == 1 ? y : z;
        }

        public long[] corner() {
            return new long[] {(long) x, (long) y, (long) z};
        }
    }

    private final Envelope envelope;
    private final int dimensions;
    private final boolean reflected;
    private final double ceiling;
    private final Window window;
    private final double[] widths;
    private final double perVolume;
    private final Cells grid;
    // On each axis: the leading bits of a place in its cell that select the part, and those in the table.
    private final int partBits;
    private final int tableBits;
    // All ones if the upper halves are mirrored, and else 0.
    private final long mirrors;
    private final Map<Box, Integer> numbers = new LinkedHashMap<>();
    // Each box in all its mirror images.
    private final Box[] boxes;
    private final List<List<AliasTable.Weighted>> parts = new ArrayList<>();
    private final AliasTable steps;

    public StepEnvelope(Envelope envelope, boolean reflected, double ceiling, Window window, Cells grid) {
        this.envelope = envelope;
        this.reflected = reflected;
        this.ceiling = ceiling;
        this.window = window;
        this.grid = grid;
        dimensions = envelope.dimensions();
        widths = IntStream.range(0, dimensions)
                .mapToDouble(axis -> window.length(axis) / grid.across(axis))
                .toArray();
        perVolume = 1 / Arrays.stream(widths).reduce(1, (first, second) -> first * second);
        tableBits = tableBits(Arrays.stream(widths).max().orElseThrow() / envelope.detail());
        mirrors = envelope.isIsotropic() ? -1 : 0;
        partBits = tableBits + (envelope.isIsotropic() ? 1 : 0);
        // The blank is this box, under a bound of 0.
        numbers.put(Box.at(new long[3], 1, grid), 0);
        long half = 2
                * Long.highestOneBit((long) Math.min(
                        0x1p49,
                        envelope.reach(TAIL) / Arrays.stream(widths).min().orElseThrow() + 2));

        for (int part = 0; part < 1 << (tableBits * dimensions); part++) {
            long[] corner = new long[3];
            Arrays.fill(corner, 0, dimensions, -half);
            parts.add(new ArrayList<>());
            cover(part, corner, 2 * half, parts.get(part));
        }
        steps = new AliasTable(parts);
        boxes = numbers.keySet().stream().flatMap(this::mirrorImages).toArray(Box[]::new);
    }

    /** Coarser cells get more parts. */
    private int tableBits(double coarseness) {
        return coarseness < 0.4 ? 0 : coarseness < 1 || dimensions == 3 ? 1 : 2;
    }

    /** The sum of the bounds over all cells. */
    public double total() {
        return steps.total() * perVolume;
    }

    /**
     * Draws a step of the function for a {@link #stand}, in proportion to its weight. Its low half is the number of a {@link #box},
     * and its high half the {@link #bound} per cell, as a float.
     */
    public long draw(int stand, long random) {
        return steps.draw(stand >> AXES, random) | (stand & ((1 << AXES) - 1));
    }

    /** Where an individual stands in its cell, from the fractions of {@link Cells#within}: its part, and then a bit for each mirrored axis. */
    public int stand(long x, long y, long z) {
        int part = part(x) | part(y) << tableBits | part(z) << (2 * tableBits);
        return part << AXES | isMirrored(x) | isMirrored(y) << 1 | isMirrored(z) << 2;
    }

    /** 1 for a place in an upper half that is mirrored, and else 0. */
    private int isMirrored(long within) {
        return Bits.oneIfNegative(within & mirrors);
    }

    /** Inverting the bits of a fraction mirrors it. */
    private int part(long within) {
        return Bits.leading(within ^ Bits.allOnesIfNegative(within & mirrors), partBits);
    }

    /** Every step that {@link #draw} can give for a stand, but the blank. */
    public LongStream steps(int stand) {
        return parts.get(stand >> AXES).stream().mapToLong(leaf -> leaf.outcome() | (stand & ((1 << AXES) - 1)));
    }

    /** The leading bits of a place in its cell, along each axis, on which its stand depends. */
    public int partBits() {
        return partBits;
    }

    /** A bound between two corners, which are given in cells from the proposer. */
    public double boundBetween(double[] from, double[] to) {
        double[] lower = new double[dimensions];
        double[] upper = new double[dimensions];
        for (int axis = 0; axis < dimensions; axis++) {
            lower[axis] = widths[axis] * (reflected ? -to[axis] : from[axis]);
            upper[axis] = widths[axis] * (reflected ? -from[axis] : to[axis]);
        }
        return Math.min(ceiling, envelope.bound(lower, upper));
    }

    public Box box(long drawn) {
        return boxes[(int) drawn];
    }

    public double bound(long drawn) {
        return Float.intBitsToFloat((int) (drawn >>> Integer.SIZE)) * perVolume;
    }

    private Stream<Box> mirrorImages(Box box) {
        return IntStream.range(0, 1 << dimensions).mapToObj(axes -> {
            long[] corner = box.corner();
            Arrays.setAll(corner, axis -> (axes >> axis & 1) == 1 ? 1 - corner[axis] - box.size() : corner[axis]);
            return Box.at(corner, box.size(), grid);
        });
    }

    private void cover(int part, long[] corner, long size, List<AliasTable.Weighted> leaves) {
        double[] lower = new double[dimensions];
        double[] upper = new double[dimensions];
        double along = 1 << partBits;
        for (int axis = 0; axis < dimensions; axis++) {
            int place = (part >> (tableBits * axis)) & ((1 << tableBits) - 1);
            lower[axis] = corner[axis] - (place + 1) / along;
            upper[axis] = corner[axis] + size - place / along;
            if (!window.periodic(axis)
                    && (corner[axis] >= grid.across(axis) || corner[axis] + size - 1 <= -grid.across(axis))) {
                return;
            }
        }
        double perCell = boundBetween(lower, upper) / perVolume;
        double cells = Math.pow((double) size, dimensions);
        if (size > 1 && perCell * cells > LEAF_WEIGHT * (size == 2 ? 0.1 : 1)) {
            for (int child = 0; child < 1 << dimensions; child++) {
                long[] next = corner.clone();
                for (int axis = 0; axis < dimensions; axis++) {
                    next[axis] += (child >> axis & 1) * size / 2;
                }
                cover(part, next, size / 2, leaves);
            }
        } else if (perCell > 0) {
            float bound = Math.nextUp((float) perCell);
            int number = numbers.computeIfAbsent(Box.at(corner, size, grid), box -> numbers.size());
            leaves.add(new AliasTable.Weighted(
                    (long) Float.floatToRawIntBits(bound) << Integer.SIZE | (long) number << dimensions,
                    bound * cells));
        }
    }
}
