package org.spatialmoments.pairs;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.spatialmoments.numerics.equations.CrowdedReaction;
import org.spatialmoments.numerics.equations.PlacedCrowding;
import org.spatialmoments.numerics.equations.PoissonCrowding;
import org.spatialmoments.numerics.space.Space;
import org.spatialmoments.numerics.space.Vectors;

/**
 * The parent's share in a curved landing. It is exactly one neighbour, where a Poisson pattern would have none or several, so it
 * is averaged over apart from the others.
 */
final class Parentage {
    private static final int LEVELS = 256;

    private final CrowdedReaction.Parent parent;
    private final PlacedCrowding crowding;
    private final Space space;
    private final double[] height;
    private final PoissonCrowding others;
    // What the parent may add to x, and the chance of each.
    private final List<double[]> shares;

    Parentage(CrowdedReaction.Parent parent, PlacedCrowding crowding, Space space, int level) {
        this.parent = parent;
        this.crowding = crowding;
        this.space = space;
        int number = crowding.numberOf(parent.species());
        height = number < 0 ? new double[space.size()] : crowding.height(number);
        others = new PoissonCrowding(crowding, crowding.dependence()::at, space, level);
        // A grid has too many nodes to take one by one, so those of like height are merged.
        var byLevel = new TreeMap<Long, double[]>();
        double unit = Math.max(crowding.dependence().typical() / LEVELS, Double.MIN_NORMAL);
        double elsewhere = 1;
        for (int node = 0; node < height.length; node++) {
            double chance = space.volume(node) * Math.max(0, parent.where()[node]);
            double[] sums = byLevel.computeIfAbsent(Math.round(height[node] / unit), key -> new double[2]);
            sums[0] += chance * height[node];
            sums[1] += chance;
            elsewhere -= chance;
        }
        // A global kernel leaves the parent out of reach.
        shares = Stream.concat(byLevel.values().stream(), Stream.of(new double[] {0, elsewhere}))
                .filter(sums -> sums[1] > 0)
                .map(sums -> new double[] {sums[0] / sums[1], sums[1]})
                .toList();
    }

    /** What the parent adds to x, on average. */
    double mean() {
        return shares.stream().mapToDouble(share -> share[0] * share[1]).sum();
    }

    /** The chance of landing under the others' crowding, averaged over the parent's place. */
    double chance(double x) {
        double sum = 0;
        for (double[] share : shares) {
            sum += share[1] * crowding.dependence().at(x + share[0]);
        }
        return sum;
    }

    /** Adds the pairs of those that have landed with their parents, which are one each. */
    void addPairs(Sites attempts, Sites landed, double[] densities) {
        others.see(other -> attempts.intensity(other, densities));
        double background = crowding.background(densities);
        double[] pairs = new double[height.length];
        double total = 0;
        for (int node = 0; node < pairs.length; node++) {
            pairs[node] =
                    parent.where()[node] == 0 ? 0 : parent.where()[node] * others.response(background + height[node]);
            total += space.volume(node) * pairs[node];
        }
        Vectors.addScaled(total > 0 ? landed.density() / total : 0, pairs, landed.covariances()[parent.species()]);
    }
}
