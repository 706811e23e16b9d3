package org.spatialmoments.numerics.reactions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Shape;

/** A process in the one form that all methods work from: when the trigger fires, all the effects follow at once. */
public record Reaction(Trigger trigger, List<Effect> effects) {
    public static Reaction of(Trigger trigger, Effect... effects) {
        return new Reaction(trigger, List.of(effects));
    }

    public boolean removes(Role role) {
        return effects.stream().anyMatch(effect -> effect instanceof Effect.Removal removal && removal.who() == role);
    }

    /** The participants from whose places any effect starts. */
    public List<Role> affected() {
        return effects.stream()
                .flatMap(effect -> effect.anchor().stream())
                .distinct()
                .toList();
    }

    public List<Effect.Arrival> arrivals() {
        var arrivals = new ArrayList<Effect.Arrival>();
        for (Effect effect : effects) {
            if (effect instanceof Effect.Arrival arrival) {
                arrivals.add(arrival);
            }
        }
        return arrivals;
    }

    /** The individuals of a species that an event adds in all, on average. */
    public double gain(int species) {
        return effects.stream()
                .filter(effect -> effect.species() == species)
                .mapToDouble(Effect::gain)
                .sum();
    }

    public Optional<Neighbourhood> bias() {
        for (Effect.Arrival arrival : arrivals()) {
            if (arrival.bias().isPresent()) {
                return arrival.bias();
            }
        }
        return Optional.empty();
    }

    /** The crowdings that set its rate, its landing and its direction. */
    public List<Neighbourhood> neighbourhoods() {
        return Stream.of(
                        trigger.neighbours().map(Dependence::neighbourhood),
                        trigger.landing().map(Dependence::neighbourhood),
                        bias())
                .flatMap(Optional::stream)
                .toList();
    }

    public boolean isCrowded() {
        return trigger.neighbours().isPresent() || trigger.landing().isPresent() || bias().isPresent();
    }

    /** Every way in which one individual's presence bears on another's event, as a trigger of pairs with the kernel's weight. */
    public Stream<Trigger> influences() {
        if (trigger.isPair()) {
            return Stream.of(trigger);
        }
        int subject = trigger.roles().isEmpty() ? effects.get(0).species() : trigger.species(Role.SUBJECT);
        return neighbourhoods().stream()
                .flatMap(each -> each.parts().stream())
                .map(part -> Trigger.ofPairs(subject, part.species(), part.weight(), part.kernel()));
    }

    /** All its kernels. */
    public Stream<Shape> kernels() {
        return Stream.concat(
                influences().map(Trigger::kernel), effects.stream().flatMap(effect -> effect.displacement().stream()));
    }

    /** The same reaction, with a change to each of its crowdings. */
    public Reaction counting(UnaryOperator<Neighbourhood> change) {
        return new Reaction(
                trigger.with(trigger.rate(), trigger.changed(each -> each.of(change.apply(each.neighbourhood())))),
                effects.stream()
                        .map(effect -> effect instanceof Effect.Arrival arrival
                                ? arrival.withBias(arrival.bias().map(change))
                                : effect)
                        .toList());
    }

    /** All that it adds to the equations of pairs. */
    public List<PairTerm> terms() {
        return PairTerm.of(this);
    }

    /** Whether it never happens, or changes nothing. */
    boolean isIdle() {
        return trigger.isSilent() || effects.isEmpty();
    }

    /** Adds what so many events do to the rates of change of density, which start at an offset. */
    public void addGains(double flux, double[] rates, int offset) {
        for (Effect effect : effects) {
            rates[offset + effect.species()] += effect.gain() * flux;
        }
    }
}
