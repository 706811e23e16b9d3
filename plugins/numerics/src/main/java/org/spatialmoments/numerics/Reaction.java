package org.spatialmoments.numerics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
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

/**
 * Any transition in the one form that solvers work from: a source individual, perhaps hit by an actor, may be removed
 * and may leave a product. Species are indices, and {@link #NONE} where there is none.
 *
 * @param kernel where the actor is, or else where the product lands
 * @param selfContact whether this is an individual's contact with itself, which vanishes for wide kernels
 */
public record Reaction(
        int source, int actor, boolean removes, int product, double rate, Optional<Shape> kernel, boolean selfContact) {
    public static final int NONE = -1;

    /** The reactions of a model, less those that never happen or change nothing. */
    public static List<Reaction> of(Dynamics dynamics) {
        var reactions = new ArrayList<Reaction>();
        List<Species> all = dynamics.species();
        for (Transition transition : dynamics.transitions()) {
            double rate = transition.rate();
            if (transition instanceof Birth birth) {
                reactions.add(unary(
                        all.indexOf(birth.parent()),
                        false,
                        all.indexOf(birth.offspring()),
                        rate,
                        Optional.of(birth.kernel())));
            } else if (transition instanceof Death death) {
                reactions.add(unary(all.indexOf(death.subject()), true, NONE, rate, Optional.empty()));
            } else if (transition instanceof Immigration immigration) {
                reactions.add(unary(NONE, false, all.indexOf(immigration.subject()), rate, Optional.empty()));
            } else if (transition instanceof Jump jump) {
                reactions.add(unary(
                        all.indexOf(jump.subject()),
                        true,
                        all.indexOf(jump.subject()),
                        rate,
                        Optional.of(jump.kernel())));
            } else if (transition instanceof Change change) {
                reactions.add(unary(
                        all.indexOf(change.subject()), true, all.indexOf(change.product()), rate, Optional.empty()));
            } else if (transition instanceof Contact contact) {
                int target = all.indexOf(contact.target());
                int product = contact.product().map(all::indexOf).orElse(NONE);
                reactions.add(new Reaction(
                        target,
                        all.indexOf(contact.actor()),
                        true,
                        product,
                        rate,
                        Optional.of(contact.kernel()),
                        false));
                reactions.add(new Reaction(target, NONE, true, product, contact.selfRate(), Optional.empty(), true));
            } else {
                throw new Refusal("this method can't handle " + transition.describe());
            }
        }
        reactions.removeIf(Reaction::isIdle);
        return List.copyOf(reactions);
    }

    /** The reactions of each phase. */
    public static List<List<Reaction>> byPhase(Problem problem) {
        return problem.phases().stream().map(phase -> of(phase.dynamics())).toList();
    }

    /** The distinct kernels that have any effect on a problem. */
    public static List<Shape> kernels(Problem problem) {
        return byPhase(problem).stream()
                .flatMap(List::stream)
                .flatMap(reaction -> reaction.kernel().stream())
                .distinct()
                .toList();
    }

    /** The greatest total rate, over species, at which an individual does things on its own. */
    public static double turnover(List<Reaction> reactions) {
        var totals = new HashMap<Integer, Double>();
        for (Reaction reaction : reactions) {
            if (reaction.source != NONE && !reaction.isContact()) {
                totals.merge(reaction.source, reaction.rate, Double::sum);
            }
        }
        return totals.isEmpty() ? 0 : Collections.max(totals.values());
    }

    private static Reaction unary(int source, boolean removes, int product, double rate, Optional<Shape> kernel) {
        return new Reaction(source, NONE, removes, product, rate, kernel, false);
    }

    private boolean isIdle() {
        return rate == 0 || (removes && product == source && !displaces());
    }

    public boolean isContact() {
        return actor != NONE;
    }

    /** Whether the product lands away from the source. */
    public boolean displaces() {
        return !isContact() && kernel.isPresent();
    }

    /** Events per unit of volume and time in the mean field, for densities that start at {@code offset}. */
    public double meanFlux(double[] densities, int offset) {
        return rate * (source == NONE ? 1 : densities[offset + source]) * (isContact() ? densities[offset + actor] : 1);
    }

    /** Adds the effect of so many events to rates of change of density that start at {@code offset}. */
    public void transfer(double flux, double[] rates, int offset) {
        if (removes) {
            rates[offset + source] -= flux;
        }
        if (product != NONE) {
            rates[offset + product] += flux;
        }
    }
}
