package org.spatialmoments.simulation;

import java.util.Optional;
import java.util.function.ToIntFunction;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Role;

/**
 * The effects of a reaction, laid out for the inner loop.
 *
 * @param conditions null unless they depend on neighbours
 */
record Effects(
        boolean removesSubject, boolean removesActor, boolean needsActor, Newcomer[] newcomers, Conditions conditions) {
    /** What a step comes to when it falls in the gap between a rate and its bound. */
    static final Effects NOTHING = new Effects(false, false, false, new Newcomer[0], null);

    /**
     * One arrival.
     *
     * @param anchor from whose place it starts; null for anywhere
     * @param kernel the number of the kernel that displaces it, or -1
     */
    record Newcomer(int species, Role anchor, int kernel, double chance) {}

    /** The effects of a reaction, with its kernels numbered as the given function has them. */
    static Effects of(Reaction reaction, ToIntFunction<Shape> kernelNumbers, Optional<Conditions> conditions) {
        return new Effects(
                reaction.removes(Role.SUBJECT),
                reaction.removes(Role.ACTOR),
                reaction.effects().stream().anyMatch(effect -> effect.anchor().equals(Optional.of(Role.ACTOR))),
                reaction.arrivals().stream()
                        .map(arrival -> new Newcomer(
                                arrival.species(),
                                arrival.anchor().orElse(null),
                                arrival.displacement()
                                        .map(kernelNumbers::applyAsInt)
                                        .orElse(-1),
                                arrival.chance()))
                        .toArray(Newcomer[]::new),
                conditions.orElse(null));
    }

    @SuppressWarnings("ReferenceEquality") // There is one blank, and comparing fields would cost the inner loop.
    boolean isNothing() {
        return this == NOTHING;
    }
}
