package org.spatialmoments.numerics.equations;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.reactions.Effect;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Role;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.space.Space;
import org.spatialmoments.numerics.space.Vectors;

/**
 * A reaction with its kernels on a space. Its methods add to F_ij, the rate at which the covariance U_ij = C_ij − N_i N_j
 * changes through the pair's first member. An event changes two kinds of pair: those of an effect with a watcher, who takes
 * no part, and those among its own individuals.
 */
public final class PlacedReaction {
    /**
     * An effect of an event.
     *
     * @param towardsAnchor where its anchor lies as seen from it, if not in the same place: its displacement, reflected
     */
    public record Member(int species, double gain, Role anchor, Optional<PlacedKernel> towardsAnchor) {
        /** A field round the anchor, as this one sees it. */
        double[] seeing(double[] field) {
            return towardsAnchor.isPresent() ? towardsAnchor.get().smoothed(field) : field;
        }
    }

    /** A {@link Reaction.OwnPair}. */
    private record OwnPair(Member first, int second, Role secondAnchor, double gain) {}

    private final Reaction reaction;
    private final Space space;
    private final Optional<PlacedKernel> kernel;
    private final List<Member> effects;
    private final List<Role> affected;
    private final List<OwnPair> ownPairs;
    private final Optional<CrowdedReaction> crowded;

    PlacedReaction(Reaction reaction, Space space, Function<Shape, PlacedKernel> placed) {
        this.reaction = reaction;
        this.space = space;
        Trigger trigger = reaction.trigger();
        kernel = trigger.isPair() ? Optional.of(placed.apply(trigger.kernel())) : Optional.empty();
        Function<Effect, Member> member = effect -> new Member(
                effect.species(),
                effect.gain(),
                effect.anchor().orElseThrow(),
                effect.displacement().map(placed).map(PlacedKernel::reflected));
        // One that arrives anywhere is correlated with nobody.
        effects = reaction.effects().stream()
                .filter(effect -> effect.anchor().isPresent())
                .map(member)
                .toList();
        crowded = reaction.isCrowded() ? Optional.of(new CrowdedReaction(reaction, space, placed)) : Optional.empty();
        affected = reaction.affected();
        ownPairs = reaction.ownPairs().stream()
                .map(pair -> new OwnPair(member.apply(pair.first()), pair.second(), pair.secondAnchor(), pair.gain()))
                .toList();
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

    /** The effects that start from a participant's place. */
    public List<Member> effects() {
        return effects;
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
        for (Member effect : effects) {
            if (effect.anchor == role) {
                Vectors.addScaled(effect.gain * factor, effect.seeing(pairs), changes.of(effect.species, watcher));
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
        for (OwnPair pair : ownPairs) {
            boolean together = pair.first.anchor == pair.secondAnchor;
            double[] field = together
                    ? pair.first.towardsAnchor.orElseThrow().field()
                    : pair.first.seeing(pair.first.anchor == Role.SUBJECT ? meetings : space.reflected(meetings));

            Vectors.addScaled(
                    pair.gain * (together ? flux : factor), field, changes.of(pair.first.species, pair.second));
        }
    }

    /** The same for a flux that is spread as the kernel is, as it is to leading order. */
    public void addOwnPairs(double flux, PairFields changes) {
        addOwnPairs(flux, flux, kernel.map(PlacedKernel::field).orElse(new double[0]), changes);
    }
}
