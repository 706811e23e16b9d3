package org.spatialmoments.numerics.reactions;

import static org.spatialmoments.numerics.reactions.Role.SUBJECT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Change;
import org.spatialmoments.api.ChangingJump;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Crowded;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Encounter;
import org.spatialmoments.api.GlobalShape;
import org.spatialmoments.api.Immigration;
import org.spatialmoments.api.InHabitat;
import org.spatialmoments.api.Jump;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Transition;
import org.spatialmoments.numerics.reactions.Effect.Arrival;
import org.spatialmoments.numerics.reactions.Effect.Removal;

/** Turns the processes of a model into reactions. Nothing else asks which kind a process is. */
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

    private Stream<Reaction> from(Transition process) {
        if (process instanceof InHabitat placed) {
            Function<Surface, Optional<Surface>> given =
                    surface -> Optional.of(surface).filter(each -> !each.equals(Surface.ONE));
            return from(placed.process())
                    .map(plain -> new Reaction(
                            plain.trigger()
                                    .withHabitat(Factor.Site.SUBJECT, given.apply(placed.habitat()))
                                    .withHabitat(Factor.Site.ARRIVAL, given.apply(placed.landing())),
                            plain.effects()));
        }
        if (process instanceof Crowded crowded) {
            return from(crowded.process()).map(plain -> crowded(plain, crowded));
        }
        if (process instanceof Encounter encounter) {
            return from(encounter.contact())
                    .filter(plain -> plain.trigger().isPair())
                    .map(plain -> withActor(plain, encounter));
        }
        if (process instanceof Immigration immigration) {
            return Stream.of(Reaction.of(
                    Trigger.anywhere(process.rate()), Arrival.anywhere(indices.get(immigration.subject()))));
        }
        int subject = indices.get(process.reactants().get(0));
        Trigger each = Trigger.ofEach(subject, process.rate());
        var removal = new Removal(SUBJECT, subject);
        if (process instanceof Birth birth) {
            return Stream.of(
                    Reaction.of(each, Arrival.born(SUBJECT, indices.get(birth.offspring()), birth.kernel(), 1)));
        }
        if (process instanceof Death) {
            return Stream.of(Reaction.of(each, removal));
        }
        if (process instanceof Jump jump) {
            return Stream.of(Reaction.of(each, removal, Arrival.moved(subject, jump.kernel())));
        }
        if (process instanceof ChangingJump changing) {
            Arrival moved = Arrival.moved(
                    indices.get(changing.product()), changing.jump().kernel());
            return Stream.of(Reaction.of(each, removal, moved));
        }
        if (process instanceof Change change) {
            return Stream.of(Reaction.of(each, removal, Arrival.changed(SUBJECT, indices.get(change.product()))));
        }
        if (process instanceof Contact contact) {
            List<Effect> effects = contact.product()
                    .map(product -> List.<Effect>of(removal, Arrival.changed(SUBJECT, indices.get(product))))
                    .orElse(List.of(removal));
            return Stream.of(
                    new Reaction(
                            Trigger.ofPairs(subject, indices.get(contact.actor()), contact.rate(), contact.kernel()),
                            effects),
                    new Reaction(Trigger.ofSelfContact(subject, contact.selfRate()), effects));
        }
        throw new Refusal("this method can't handle " + process.describe());
    }

    private Reaction crowded(Reaction plain, Crowded process) {
        var factors = new ArrayList<Factor>();
        process.neighbours()
                .ifPresent(given -> factors.add(
                        Dependence.ofRate(Neighbourhood.of(given.crowding(), indices), given.curve(), process.rate())));
        process.landing()
                .ifPresent(given ->
                        factors.add(Dependence.ofChance(Neighbourhood.of(given.crowding(), indices), given.curve())));
        Optional<Neighbourhood> bias = process.bias().map(given -> Neighbourhood.of(given, indices));
        return new Reaction(
                plain.trigger().with(process.rate(), factors),
                plain.effects().stream()
                        .map(effect -> effect instanceof Arrival arrival ? arrival.withBias(bias) : effect)
                        .toList());
    }

    private Reaction withActor(Reaction plain, Encounter process) {
        // A target that is turned into its own species is left alone.
        var effects = new ArrayList<Effect>(plain.isIdle() ? List.of() : plain.effects());
        if (!process.actorAfter().equals(Optional.of(process.contact().actor()))) {
            effects.add(new Removal(Role.ACTOR, plain.trigger().species(Role.ACTOR)));
            process.actorAfter().ifPresent(after -> effects.add(Arrival.changed(Role.ACTOR, indices.get(after))));
        }
        process.offspring()
                .filter(young -> young.chance() > 0)
                .ifPresent(young -> effects.add(
                        Arrival.born(Role.ACTOR, indices.get(young.species()), young.kernel(), young.chance())));
        return new Reaction(plain.trigger(), List.copyOf(effects));
    }
}
