package org.spatialmoments.api;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A profile cut into strips so thin that it barely changes across one. Each strip has a ceiling and a floor, which give
 * bounds for thinning, and exact sampling by rejection that seldom evaluates the profile.
 */
final class RadialStrips {
    private static final double VARIATION = 0.02;
    // Covers a smooth peak between a strip's three samples.
    private static final double MARGIN = 1e-3;
    private static final int GUIDE_BITS = 12;
    private static final int COLUMNS = 4;

    private record Strip(double from, double to, double floor, double ceiling, double highest) {}

    private final RadialWeight weight;
    private final double atZero;
    private final Strip[] strips;
    private final double[] starts;
    private final double[] highestBeyond;
    // For each strip: the share of all weight up to its end, and up to the end of the part under its floor;
    // and the line that maps those shares to distances, as its slope and its end.
    private final double[] table;
    private final int[] guide = new int[1 << GUIDE_BITS];

    RadialStrips(int dimensions, Profile profile, RadialWeight weight) {
        this.weight = weight;
        double centre = profile.at(0);
        atZero = Double.isNaN(centre) ? Double.POSITIVE_INFINITY : centre;
        var cut = new ArrayList<Strip>();
        double[] knots = weight.knots();
        for (int i = 1; i < knots.length; i++) {
            cut(dimensions, profile, knots[i - 1], knots[i], cut);
        }
        strips = cut.toArray(new Strip[0]);
        starts = cut.stream().mapToDouble(Strip::from).toArray();
        highestBeyond = new double[strips.length + 1];
        double[] cumulative = new double[strips.length];
        double sum = 0;
        for (int i = 0; i < strips.length; i++) {
            sum += strips[i].ceiling() * (strips[i].to() - strips[i].from());
            cumulative[i] = sum;
            int back = strips.length - 1 - i;
            highestBeyond[back] = Math.max(strips[back].highest(), highestBeyond[back + 1]);
        }
        int next = 0;
        table = new double[COLUMNS * strips.length];
        for (int i = 0; i < strips.length; i++) {
            cumulative[i] /= sum;
            double perDistance = strips[i].floor() / sum;
            table[COLUMNS * i] = cumulative[i];
            table[COLUMNS * i + 1] =
                    (i == 0 ? 0 : cumulative[i - 1]) + perDistance * (strips[i].to() - strips[i].from());
            table[COLUMNS * i + 2] = 1 / perDistance;
            table[COLUMNS * i + 3] = strips[i].to();
            while (next < guide.length && next < cumulative[i] * guide.length) {
                guide[next++] = COLUMNS * i;
            }
        }
    }

    private void cut(int dimensions, Profile profile, double from, double to, List<Strip> cut) {
        double inner = Ball.surface(dimensions, from);
        double outer = Ball.surface(dimensions, to);
        Strip strip = profile.enclose(from, to)
                .map(values -> new Strip(from, to, values.low() * inner, values.high() * outer, values.high()))
                .orElseGet(() -> sampled(dimensions, profile, from, to));
        if (!(strip.floor() >= (1 - VARIATION) * strip.ceiling())
                && strip.ceiling() * (to - from) > 1e-6 * weight.total()) {
            if (to - from < 1e-15 * to) {
                throw new Refusal("the kernel has no bound near distance " + Numbers.brief(to));
            }
            cut(dimensions, profile, from, (from + to) / 2, cut);
            cut(dimensions, profile, (from + to) / 2, to, cut);
        } else {
            double up = 1 + MARGIN;
            cut.add(new Strip(from, to, strip.floor() * (1 - MARGIN), strip.ceiling() * up, strip.highest() * up));
        }
    }

    private static Strip sampled(int dimensions, Profile profile, double from, double to) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        double highest = 0;
        for (double along : new double[] {1e-9, 0.5, 1 - 1e-9}) {
            double distance = from + along * (to - from);
            double value = profile.at(distance);
            double shell = value * Ball.surface(dimensions, distance);
            least = Math.min(least, shell);
            most = Math.max(most, shell);
            highest = Math.max(highest, value);
        }
        return new Strip(from, to, least, most, highest);
    }

    /** An upper bound of the profile between two distances. */
    double highest(double nearest, double farthest) {
        if (nearest > strips[strips.length - 1].to()) {
            return 0;
        }
        int first = RadialWeight.floor(starts, nearest);
        double highest = first < 0 ? atZero : 0;
        for (int i = Math.max(first, 0);
                i < strips.length && starts[i] <= farthest && highestBeyond[i] > highest;
                i++) {
            highest = Math.max(highest, strips[i].highest());
        }
        return highest;
    }

    /**
     * Draws a distance, by Marsaglia's rectangles and wedges. A guide table (Chen and Asau 1974) finds the strip in about one
     * step, and under the strip's floor the same random number gives the place within it.
     */
    double distance(RandomGenerator random) {
        return distance(random.nextDouble(), random);
    }

    /** Draws so many. The loop that settles nearly all of them calls nothing, which lets the compiler keep it tight. */
    void distances(RandomGenerator random, int count, double[] into) {
        for (int i = 0; i < count; i++) {
            into[i] = random.nextDouble();
        }
        for (int i = fromRectangles(into, 0, count); i < count; i = fromRectangles(into, i + 1, count)) {
            into[i] = distance(into[i], random);
        }
    }

    /** Turns shares into distances until one needs more work, and returns where that is. */
    private int fromRectangles(double[] shares, int from, int to) {
        for (int i = from; i < to; i++) {
            int row = nearRow(shares[i]);
            if (shares[i] >= table[row + 1]) {
                return i;
            }
            shares[i] = inRectangle(row, shares[i]);
        }
        return to;
    }

    /** A share's row, or one a little before it. The first step from the guide's is taken by a sign bit, since a branch would often be mispredicted. */
    private int nearRow(double share) {
        int row = guide[(int) (share * guide.length)];
        return row + COLUMNS * (int) (~Double.doubleToRawLongBits(share - table[row]) >>> 63);
    }

    private double inRectangle(int row, double share) {
        return Math.abs(table[row + 3] - (table[row + 1] - share) * table[row + 2]);
    }

    private double distance(double firstShare, RandomGenerator random) {
        for (double share = firstShare; ; share = random.nextDouble()) {
            int row = nearRow(share);
            while (table[row] <= share) {
                row += COLUMNS;
            }
            if (share < table[row + 1]) {
                return inRectangle(row, share);
            }
            Strip strip = strips[row / COLUMNS];
            double distance = strip.from() + random.nextDouble() * (strip.to() - strip.from());
            if (strip.floor() + random.nextDouble() * (strip.ceiling() - strip.floor()) < weight.shell(distance)) {
                return distance;
            }
        }
    }
}
