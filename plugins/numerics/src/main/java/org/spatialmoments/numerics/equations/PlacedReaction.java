package org.spatialmoments.numerics.equations;

import java.util.List;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.numerics.Reaction;
import org.spatialmoments.numerics.space.Space;

/**
 * A reaction with its kernel on a space. Its methods add to F_ij, the rate at which the covariance U_ij = C_ij − N_i N_j
 * changes through the pair's first member.
 */
public final class PlacedReaction {
    private final Reaction reaction;
    private final int species;
    private final double[] kernel;
    private final Space.Convolution convolution;
    private final double[] scratch;

    private PlacedReaction(Reaction reaction, Space space, int species) {
        this.reaction = reaction;
        this.species = species;
        // A product that lands at y from its source sees the pair's other member at ξ − y, and the source at −y.
        kernel = reaction.kernel()
                .map(space::kernel)
                .map(field -> reaction.displaces() ? space.reflected(field) : field)
                .orElse(new double[0]);
        convolution = kernel.length > 0
                ? space.convolution(kernel)
                : (field, result) -> System.arraycopy(field, 0, result, 0, field.length);
        scratch = new double[space.size()];
    }

    public static List<PlacedReaction> of(Dynamics dynamics, Space space) {
        return Reaction.of(dynamics).stream()
                .map(reaction ->
                        new PlacedReaction(reaction, space, dynamics.species().size()))
                .toList();
    }

    public Reaction reaction() {
        return reaction;
    }

    /** The contact kernel w(ξ), or the kernel of displacement reflected, m(−ξ). */
    public double[] kernel() {
        return kernel;
    }

    /** The kernel's convolution with a field, readable until the next. */
    public double[] smoothed(double[] field) {
        convolution.apply(field, scratch);
        return scratch;
    }

    /** For a reaction that needs no neighbour: the product takes over its source's covariances. */
    public void carry(PairFields covariances, PairFields changes) {
        for (int j = 0; j < species && reaction.source() != Reaction.NONE; j++) {
            double[] field = covariances.of(reaction.source(), j);
            if (reaction.removes()) {
                add(-reaction.rate(), field, changes.of(reaction.source(), j));
            }
            if (reaction.product() != Reaction.NONE) {
                add(reaction.rate(), smoothed(field), changes.of(reaction.product(), j));
            }
        }
    }

    /** For a birth: each of so many events makes a new pair, of offspring and parent. */
    public void addNewPairs(double flux, PairFields changes) {
        if (reaction.displaces() && !reaction.removes()) {
            add(flux, kernel, changes.of(reaction.product(), reaction.source()));
        }
    }

    /** For a contact: moves pairs with a watcher from the target's species to the product's. */
    public void transfer(int watcher, double factor, double[] pairs, PairFields changes) {
        add(-factor, pairs, changes.of(reaction.source(), watcher));
        if (reaction.product() != Reaction.NONE) {
            add(factor, pairs, changes.of(reaction.product(), watcher));
        }
    }

    /** Adds a multiple of one field to another. */
    public static void add(double factor, double[] field, double[] sum) {
        for (int node = 0; node < sum.length; node++) {
            sum[node] += factor * field[node];
        }
    }
}
