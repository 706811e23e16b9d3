package org.spatialmoments.simulation.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.reactions.Effect;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.simulation.bounds.BoundCheck;
import org.spatialmoments.simulation.cells.Individuals;
import org.spatialmoments.simulation.crowding.CrowdingPlan;
import org.spatialmoments.simulation.sampling.WeightedChoice;

/** A model in a window, over a span of time, in the form that all replicates share. */
public final class Rules {
    // A proposal in cells by species costs about so many in shared ones, since its cells are larger or emptier.
    private static final double COST_BY_SPECIES = 4;
    private static final int HALVINGS = 12;
    private static final int FEW_REACTIONS = 3;

    private final List<Species> species;
    private final Zones zones;
    private final CrowdingPlan crowdings;
    private final List<Effects> tracked;
    private final double usualRate;
    private final Setting setting;
    private final Individuals individuals;
    private final List<List<WeightedChoice<Effects>>> alone;
    private final WeightedChoice<Effects> anywhere;
    private final List<Interaction> interactions = new ArrayList<>();

    public Rules(Problem problem, Zones zones, boolean keepsIds) {
        this.zones = zones;
        Window window = zones.window();
        List<Reaction> reactions = zones.reactions();
        species = problem.species();
        if (zones.count() > Individuals.MOST_SPECIES) {
            throw new Refusal(zones.count() + " species are over the limit of " + Individuals.MOST_SPECIES);
        }
        double[] densities = Arrays.copyOf(problem.startingDensities(), zones.count());
        double density = Arrays.stream(densities).sum();
        double turnover = Math.max(Reactions.turnover(zones.declared()), 1 / problem.end());
        crowdings = new CrowdingPlan(reactions, window, densities, turnover);
        DoubleStream fluxes =
                reactions.stream().mapToDouble(reaction -> reaction.trigger().meanFlux(densities));
        usualRate = Math.max(turnover, Reactions.turnover(reactions)) + (density > 0 ? fluxes.sum() / density : 0);
        setting = new Setting(
                window, Guilds.of(zones.count(), crowdings.thinned(), 1 / problem.end()), turnover, density);
        tracked = crowdings.tracked().stream().map(this::effects).toList();
        anywhere = choice(List.of(withParticipants(0).toList()));
        Map<Integer, List<Reaction>> bySubject = withParticipants(1)
                .collect(Collectors.groupingBy(reaction -> reaction.trigger().species(Role.SUBJECT)));
        alone = IntStream.range(0, setting.guildCount())
                .mapToObj(guild -> soloChoices(guild, bySubject))
                .toList();
        withParticipants(2)
                .map(reaction -> reaction.trigger().kernel())
                .distinct()
                .filter(kernel -> !(kernel instanceof RadialShape))
                .forEach(BoundCheck::probe);
        Stream<PairReactions> pairs = grouped(
                        withParticipants(2),
                        reaction -> List.of(
                                reaction.trigger().species(Role.SUBJECT),
                                reaction.trigger().species(Role.ACTOR)))
                .map(same -> PairReactions.of(same, this::effects));
        grouped(pairs, pair -> List.of(setting.guilds()[pair.subject()], setting.guilds()[pair.actor()]))
                .forEach(this::addInteractions);
        // Clocks know their pairs by serial numbers.
        individuals = new Individuals(window, keepsIds, hasPeaks());
    }

    private Stream<Reaction> withParticipants(int count) {
        return crowdings.thinned().stream()
                .filter(reaction -> reaction.trigger().roles().size() == count);
    }

    private static <T> Stream<List<T>> grouped(Stream<T> items, Function<T, List<Integer>> key) {
        return items.collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList())).values().stream();
    }

    /** One choice with a row for each species; or for a lone species with few reactions, each of them as a certainty. */
    private List<WeightedChoice<Effects>> soloChoices(int guild, Map<Integer, List<Reaction>> bySubject) {
        List<List<Reaction>> rows = IntStream.range(0, zones.count())
                .mapToObj(each ->
                        setting.guilds()[each] == guild ? bySubject.getOrDefault(each, List.of()) : List.<Reaction>of())
                .toList();
        List<Reaction> all = rows.stream().flatMap(List::stream).toList();
        if (setting.members(guild) == 1 && all.size() <= FEW_REACTIONS) {
            return all.stream()
                    .map(reaction -> choice(List.of(List.of(reaction))))
                    .toList();
        }
        return List.of(choice(rows));
    }

    private WeightedChoice<Effects> choice(List<List<Reaction>> rows) {
        return new WeightedChoice<>(rows, reaction -> reaction.trigger().rate(), this::effects, Effects.NOTHING);
    }

    private Effects effects(Reaction reaction) {
        return Effects.of(reaction, crowdings, zones.origin(reaction));
    }

    /**
     * A few strong pairs, such as each species with itself, would raise the bound of all the rest. Those above a threshold
     * meet in cells by species, if that saves steps.
     */
    private void addInteractions(List<PairReactions> pairs) {
        double strongest =
                pairs.stream().mapToDouble(PairReactions::strength).max().orElseThrow();
        double threshold = IntStream.rangeClosed(0, HALVINGS + 1)
                .mapToObj(halvings -> halvings > HALVINGS ? 0 : Math.scalb(strongest, -halvings))
                .min(Comparator.comparingDouble(each -> cost(pairs, each)))
                .orElseThrow();
        pairs.stream()
                .collect(Collectors.groupingBy(pair -> pair.strength() > threshold, TreeMap::new, Collectors.toList()))
                .forEach((strong, some) -> interactions.add(new Interaction(some, strong, setting)));
    }

    /** The steps that a threshold gives, if all species are equally common. */
    private double cost(List<PairReactions> pairs, double threshold) {
        double shared = 0;
        double[] rows = new double[2 * zones.count()];
        for (PairReactions pair : pairs) {
            if (pair.strength() > threshold) {
                rows[Interaction.row(0, pair.subject())] += pair.strength();
                rows[Interaction.row(1, pair.actor())] += pair.strength();
            } else {
                shared = Math.max(shared, pair.strength());
            }
        }
        int[] guilds = setting.guilds();
        long members = Math.min(
                setting.members(guilds[pairs.get(0).subject()]),
                setting.members(guilds[pairs.get(0).actor()]));
        return shared * members + COST_BY_SPECIES * Arrays.stream(rows).max().orElseThrow();
    }

    public Setting setting() {
        return setting;
    }

    public Window window() {
        return setting.window();
    }

    public List<Species> species() {
        return species;
    }

    public Zones zones() {
        return zones;
    }

    /** What a guild's members do alone, as a choice for each channel. */
    public List<WeightedChoice<Effects>> alone(int guild) {
        return alone.get(guild);
    }

    /** What happens to nobody, per unit of space, in one row. */
    public WeightedChoice<Effects> anywhere() {
        return anywhere;
    }

    public List<Interaction> interactions() {
        return interactions;
    }

    public CrowdingPlan crowdings() {
        return crowdings;
    }

    /** The effects of each of {@link CrowdingPlan#tracked}. */
    public List<Effects> tracked() {
        return tracked;
    }

    /** The events of an individual in unit time, roughly, at the start. */
    public double usualRate() {
        return usualRate;
    }

    /** Whether neighbours can speed up each other's events without using each other up. */
    public boolean canRunAway() {
        Predicate<Reaction> breeds =
                each -> each.effects().stream().mapToDouble(Effect::gain).sum() > 0;
        return zones.declared().stream()
                .anyMatch(each -> each.trigger().neighbours().isPresent()
                        || (each.trigger().isPair() && breeds.test(each)));
    }

    public Individuals individuals() {
        return individuals;
    }

    public boolean hasPeaks() {
        return interactions.stream().anyMatch(interaction -> interaction.peak().exists());
    }
}
