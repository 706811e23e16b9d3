package org.spatialmoments.fitting.individuals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Role;
import org.spatialmoments.numerics.reactions.Effect;
import org.spatialmoments.numerics.reactions.Factor;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.reactions.Trigger;

/**
 * What a model is like, whatever its values.
 *
 * @param groups for each species, a number that it shares with those that an individual of it can be at another time
 * @param landingsVary whether the chance of landing, or the rate of immigration, differs from place to place
 */
record Structure(int[] groups, boolean landingsVary) {
    /** @param problem one in which no process that is fitted has a rate of 0 */
    static Structure of(Problem problem) {
        if (problem.phases().size() > 1) {
            throw refusal(
                    "a model with changes can't be fitted to them. Give a rate that follows the time as a habitat");
        }
        int[] groups = IntStream.range(0, problem.species().size()).toArray();
        boolean landingsVary = false;
        for (Reaction reaction : Reactions.all(problem).toList()) {
            Trigger trigger = reaction.trigger();
            if (reaction.arrivals().stream()
                    .anyMatch(arrival ->
                            !arrival.isNew() && arrival.displacement().isPresent())) {
                throw refusal("they must stay put, and this model has a jump");
            }
            if (reaction.bias().isPresent()) {
                throw refusal("the likelihood has no term for a bias of dispersal");
            }
            for (Role role : trigger.roles()) {
                successor(reaction, role).ifPresent(next -> {
                    int joined = groups[next];
                    int kept = groups[trigger.species(role)];
                    Arrays.setAll(groups, species -> groups[species] == joined ? kept : groups[species]);
                });
            }
            landingsVary |= trigger.landing().isPresent()
                    || trigger.habitat(Factor.Site.ARRIVAL).isPresent()
                    || (trigger.roles().isEmpty() && !trigger.factors().isEmpty());
        }
        return new Structure(groups, landingsVary);
    }

    private static Refusal refusal(String cause) {
        return new Refusal(TaggedLikelihood.INDIVIDUALS.name(), cause);
    }

    /** The species that a participant turns into, if it does. */
    static OptionalInt successor(Reaction reaction, Role role) {
        return reaction.arrivals().stream()
                .filter(arrival -> !arrival.isNew() && arrival.anchor().equals(Optional.of(role)))
                .mapToInt(Effect.Arrival::species)
                .findFirst();
    }

    /** The species of each group, rising. */
    List<int[]> members() {
        return Arrays.stream(groups)
                .distinct()
                .mapToObj(group -> IntStream.range(0, groups.length)
                        .filter(species -> groups[species] == group)
                        .toArray())
                .toList();
    }
}
