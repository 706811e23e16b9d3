package org.spatialmoments.numerics.reactions;

import static org.spatialmoments.api.Role.SUBJECT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Contact;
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
        var reader = new Reactions(dynamics.species());
        var reactions = new ArrayList<Reaction>();
        dynamics.processes().forEach(process -> reader.add(process, reactions));
        reactions.removeIf(Reaction::isIdle);
        return List.copyOf(reactions);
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
    private void add(Transition process, List<Reaction> reactions) {
        Regulated regulated = process.regulated();
        List<Effect> effects = effects(regulated);
        List<Factor> factors = factors(regulated);
        Consumer<Trigger> add = trigger -> reactions.add(new Reaction(trigger.with(trigger.rate(), factors), effects));
        List<Species> who = process.reactants();
        Optional<Contact> contact = process.meeting();
        if (contact.isPresent()) {
            int subject = indices.get(who.get(0));
            add.accept(Trigger.ofPairs(
                    subject,
                    indices.get(who.get(1)),
                    process.rate(),
                    contact.get().kernel()));
            add.accept(Trigger.ofSelfContact(subject, contact.get().selfRate()));
        } else {
            add.accept(
                    who.isEmpty()
                            ? Trigger.anywhere(process.rate())
                            : Trigger.ofEach(indices.get(who.get(0)), process.rate()));
        }
    }

    private List<Effect> effects(Regulated process) {
        Optional<Neighbourhood> bias = process.bias().map(given -> Neighbourhood.of(given, indices));
        var effects = new ArrayList<Effect>();
        for (Transition.Effect effect : process.effects()) {
            int species = indices.get(effect.species());
            if (effect.gain() < 0) {
                effects.add(new Removal(effect.anchor().orElseThrow(), species));
            } else if (effect.gain() > 0) {
                effects.add(new Arrival(
                        species, effect.anchor(), effect.displacement(), effect.gain(), bias, effect.isNew()));
            }
        }
        return List.copyOf(effects);
    }

    private List<Factor> factors(Regulated process) {
        var factors = new ArrayList<Factor>();
        if (!process.landingHabitat().equals(Surface.ONE)) {
            factors.add(new Factor.Habitat(process.landingHabitat(), Factor.Site.ARRIVAL));
        }
        if (!process.habitat().equals(Surface.ONE)) {
            factors.add(new Factor.Habitat(process.habitat(), Factor.Site.SUBJECT));
        }
        process.neighbours()
                .ifPresent(given -> factors.add(
                        Dependence.ofRate(Neighbourhood.of(given.crowding(), indices), given.curve(), process.rate())));
        process.landing()
                .ifPresent(given ->
                        factors.add(Dependence.ofChance(Neighbourhood.of(given.crowding(), indices), given.curve())));
        return List.copyOf(factors);
    }
}
