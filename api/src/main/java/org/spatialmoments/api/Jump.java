package org.spatialmoments.api;

import java.util.List;
import java.util.Optional;

/** Each individual moves by a displacement drawn from the kernel. */
public record Jump(Species subject, double rate, Shape kernel) implements Transition {
    public Jump {
        Rates.check(rate);
    }

    public static Jump of(Species species, double rate, Shape kernel) {
        return new Jump(species, rate, kernel);
    }

    /** This jump, with a change of species at its end. */
    public ChangingJump becoming(Species product) {
        return new ChangingJump(this, product);
    }

    @Override
    public String describe() {
        return "jump: " + subject + " moves " + Rates.describe(rate, kernel);
    }

    @Override
    public List<Species> reactants() {
        return List.of(subject);
    }

    @Override
    public List<Effect> effects() {
        return Effect.replaced(Role.SUBJECT, subject, subject, Optional.of(kernel));
    }
}
