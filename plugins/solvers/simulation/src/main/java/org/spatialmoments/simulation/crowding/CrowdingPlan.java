package org.spatialmoments.simulation.crowding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.reactions.Dependence;
import org.spatialmoments.numerics.reactions.Factor;
import org.spatialmoments.numerics.reactions.Neighbourhood;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.simulation.bounds.ResponseBounds;

/**
 * How one phase's reactions that depend on neighbours are simulated. A rate goes one of three ways, each exact:
 *
 * <ul>
 *   <li>A linear one that neighbours only raise is a reaction of the subject alone, and one of pairs for each part.
 *   <li>One with a modest bound comes up at that bound, and is thinned by the crowding of the moment.
 *   <li>Any other is {@link TrackedRates}: every subject's rate is kept up to date.
 * </ul>
 */
public final class CrowdingPlan {
    // Thinning may waste so many steps an event before tracking is cheaper.
    private static final double MOST_WASTE = 30;
    // For sums that always take in every neighbour.
    private static final double MOST_CELLS_IN_FULL = 3e4;

    /** What is asked of a crowding. */
    private enum Use {
        COMPARISON,
        SUM,
        GRADIENT
    }

    /** A crowding, with a stencil for each of its parts. */
    record Measure(Neighbourhood neighbourhood, List<Stencil> stencils) {}

    private final Window window;
    private final List<Reaction> thinned = new ArrayList<>();
    private final List<Reaction> tracked = new ArrayList<>();
    private final IdentityHashMap<Dependence, ResponseBounds> bounds = new IdentityHashMap<>();
    private final Map<Measure, Integer> numbers = new LinkedHashMap<>();
    private final List<Integer> trackedNumbers = new ArrayList<>();
    private final Map<Shape, Optional<Stencil>> wrappedStencils = new HashMap<>();
    private final Map<Shape, Stencil> stencils = new HashMap<>();

    /** @param densities those at the start */
    public CrowdingPlan(List<Reaction> reactions, Window window, double[] densities, double turnover) {
        this.window = window;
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

        if (rate.isLinear() && !rate.neighbourhood().canBeNegative()) {
            Stream<Trigger> pairs = rate.neighbourhood().parts().stream()
                    .map(part -> Trigger.ofPairs(
                            trigger.species(Role.SUBJECT), part.species(), part.weight(), part.kernel()));
            Stream.concat(Stream.of(trigger), pairs)
                    .map(each -> each.with(each.rate(), trigger.otherFactors()))
                    .filter(each -> !each.isSilent())
                    .forEach(each -> thinned.add(new Reaction(each, reaction.effects())));
        } else if (boundsOf(rate).bound() <= MOST_WASTE * usual
                || rate.neighbourhood().parts().isEmpty()) {
            thinned.add(new Reaction(trigger.with(boundsOf(rate).bound(), trigger.factors()), reaction.effects()));
        } else {
            trackedNumbers.add(number(rate.neighbourhood(), Use.SUM));
            tracked.add(reaction);
        }
    }

    private ResponseBounds boundsOf(Dependence dependence) {
        return bounds.computeIfAbsent(dependence, ResponseBounds::new);
    }

    private int number(Neighbourhood neighbourhood, Use use) {
        List<Stencil> own = neighbourhood.parts().stream()
                .map(part -> stencil(part.kernel(), use))
                .toList();
        own.forEach(each -> each.requireWithin(use == Use.COMPARISON ? Stencil.MOST_CELLS : MOST_CELLS_IN_FULL));
        return numbers.computeIfAbsent(new Measure(neighbourhood, own), key -> numbers.size());
    }

    private Stencil stencil(Shape kernel, Use use) {
        Optional<Stencil> wrapped = use != Use.GRADIENT
                        && kernel instanceof RadialShape radial
                        && Stencil.wraps(kernel, window, use == Use.COMPARISON)
                ? wrappedStencils.computeIfAbsent(
                        kernel,
                        any -> WrappedKernel.of(radial, window)
                                .map(each -> new Stencil(kernel, window, Optional.of(each))))
                : Optional.empty();
        return wrapped.orElseGet(
                () -> stencils.computeIfAbsent(kernel, any -> new Stencil(kernel, window, Optional.empty())));
    }

    /** The reactions that come up at a constant rate for each subject or pair, with all that never depended on neighbours. */
    public List<Reaction> thinned() {
        return thinned;
    }

    public List<Reaction> tracked() {
        return tracked;
    }

    /** The number of a crowding whose gradient is needed. */
    public int numberOfBias(Neighbourhood neighbourhood) {
        return number(neighbourhood, Use.GRADIENT);
    }

    /** The number of the crowding of one of the {@link #tracked} reactions. */
    int numberOfTracked(int at) {
        return trackedNumbers.get(at);
    }

    /** What a reaction's steps must still pass. A tracked one has had its rate already. */
    public Stream<BoundedFactor> factors(Reaction reaction) {
        Trigger trigger = reaction.trigger();
        Optional<Dependence> multiplied = trigger.landing()
                .filter(any -> trigger.habitat(Factor.Site.ARRIVAL).isPresent());
        return (tracked.contains(reaction) ? trigger.otherFactors() : trigger.factors())
                .stream()
                        .filter(factor -> !multiplied.equals(Optional.of(factor)))
                        .map(factor -> factor instanceof Factor.Habitat habitat
                                ? new BoundedFactor.OfHabitat(
                                        habitat.site(),
                                        habitat.surface(),
                                        multiplied
                                                .filter(each -> each.site() == habitat.site())
                                                .map(each -> bounded(each.uncut())))
                                : bounded((Dependence) factor));
    }

    private BoundedFactor.OfCrowding bounded(Dependence dependence) {
        return new BoundedFactor.OfCrowding(boundsOf(dependence), number(dependence.neighbourhood(), Use.COMPARISON));
    }

    Window window() {
        return window;
    }

    /** The crowdings that are measured, by their numbers. */
    List<Measure> measures() {
        return List.copyOf(numbers.keySet());
    }

    /** Whether any crowding must be summed. */
    public boolean isCrowded() {
        return !numbers.isEmpty();
    }
}
