package org.spatialmoments.api;

import java.util.List;
import java.util.Optional;

/** Individuals appear anywhere, {@code rate} of them per unit of volume and time. */
public record Immigration(Species subject, double rate) implements Transition {
    public Immigration {
        Rates.check(rate);
    }

    public static Immigration of(Species species, double rate) {
        return new Immigration(species, rate);
    }

    @Override
    public String describe() {
        return "immigration: " + subject + " arrives " + Rates.describe(rate) + " per unit of space";
    }

    @Override
    public List<Species> reactants() {
        return List.of();
    }

    @Override
    public List<Effect> effects() {
        return List.of(new Effect(subject, Optional.empty(), Optional.empty(), 1, true));
    }
}
