package org.spatialmoments.numerics.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.spatialmoments.api.Window;

/**
 * Judges whether the points of one species fill their space, so that a density and a pair density describe them. They don't if they
 * are very few, leave a wide gap along an axis, crowd into part of the space, or have a trend. Clusters that lie all over it do fill it.
 *
 * <p>A trend is told from clusters by nested blocks (Greig-Smith 1952): large quadrats then differ more than their own parts do.
 */
final class Filling {
    private static final int FEWEST = 10;
    // The chance with which random points may be called uneven, and that which then lets an axis or a trend be named.
    private static final double SURE = 1e-4;
    private static final double LIKELY = 1e-2;
    // A gap counts from this share of the side, if it is so many times the fourth widest. Between clusters many are
    // alike.
    private static final double GAP = 0.05;
    private static final double OUTSTANDING = 3;
    // Squared coefficients of variation among quadrats. Filling half the space gives 1.
    private static final double CROWDED = 0.6;
    private static final double SLOPING = 0.04;
    // Along each axis, by the number of dimensions.
    private static final int[] QUADRATS = {0, 8, 4, 3};
    private static final int[] PARTS = {0, 4, 2, 2};

    /** Pearson's statistic for some cells within larger ones, among so many points. */
    private record Spread(double statistic, int freedom, int points) {
        boolean passes(double variation, double chance) {
            return freedom > 0
                    && statistic - freedom >= variation * points
                    && Gamma.regularizedGammaQ(freedom / 2.0, statistic / 2) < chance;
        }

        boolean exceeds(Spread other) {
            double share = other.statistic / (other.statistic + statistic);
            return other.freedom > 0 && Beta.regularizedBeta(share, other.freedom / 2.0, freedom / 2.0) < LIKELY;
        }
    }

    private final Window space;
    private final double[] points;
    private final int dimensions;
    private final int count;

    Filling(Window space, double[] points) {
        this.space = space;
        this.points = points;
        dimensions = space.dimensions();
        count = points.length / dimensions;
    }

    /** The axes along which the points are uneven. */
    IntStream unevenAxes() {
        if (count < FEWEST) {
            // A plot that isn't the space is a sample of a wider pattern, and may be a small one.
            return IntStream.range(0, dimensions).filter(axis -> count > 0 && space.periodic(axis));
        }
        int[] quadrats = cells(QUADRATS[dimensions]);
        Spread between = spread(quadrats, cells(1));
        boolean isUneven = between.passes(CROWDED, SURE)
                || (between.passes(SLOPING, SURE)
                        && between.exceeds(spread(cells(QUADRATS[dimensions] * PARTS[dimensions]), quadrats)))
                || IntStream.range(0, dimensions).anyMatch(axis -> hasGap(axis, SURE));
        if (!isUneven) {
            return IntStream.empty();
        }
        int[] named = IntStream.range(0, dimensions)
                .filter(axis -> {
                    int[] lines = quadrats.clone();
                    lines[axis] = 1;
                    return hasGap(axis, LIKELY) || spread(quadrats, lines).passes(SLOPING, LIKELY);
                })
                .toArray();
        return named.length > 0 ? Arrays.stream(named) : IntStream.range(0, dimensions);
    }

    private int[] cells(int alongEach) {
        return IntStream.range(0, dimensions).map(axis -> alongEach).toArray();
    }

    /** Of n random points on a ring, a gap of the share g has a chance of about n (1 − g)^(n − 1) (Fisher 1929). */
    private boolean hasGap(int axis, double chance) {
        double[] rising = IntStream.range(0, count)
                .mapToDouble(point -> points[point * dimensions + axis] / space.length(axis))
                .sorted()
                .toArray();
        double[] gaps = IntStream.range(0, count)
                .mapToDouble(at -> at == 0 ? 1 + rising[0] - rising[count - 1] : rising[at] - rising[at - 1])
                .sorted()
                .toArray();
        double widest = gaps[count - 1];
        return space.outline().isEmpty()
                && widest >= Math.max(GAP, OUTSTANDING * gaps[count - 4])
                && count * Math.pow(1 - widest, count - 1) < chance;
    }

    private Spread spread(int[] cells, int[] blocks) {
        int[] inCells = counts(cells);
        int[] inBlocks = counts(blocks);
        double statistic = 0;
        int freedom = (int) -Arrays.stream(inBlocks).filter(held -> held > 0).count();
        for (int cell = 0; cell < inCells.length; cell++) {
            Window box = space.cell(cells, cell);
            int block = space.cellAt(blocks, box.centre(), 0);
            double expected = inBlocks[block] * space.volumeWithin(box) / space.volumeWithin(space.cell(blocks, block));
            if (expected > 0) {
                statistic += Math.pow(inCells[cell] - expected, 2) / expected;
                freedom++;
            }
        }
        return new Spread(statistic, freedom, count);
    }

    private int[] counts(int[] cells) {
        int[] counts = new int[Arrays.stream(cells).reduce(1, Math::multiplyExact)];
        for (int at = 0; at < points.length; at += dimensions) {
            counts[space.cellAt(cells, points, at)]++;
        }
        return counts;
    }
}
