package org.spatialmoments.api;

import java.util.List;

/** Each individual dies at a constant rate. */
public record Death(Species subject, double rate) implements Transition {
    public Death {
        Rates.check(rate);
    }

    public static Death of(Species species, double rate) {
        return new Death(species, rate);
    }

    @Override
    public String describe() {
        return "death: " + subject + " dies " + Rates.describe(rate);
    }

    @Override
    public List<Species> reactants() {
        return List.of(subject);
    }

    @Override
    public List<Effect> effects() {
        return List.of(Effect.removed(Role.SUBJECT, subject));
    }
}
