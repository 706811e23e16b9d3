package org.spatialmoments.numerics.equations;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.reactions.PairTerm;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.space.Space;
import org.spatialmoments.numerics.space.Vectors;

/** A reaction with its kernels on a space. Its methods add its {@link PairTerm}s to F_ij, here for the covariance U_ij = C_ij − N_i N_j. */
public final class PlacedReaction {
    /**
     * A term that has an anchor.
     *
     * @param towardsAnchor K: where the anchor lies as seen from the first member, if not in the same place
     */
    public record Placed(PairTerm term, Role anchor, Optional<PlacedKernel> towardsAnchor) {
        /** K ∗ S. */
        double[] carried(double[] field) {
            return towardsAnchor.isPresent() ? towardsAnchor.get().smoothed(field) : field;
        }
    }

    private final Reaction reaction;
    private final Space space;
    private final Optional<PlacedKernel> kernel;
    private final List<Placed> watched;
    private final List<Role> affected;
    private final List<Placed> ownPairs;
    private final Optional<CrowdedReaction> crowded;

    PlacedReaction(Reaction reaction, Space space, Function<Shape, PlacedKernel> placed) {
        this.reaction = reaction;
        this.space = space;
        Trigger trigger = reaction.trigger();
        kernel = trigger.isPair() ? Optional.of(placed.apply(trigger.kernel())) : Optional.empty();
        // One that arrives anywhere is correlated with nobody.
        Map<Boolean, List<Placed>> terms = reaction.terms().stream()
                .filter(term -> term.anchor().isPresent())
                .map(term -> new Placed(
                        term,
                        term.anchor().get(),
                        term.displacement().map(placed).map(PlacedKernel::reflected)))
                .collect(Collectors.partitioningBy(each -> each.term.isWatched()));
        watched = terms.get(true);
        ownPairs = terms.get(false);
        crowded = reaction.isCrowded() ? Optional.of(new CrowdedReaction(reaction, space, placed)) : Optional.empty();
        affected = reaction.affected();
    }

    public Reaction reaction() {
        return reaction;
    }

    public Trigger trigger() {
        return reaction.trigger();
    }

    /** What is needed besides, if it depends on neighbours. */
    public Optional<CrowdedReaction> crowded() {
        return crowded;
    }

    /** The terms for a watcher, one for each effect that starts from a participant's place. */
    public List<Placed> watched() {
        return watched;
    }

    /** The participants from whose places any effect starts. */
    public List<Role> affected() {
        return affected;
    }

    /** Where the other member of a pair is, as seen from one. */
    public PlacedKernel kernel(Role from) {
        return from == Role.SUBJECT
                ? kernel.orElseThrow()
                : kernel.orElseThrow().reflected();
    }

    /** Passes on ψ, the pairs of an event with a watcher as seen from one participant, to each effect that starts there. */
    public void addWatched(Role role, int watcher, double factor, double[] pairs, PairFields changes) {
        for (Placed each : watched) {
            if (each.anchor == role) {
                Vectors.addScaled(
                        each.term.gain() * factor, each.carried(pairs), changes.of(each.term.first(), watcher));
            }
        }
    }

    /**
     * Adds the pairs among an event's own individuals.
     *
     * @param flux the events per unit of space and time
     * @param meetings for a trigger of pairs, that flux by the place of the actor as seen from the subject, over a factor
     */
    public void addOwnPairs(double flux, double factor, double[] meetings, PairFields changes) {
        for (Placed each : ownPairs) {
            double[] sum = changes.of(each.term.first(), each.term.second());
            if (each.term.source() == PairTerm.Source.ANCHOR) {
                Vectors.addScaled(
                        each.term.gain() * flux,
                        each.towardsAnchor.orElseThrow().field(),
                        sum);
            } else {
                double[] fromAnchor = each.anchor == Role.SUBJECT ? meetings : space.reflected(meetings);
                Vectors.addScaled(each.term.gain() * factor, each.carried(fromAnchor), sum);
            }
        }
    }

    /** The same for a flux that is spread as the kernel is, as it is to leading order. */
    public void addOwnPairs(double flux, PairFields changes) {
        addOwnPairs(flux, flux, kernel.map(PlacedKernel::field).orElse(new double[0]), changes);
    }
}
