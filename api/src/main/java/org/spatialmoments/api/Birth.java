package org.spatialmoments.api;

import java.util.List;

/** Each {@code parent} puts an {@code offspring} at a displacement drawn from the kernel. */
public record Birth(Species parent, Species offspring, double rate, Shape kernel) implements Transition {
    public Birth {
        Rates.check(rate);
    }

    /** Offspring of the parent's own species. */
    public static Birth of(Species species, double rate, Shape kernel) {
        return new Birth(species, species, rate, kernel);
    }

    @Override
    public String describe() {
        return "birth: " + parent + (parent.equals(offspring) ? " reproduces" : " produces " + offspring) + " "
                + Rates.describe(rate, kernel);
    }

    @Override
    public List<Species> reactants() {
        return List.of(parent);
    }

    @Override
    public List<Effect> effects() {
        return List.of(Effect.born(Role.SUBJECT, offspring, kernel, 1));
    }
}
