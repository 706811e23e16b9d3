package org.spatialmoments.numerics.equations;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.spatialmoments.numerics.space.GaussRule;
import org.spatialmoments.numerics.space.Space;
import org.spatialmoments.numerics.space.Vectors;

/**
 * The mean of a response when the neighbours are a Poisson pattern. It needs nothing but the response's values, so any curve
 * will do. What each neighbour adds is shared between two steps of a lattice, in a way that keeps its mean.
 */
public final class PoissonCrowding {
    // Steps to a typical neighbour at level 0, and the typical neighbours' worth at which one is cut off.
    private static final int STEPS = 8;
    private static final int HIGHEST = 16;
    // Between these numbers of neighbours, the sum gives way to a normal distribution.
    private static final double MANY = 200;
    private static final double VERY_MANY = 300;
    private static final double SAME = 1e-6;
    private static final int KEPT = 1 << 13;

    private final PlacedCrowding crowding;
    private final DoubleUnaryOperator curve;
    private final Space space;
    private final double step;
    private final int longestJump;
    private final int mostOuterTerms;
    // By counted species: the mean and variance of its share of x, and the mean number of its jumps by sign and size.
    private final double[] means;
    private final double[] variances;
    private final double[][][] jumps;
    private final CompoundPoisson[] plain = {new CompoundPoisson(), new CompoundPoisson()};
    private final CompoundPoisson[] scaled = {new CompoundPoisson(), new CompoundPoisson()};
    // The response on the lattice from −KEPT on; NaN until it is needed.
    private final double[] values = new double[2 * KEPT];
    private final double[] ones;
    private double plainNumber;

    /** For the crowding's own response, or one made from it. The lattice narrows with the level. */
    public PoissonCrowding(PlacedCrowding crowding, DoubleUnaryOperator curve, Space space, int level) {
        this.curve = curve;
        this.crowding = crowding;
        this.space = space;
        int species = crowding.counted().length;
        int steps = (int) Math.round(STEPS * Math.pow(1.4, level));
        step = (crowding.dependence().typical() > 0 ? crowding.dependence().typical() : 1) / steps;
        double highest = IntStream.range(0, species)
                .mapToObj(crowding::height)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .reduce(0, Math::max);
        longestJump = (int) Math.min(HIGHEST * steps, highest / step + 1);
        mostOuterTerms = 3 * steps;
        means = new double[species];
        variances = new double[species];
        jumps = new double[species][2][longestJump + 2];
        ones = DoubleStream.generate(() -> 1).limit(species).toArray();
        Arrays.fill(values, Double.NaN);
    }

    /** Takes the density of each species' neighbours, by their place. */
    public void see(IntFunction<double[]> intensities) {
        for (int number = 0; number < means.length; number++) {
            double[] intensity = intensities.apply(crowding.counted()[number]);
            double[] height = crowding.height(number);
            means[number] = 0;
            variances[number] = 0;
            Arrays.stream(jumps[number]).forEach(bySize -> Arrays.fill(bySize, 0));
            for (int node = 0; node < height.length; node++) {
                double count = space.volume(node) * Math.max(0, intensity[node]);
                double size = Math.min(longestJump, Math.abs(height[node]) / step);
                double[] bySize = jumps[number][height[node] < 0 ? 1 : 0];
                bySize[(int) size] += count * (1 - size % 1);
                bySize[(int) size + 1] += count * (size % 1);
                means[number] += count * height[node];
                variances[number] += count * height[node] * height[node];
            }
        }
        plainNumber = distribute(ones, plain);
    }

    /** The mean of what the species with a number adds to x. */
    public double mean(int number) {
        return means[number];
    }

    /** The variance of x. */
    public double variance() {
        return StatUtils.sum(variances);
    }

    /** The response's mean, with a constant added to x. */
    public double response(double shift) {
        return response(ones, plainNumber, plain, shift);
    }

    /** The same with the neighbours of each counted species so many times as dense. */
    public double response(double[] scales, double shift) {
        double gap = 0;
        double more = 0;
        for (int number = 0; number < scales.length; number++) {
            gap += Math.abs(scales[number] - 1);
            more += (scales[number] - 1) * means[number];
        }
        return gap < SAME ? response(shift + more) : response(scales, distribute(scales, scaled), scaled, shift);
    }

    /** Sets the distributions of the upward and of the downward jumps, unless they are very many, and returns their mean number. */
    private double distribute(double[] scales, CompoundPoisson[] into) {
        double[][] sum = new double[2][longestJump + 2];
        double count = 0;
        for (int sign = 0; sign < 2; sign++) {
            for (int number = 0; number < scales.length; number++) {
                Vectors.addScaled(scales[number], jumps[number][sign], sum[sign]);
            }
            for (int size = 1; size < sum[sign].length; size++) {
                count += sum[sign][size];
            }
        }
        for (int sign = 0; sign < 2 && count < VERY_MANY; sign++) {
            into[sign].set(sum[sign]);
        }
        return count;
    }

    private double response(double[] scales, double count, CompoundPoisson[] sums, double shift) {
        if (means.length == 0) {
            return curve.applyAsDouble(shift);
        }
        double normal = Math.max(0, Math.min(1, (count - MANY) / (VERY_MANY - MANY)));
        return (normal < 1 ? (1 - normal) * onLattice(sums, shift) : 0)
                + (normal == 0 ? 0 : normal * asNormal(scales, shift));
    }

    private double onLattice(CompoundPoisson[] sums, double shift) {
        double place = Math.max(-1e15, Math.min(1e15, shift / step));
        long below = (long) Math.floor(place);
        double share = place - (double) below;
        // With jumps both ways the sum is double, so a long outer one takes few values, and parabolas between them.
        int stride = sums[0].length() > 1 ? 1 + sums[1].length() / mostOuterTerms : 1;
        double[] outer = sums[1].coarsened(stride);
        double mean = 0;
        for (int down = 0; down < outer.length; down++) {
            for (int up = 0; up < sums[0].length() && outer[down] != 0; up++) {
                long at = below + up - (long) down * stride;
                mean += sums[0].chance(up) * outer[down] * ((1 - share) * value(at) + share * value(at + 1));
            }
        }
        return Math.max(0, mean);
    }

    private double value(long at) {
        if (Math.abs(at) >= KEPT) {
            return curve.applyAsDouble((double) at * step);
        }
        int slot = (int) at + KEPT;
        if (Double.isNaN(values[slot])) {
            values[slot] = curve.applyAsDouble((double) at * step);
        }
        return values[slot];
    }

    private double asNormal(double[] scales, double shift) {
        double centre = shift;
        double variance = 0;
        for (int number = 0; number < scales.length; number++) {
            centre += scales[number] * means[number];
            variance += scales[number] * variances[number];
        }
        return GaussRule.normalMean(curve, centre, Math.sqrt(variance));
    }
}
