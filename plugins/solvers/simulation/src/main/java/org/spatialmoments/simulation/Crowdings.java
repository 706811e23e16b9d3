package org.spatialmoments.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.reactions.Dependence;
import org.spatialmoments.numerics.reactions.Neighbourhood;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Role;
import org.spatialmoments.numerics.reactions.Trigger;

/**
 * How one phase's reactions that depend on neighbours are simulated. A rate goes one of three ways, each exact:
 *
 * <ul>
 *   <li>A linear one that neighbours only raise is a reaction of the subject alone, and one of pairs for each part.
 *   <li>One with a modest bound comes up at that bound, and is thinned by the crowding of the moment.
 *   <li>Any other is {@link Tracked}: every subject's rate is kept up to date.
 * </ul>
 */
final class Crowdings {
    // Thinning may waste so many steps an event before tracking is cheaper.
    private static final double MOST_WASTE = 30;
    // For sums that always take in every neighbour.
    private static final double MOST_CELLS_IN_FULL = 3e4;

    private final double side;
    private final List<Reaction> thinned = new ArrayList<>();
    private final List<Reaction> tracked = new ArrayList<>();
    private final IdentityHashMap<Dependence, Extremes> extremes = new IdentityHashMap<>();
    private final Map<Neighbourhood, Integer> numbers = new LinkedHashMap<>();
    private final Map<Shape, Vicinity> vicinities = new HashMap<>();

    /** @param densities those at the start */
    Crowdings(List<Reaction> reactions, double side, double[] densities, double turnover) {
        this.side = side;
        for (Reaction reaction : reactions) {
            reaction.trigger()
                    .neighbours()
                    .ifPresentOrElse(
                            rate -> sort(reaction, rate, Math.max(turnover, rate.atMean(densities))),
                            () -> thinned.add(reaction));
        }
    }

    private void sort(Reaction reaction, Dependence rate, double usual) {
        Trigger trigger = reaction.trigger();
        // A pair's clock is set again only if the pair is sure to outlive its event, which a jump that may fail leaves
        // open.
        boolean mayStay = trigger.landing().isPresent() && reaction.removes(Role.SUBJECT);
        if (rate.isLinear() && !rate.neighbourhood().canBeNegative() && !mayStay) {
            Stream<Trigger> pairs = rate.neighbourhood().parts().stream()
                    .map(part -> Trigger.ofPairs(
                            trigger.species(Role.SUBJECT), part.species(), part.weight(), part.kernel()));
            Stream.concat(Stream.of(trigger), pairs)
                    .map(each -> each.with(each.rate(), Optional.empty(), trigger.landing()))
                    .filter(each -> !each.isSilent())
                    .forEach(each -> thinned.add(new Reaction(each, reaction.effects())));
        } else if (extremesOf(rate).bound() <= MOST_WASTE * usual
                || rate.neighbourhood().parts().isEmpty()) {
            thinned.add(new Reaction(
                    trigger.with(extremesOf(rate).bound(), trigger.neighbours(), trigger.landing()),
                    reaction.effects()));
        } else {
            number(rate.neighbourhood(), MOST_CELLS_IN_FULL);
            tracked.add(reaction);
        }
    }

    private Extremes extremesOf(Dependence dependence) {
        return extremes.computeIfAbsent(dependence, Extremes::new);
    }

    private int number(Neighbourhood neighbourhood, double mostCells) {
        for (Neighbourhood.Part part : neighbourhood.parts()) {
            vicinities
                    .computeIfAbsent(part.kernel(), kernel -> new Vicinity(kernel, side))
                    .requireWithin(mostCells);
        }
        return numbers.computeIfAbsent(neighbourhood, key -> numbers.size());
    }

    /** The reactions that come up at a constant rate for each subject or pair, with all that never depended on neighbours. */
    List<Reaction> thinned() {
        return thinned;
    }

    List<Reaction> tracked() {
        return tracked;
    }

    /** What a reaction's steps must still pass, if anything. A tracked one has had its rate already. */
    Optional<Conditions> conditions(Reaction reaction) {
        Function<Dependence, Conditions.Test> test =
                each -> new Conditions.Test(extremesOf(each), number(each.neighbourhood(), Vicinity.MOST_CELLS));
        return Optional.of(reaction)
                .filter(Reaction::isCrowded)
                .map(crowded -> new Conditions(
                        crowded.trigger()
                                .neighbours()
                                .filter(rate -> !tracked.contains(crowded))
                                .map(test),
                        crowded.trigger().landing().map(test),
                        crowded.bias().stream()
                                .mapToInt(bias -> number(bias, MOST_CELLS_IN_FULL))
                                .findFirst()));
    }

    /** The crowdings that are measured, by their numbers. */
    List<Neighbourhood> measured() {
        return List.copyOf(numbers.keySet());
    }

    Vicinity vicinity(Shape kernel) {
        return vicinities.get(kernel);
    }
}
