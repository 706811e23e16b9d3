package org.spatialmoments.api;

import java.util.List;

/** Individuals appear anywhere, {@code rate} of them per unit of volume and time. */
public record Immigration(Species subject, double rate) implements Transition {
    public Immigration {
        Rates.check(rate);
    }

    public static Immigration of(Species species, double rate) {
        return new Immigration(species, rate);
    }

    @Override
    public List<Species> species() {
        return List.of(subject);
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
    public int gain(Species species) {
        return Rates.count(subject, species);
    }
}
