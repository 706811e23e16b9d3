package org.spatialmoments.simulation.rules;

import java.util.Optional;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.reactions.Effect;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.statistics.Scatter;
import org.spatialmoments.simulation.crowding.BoundedFactor;
import org.spatialmoments.simulation.crowding.CrowdingPlan;

/**
 * A reaction's factors and effects, laid out for the inner loop.
 *
 * @param number that of its reaction among those that are thinned, or else −1
 * @param factors those by which a step is thinned
 * @param isConditional whether there are any, or a bias
 */
public record Effects(
        int number,
        boolean removesSubject,
        boolean removesActor,
        boolean needsActor,
        Newcomer[] newcomers,
        BoundedFactor[] factors,
        boolean isConditional) {
    /** What a step comes to when it falls in the gap between a rate and its bound. */
    public static final Effects NOTHING =
            new Effects(-1, false, false, false, new Newcomer[0], new BoundedFactor[0], false);

    /**
     * One arrival.
     *
     * @param anchor from whose place it starts; null for anywhere
     * @param origin draws its place, if it has no anchor and a habitat; else null
     * @param kernel null if it isn't displaced
     * @param bias the number of the crowding that turns it, or −1
     */
    public record Newcomer(
            int species, Role anchor, Scatter origin, Shape kernel, int bias, double chance, boolean isNew) {}

    static Effects of(int number, Reaction reaction, CrowdingPlan crowdings, Optional<Scatter> origin) {
        BoundedFactor[] factors = crowdings.factors(reaction).toArray(BoundedFactor[]::new);
        return new Effects(
                number,
                reaction.removes(Role.SUBJECT),
                reaction.removes(Role.ACTOR),
                reaction.affected().contains(Role.ACTOR),
                reaction.arrivals().stream()
                        .map(arrival -> newcomer(arrival, crowdings, origin))
                        .toArray(Newcomer[]::new),
                factors,
                factors.length > 0 || reaction.bias().isPresent());
    }

    private static Newcomer newcomer(Effect.Arrival arrival, CrowdingPlan crowdings, Optional<Scatter> origin) {
        int bias = arrival.bias().map(crowdings::numberOfBias).orElse(-1);
        Shape kernel = arrival.displacement().orElse(null);
        return new Newcomer(
                arrival.species(),
                arrival.anchor().orElse(null),
                origin.orElse(null),
                kernel,
                bias,
                arrival.chance(),
                arrival.isNew());
    }

    @SuppressWarnings("ReferenceEquality") // There is one blank, and comparing fields would cost the inner loop.
    public boolean isNothing() {
        return this == NOTHING;
    }
}
