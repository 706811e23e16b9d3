package org.spatialmoments.simulation.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.simulation.bounds.KernelTable;

/** Gathers the reactions of pairs into {@link Interaction}s. */
public final class Interactions {
    /** A proposal in cells by species costs about so many in shared ones, since its cells are larger or emptier. */
    static final double COST_BY_SPECIES = 4;

    private static final int HALVINGS = 12;

    private Interactions() {}

    /** One for each two guilds that meet, in cells that all species share. */
    public static List<Interaction> shared(
            List<Reaction> reactions, Function<Reaction, Effects> effects, Setting setting) {
        return byGuilds(reactions, effects, setting)
                .map(pairs -> new Interaction(pairs, false, setting))
                .toList();
    }

    /**
     * A few strong pairs, such as each species with itself, would raise the bound of all the rest. Those above a threshold
     * meet in cells by species, if that saves steps.
     */
    static List<Interaction> cheapest(List<Reaction> reactions, Function<Reaction, Effects> effects, Setting setting) {
        var interactions = new ArrayList<Interaction>();
        byGuilds(reactions, effects, setting).forEach(pairs -> {
            double threshold = threshold(pairs, setting);
            pairs.stream()
                    .collect(Collectors.groupingBy(
                            pair -> pair.strength() > threshold, TreeMap::new, Collectors.toList()))
                    .forEach((strong, some) -> interactions.add(new Interaction(some, strong, setting)));
        });
        return interactions;
    }

    private static Stream<List<PairReactions>> byGuilds(
            List<Reaction> reactions, Function<Reaction, Effects> effects, Setting setting) {
        var tables = new HashMap<Shape, KernelTable>();
        Stream<PairReactions> pairs = grouped(
                        reactions.stream().filter(reaction -> reaction.trigger().isPair()),
                        reaction -> reaction.trigger().species(Role.SUBJECT) * setting.guilds().length
                                + reaction.trigger().species(Role.ACTOR))
                .map(same ->
                        PairReactions.of(same, effects, kernel -> tables.computeIfAbsent(kernel, KernelTable::new)));
        return grouped(pairs, pair -> List.of(setting.guilds()[pair.subject()], setting.guilds()[pair.actor()]));
    }

    private static <T> Stream<List<T>> grouped(Stream<T> items, Function<T, ?> key) {
        return items.collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList())).values().stream();
    }

    private static double threshold(List<PairReactions> pairs, Setting setting) {
        double strongest =
                pairs.stream().mapToDouble(PairReactions::strength).max().orElseThrow();
        return IntStream.rangeClosed(0, HALVINGS + 1)
                .mapToObj(halvings -> halvings > HALVINGS ? 0 : Math.scalb(strongest, -halvings))
                .min(Comparator.comparingDouble(each -> cost(pairs, each, setting)))
                .orElseThrow();
    }

    /** The steps that a threshold gives, if all species are equally common. */
    private static double cost(List<PairReactions> pairs, double threshold, Setting setting) {
        int[] guilds = setting.guilds();
        double shared = 0;
        double[] rows = new double[2 * guilds.length];
        for (PairReactions pair : pairs) {
            if (pair.strength() > threshold) {
                rows[Interaction.row(0, pair.subject())] += pair.strength();
                rows[Interaction.row(1, pair.actor())] += pair.strength();
            } else {
                shared = Math.max(shared, pair.strength());
            }
        }
        long members = Math.min(
                setting.members(guilds[pairs.get(0).subject()]),
                setting.members(guilds[pairs.get(0).actor()]));
        return shared * members + COST_BY_SPECIES * Arrays.stream(rows).max().orElseThrow();
    }
}
