package org.spatialmoments.numerics.reactions;

import java.util.List;
import java.util.stream.Stream;
import org.spatialmoments.api.Shape;

/** A process in the one form that all methods work from: when the trigger fires, all the effects follow at once. */
public record Reaction(Trigger trigger, List<Effect> effects) {
    public static Reaction of(Trigger trigger, Effect... effects) {
        return new Reaction(trigger, List.of(effects));
    }

    public boolean removes(Role role) {
        return effects.stream().anyMatch(effect -> effect instanceof Effect.Removal removal && removal.who() == role);
    }

    public List<Effect.Arrival> arrivals() {
        return effects.stream()
                .filter(Effect.Arrival.class::isInstance)
                .map(Effect.Arrival.class::cast)
                .toList();
    }

    /** The individuals of a species that an event adds in all, on average. */
    public double gain(int species) {
        return effects.stream()
                .filter(effect -> effect.species() == species)
                .mapToDouble(Effect::gain)
                .sum();
    }

    /** The kernels of the trigger and of the effects. */
    public Stream<Shape> kernels() {
        return Stream.concat(
                trigger.isPair() ? Stream.of(trigger.kernel()) : Stream.empty(),
                effects.stream().flatMap(effect -> effect.displacement().stream()));
    }

    /** Whether it never happens, or only puts back what it removes. */
    boolean isIdle() {
        return trigger.isSilent() || effects.stream().allMatch(this::isUndone);
    }

    private boolean isUndone(Effect effect) {
        return effect.displacement().isEmpty()
                && effects.stream()
                        .anyMatch(other -> other.gain() == -effect.gain()
                                && other.species() == effect.species()
                                && other.anchor().equals(effect.anchor())
                                && other.displacement().isEmpty());
    }

    /** Adds what so many events do to the rates of change of density, which start at an offset. */
    public void addGains(double flux, double[] rates, int offset) {
        for (Effect effect : effects) {
            rates[offset + effect.species()] += effect.gain() * flux;
        }
    }
}
