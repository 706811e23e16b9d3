package org.spatialmoments.simulation.rules;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Extinctions;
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

    private final List<Species> species;
    private final Zones zones;
    private final CrowdingPlan crowdings;
    private final List<Effects> tracked;
    private final double usualRate;
    private final Setting setting;
    private final Individuals individuals;
    private final List<WeightedChoice<Effects>> alone;
    private final WeightedChoice<Effects> anywhere;
    private final List<Interaction> interactions;
    private final IdentityHashMap<Reaction, Effects> effects = new IdentityHashMap<>();
    private final boolean datesEvents;
    private final boolean canRunAway;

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
        setting = Setting.of(window, zones.count(), crowdings.thinned(), 1 / problem.end(), turnover, density);
        tracked = crowdings.tracked().stream()
                .map(each -> Effects.of(-1, each, crowdings, Optional.empty()))
                .toList();
        crowdings
                .thinned()
                .forEach(each -> effects.put(each, Effects.of(effects.size(), each, crowdings, zones.origin(each))));
        canRunAway = canRunAway(zones.declared());
        datesEvents = zones.followTime() || problem.measurements().stream().anyMatch(Extinctions.class::isInstance);
        anywhere = choice(List.of(withParticipants(0).toList()));
        Map<Integer, List<Reaction>> bySubject = withParticipants(1)
                .collect(Collectors.groupingBy(reaction -> reaction.trigger().species(Role.SUBJECT)));
        alone = IntStream.range(0, setting.guildCount())
                .mapToObj(guild -> soloChoice(guild, bySubject))
                .toList();
        withParticipants(2)
                .map(reaction -> reaction.trigger().kernel())
                .distinct()
                .filter(kernel -> !(kernel instanceof RadialShape))
                .forEach(BoundCheck::probe);
        interactions = Interactions.cheapest(crowdings.thinned(), this::effects, setting);
        // Clocks know their pairs by serial numbers.
        individuals = new Individuals(window, keepsIds, hasPeaks());
    }

    private Stream<Reaction> withParticipants(int count) {
        return crowdings.thinned().stream()
                .filter(reaction -> reaction.trigger().roles().size() == count);
    }

    /** With a row for each species. */
    private WeightedChoice<Effects> soloChoice(int guild, Map<Integer, List<Reaction>> bySubject) {
        return choice(IntStream.range(0, zones.count())
                .mapToObj(each ->
                        setting.guilds()[each] == guild ? bySubject.getOrDefault(each, List.of()) : List.<Reaction>of())
                .toList());
    }

    private WeightedChoice<Effects> choice(List<List<Reaction>> rows) {
        return new WeightedChoice<>(rows, reaction -> reaction.trigger().rate(), this::effects, Effects.NOTHING);
    }

    /** Those of one of {@link CrowdingPlan#thinned}. */
    public Effects effects(Reaction reaction) {
        return effects.get(reaction);
    }

    /** Whether the times of events matter, as they do under seasons, or to a measurement of extinctions. */
    public boolean datesEvents() {
        return datesEvents;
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

    /** What a guild's members do alone. */
    public WeightedChoice<Effects> alone(int guild) {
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
        return canRunAway;
    }

    private static boolean canRunAway(List<Reaction> declared) {
        Predicate<Reaction> breeds =
                each -> each.effects().stream().mapToDouble(Effect::gain).sum() > 0;
        return declared.stream()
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
