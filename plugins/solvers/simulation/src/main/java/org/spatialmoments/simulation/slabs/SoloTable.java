package org.spatialmoments.simulation.slabs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.reactions.Effect;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.simulation.rules.Effects;
import org.spatialmoments.simulation.sampling.AliasTable;

/**
 * Some of the reactions that a guild's members have alone, with a row for each species.
 *
 * @param target the guild that their newcomers join, zones aside; {@link #NONE} if they have none
 * @param choices the number of the effects plus 1, or 0 for a blank
 * @param certain the number of the effects where there is no choice; else −1
 * @param kernel the one by which all their newcomers are displaced, if there is one
 */
record SoloTable(int target, AliasTable choices, int certain, Optional<Shape> kernel) {
    static final int NONE = -1;

    /** The tables for reactions of one guild, which has so many species; or for those of nobody, as of species 0. */
    static List<SoloTable> of(
            List<Reaction> reactions, long members, int[] guilds, Function<Reaction, Effects> effects) {
        var tables = new ArrayList<SoloTable>();
        ToIntFunction<Reaction> targetOf = reaction -> reaction.arrivals().isEmpty()
                ? NONE
                : guilds[reaction.arrivals().get(0).species()];
        reactions.stream()
                .collect(Collectors.groupingBy(targetOf::applyAsInt, TreeMap::new, Collectors.toList()))
                .forEach((target, some) -> {
                    List<List<AliasTable.Weighted>> rows = Stream.<List<AliasTable.Weighted>>generate(ArrayList::new)
                            .limit(guilds.length)
                            .toList();
                    for (Reaction reaction : some) {
                        Trigger trigger = reaction.trigger();
                        rows.get(trigger.roles().isEmpty() ? 0 : trigger.species(Role.SUBJECT))
                                .add(new AliasTable.Weighted(
                                        effects.apply(reaction).number() + 1L, trigger.rate()));
                    }
                    int certain = members == 1 && some.size() == 1
                            ? effects.apply(some.get(0)).number()
                            : -1;
                    List<Optional<Shape>> kernels = some.stream()
                            .flatMap(each -> each.arrivals().stream())
                            .map(Effect.Arrival::displacement)
                            .distinct()
                            .toList();
                    tables.add(new SoloTable(
                            target,
                            new AliasTable(rows),
                            certain,
                            kernels.size() == 1 ? kernels.get(0) : Optional.empty()));
                });
        return tables;
    }
}
