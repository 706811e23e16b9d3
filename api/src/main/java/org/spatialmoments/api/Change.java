package org.spatialmoments.api;

import java.util.List;
import java.util.Optional;

/** Each individual becomes one of another species, where it stands. */
public record Change(Species subject, Species product, double rate) implements Transition {
    public Change {
        Rates.check(rate);
    }

    public static Change of(Species species, Species product, double rate) {
        return new Change(species, product, rate);
    }

    @Override
    public String describe() {
        return "change: " + subject + " becomes " + product + " " + Rates.describe(rate);
    }

    @Override
    public List<Species> reactants() {
        return List.of(subject);
    }

    @Override
    public List<Effect> effects() {
        return Effect.fate(Role.SUBJECT, subject, Optional.of(product));
    }
}
