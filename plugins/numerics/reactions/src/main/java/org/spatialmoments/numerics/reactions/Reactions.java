package org.spatialmoments.numerics.reactions;

import static org.spatialmoments.api.Role.SUBJECT;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.GlobalShape;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Regulated;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Transition;
import org.spatialmoments.numerics.reactions.Effect.Arrival;
import org.spatialmoments.numerics.reactions.Effect.Removal;

/** The processes of a model as reactions, whose species are indices. */
public final class Reactions {
    private final Map<Species, Integer> indices = new HashMap<>();

    private Reactions(List<Species> species) {
        species.forEach(each -> indices.put(each, indices.size()));
    }

    /** The reactions of a model, less those that never happen or change nothing. */
    public static List<Reaction> of(Dynamics dynamics) {
        return dynamics.processes().stream()
                .flatMap(new Reactions(dynamics.species())::from)
                .filter(reaction -> !reaction.isIdle())
                .toList();
    }

    /** Some reactions at one place and time, with their habitats taken into their rates. */
    public static List<Reaction> at(List<Reaction> reactions, double[] place, double time) {
        return reactions.stream()
                .map(each -> new Reaction(each.trigger().at(place, time), each.effects()))
                .filter(each -> !each.trigger().isSilent())
                .toList();
    }

    /** The reactions of each phase. */
    public static List<List<Reaction>> byPhase(Problem problem) {
        return problem.phases().stream().map(phase -> of(phase.dynamics())).toList();
    }

    /** Those of all phases together. */
    public static Stream<Reaction> all(Problem problem) {
        return byPhase(problem).stream().flatMap(List::stream);
    }

    /** The greatest {@link #turnover(List)} of any phase. */
    public static double turnover(Problem problem) {
        return byPhase(problem).stream().mapToDouble(Reactions::turnover).reduce(0, Math::max);
    }

    /** The {@link Reaction#influences} in any phase. */
    public static List<Trigger> influences(Problem problem) {
        return all(problem).flatMap(Reaction::influences).toList();
    }

    /** The distinct kernels that set any scale of a problem, which a global one doesn't. */
    public static List<Shape> kernels(Problem problem) {
        return all(problem)
                .flatMap(Reaction::kernels)
                .filter(kernel -> !(kernel instanceof GlobalShape))
                .distinct()
                .toList();
    }

    /** The median distances of those kernels. */
    public static DoubleStream ranges(Problem problem) {
        return kernels(problem).stream().mapToDouble(kernel -> kernel.reach(0.5));
    }

    /** The greatest total rate, over species, at which an individual does things on its own. */
    public static double turnover(List<Reaction> reactions) {
        var totals = new HashMap<Integer, Double>();
        for (Reaction reaction : reactions) {
            if (reaction.trigger().roles().size() == 1) {
                totals.merge(
                        reaction.trigger().species(SUBJECT), reaction.trigger().rate(), Double::sum);
            }
        }
        return totals.isEmpty() ? 0 : Collections.max(totals.values());
    }

    /** An individual's contact with itself is a reaction of its own. */
    private Stream<Reaction> from(Transition process) {
        Regulated regulated = process.regulated();
        Optional<Neighbourhood> bias = regulated.bias().map(given -> Neighbourhood.of(given, indices));
        List<Effect> effects = process.effects().stream()
                .filter(effect -> effect.gain() != 0)
                .<Effect>map(effect -> effect.gain() < 0
                        ? new Removal(effect.anchor().orElseThrow(), indices.get(effect.species()))
                        : new Arrival(
                                indices.get(effect.species()),
                                effect.anchor(),
                                effect.displacement(),
                                effect.gain(),
                                bias,
                                effect.isNew()))
                .toList();
        List<Integer> who = process.reactants().stream().map(indices::get).toList();
        Stream<Trigger> triggers = process.meeting()
                .map(contact -> Stream.of(
                        Trigger.ofPairs(who.get(0), who.get(1), process.rate(), contact.kernel()),
                        Trigger.ofSelfContact(who.get(0), contact.selfRate())))
                .orElseGet(() -> Stream.of(
                        who.isEmpty() ? Trigger.anywhere(process.rate()) : Trigger.ofEach(who.get(0), process.rate())));
        List<Factor> factors = factors(regulated);
        return triggers.map(trigger -> new Reaction(trigger.with(trigger.rate(), factors), effects));
    }

    private List<Factor> factors(Regulated process) {
        Stream<Factor> habitats = Stream.of(
                        new Factor.Habitat(process.landingHabitat(), Factor.Site.ARRIVAL),
                        new Factor.Habitat(process.habitat(), Factor.Site.SUBJECT))
                .filter(habitat -> !habitat.surface().equals(Surface.ONE))
                .map(Factor.class::cast);
        Stream<Factor> crowdings = Stream.concat(
                process.neighbours().stream()
                        .map(given -> Dependence.ofRate(
                                Neighbourhood.of(given.crowding(), indices), given.curve(), process.rate())),
                process.landing().stream()
                        .map(given -> Dependence.ofChance(Neighbourhood.of(given.crowding(), indices), given.curve())));
        return Stream.concat(habitats, crowdings).toList();
    }
}
