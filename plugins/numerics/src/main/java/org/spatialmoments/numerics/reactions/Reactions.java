package org.spatialmoments.numerics.reactions;

import static org.spatialmoments.numerics.reactions.Role.SUBJECT;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Change;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Immigration;
import org.spatialmoments.api.Jump;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;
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
        return dynamics.transitions().stream()
                .flatMap(new Reactions(dynamics.species())::from)
                .filter(reaction -> !reaction.isIdle())
                .toList();
    }

    /** The reactions of each phase. */
    public static List<List<Reaction>> byPhase(Problem problem) {
        return problem.phases().stream().map(phase -> of(phase.dynamics())).toList();
    }

    /** The triggers of pairs, in any phase. */
    public static List<Trigger> pairTriggers(Problem problem) {
        return byPhase(problem).stream()
                .flatMap(List::stream)
                .map(Reaction::trigger)
                .filter(Trigger::isPair)
                .toList();
    }

    /** The distinct kernels that have any effect on a problem. */
    public static List<Shape> kernels(Problem problem) {
        return byPhase(problem).stream()
                .flatMap(List::stream)
                .flatMap(Reaction::kernels)
                .distinct()
                .toList();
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
        if (process instanceof Immigration immigration) {
            return Stream.of(Reaction.of(
                    Trigger.anywhere(process.rate()), Arrival.anywhere(indices.get(immigration.subject()))));
        }
        int subject = indices.get(process.reactants().get(0));
        Trigger each = Trigger.ofEach(subject, process.rate());
        var removal = new Removal(SUBJECT, subject);
        if (process instanceof Birth birth) {
            return Stream.of(Reaction.of(each, Arrival.near(SUBJECT, indices.get(birth.offspring()), birth.kernel())));
        }
        if (process instanceof Death) {
            return Stream.of(Reaction.of(each, removal));
        }
        if (process instanceof Jump jump) {
            return Stream.of(Reaction.of(each, removal, Arrival.near(SUBJECT, subject, jump.kernel())));
        }
        if (process instanceof Change change) {
            return Stream.of(Reaction.of(each, removal, Arrival.inPlaceOf(SUBJECT, indices.get(change.product()))));
        }
        if (process instanceof Contact contact) {
            List<Effect> effects = contact.product()
                    .map(product -> List.<Effect>of(removal, Arrival.inPlaceOf(SUBJECT, indices.get(product))))
                    .orElse(List.of(removal));
            return Stream.of(
                    new Reaction(
                            Trigger.ofPairs(subject, indices.get(contact.actor()), contact.rate(), contact.kernel()),
                            effects),
                    new Reaction(Trigger.ofSelfContact(subject, contact.selfRate()), effects));
        }
        throw new Refusal("this method can't handle " + process.describe());
    }
}
