package org.spatialmoments.api;

import java.util.List;
import java.util.Optional;

/** A jump at whose end the individual is of another species. Models make one with {@link Jump#becoming}. */
public record ChangingJump(Jump jump, Species product) implements Transition {
    @Override
    public double rate() {
        return jump.rate();
    }

    @Override
    public String describe() {
        return jump.describe() + ", and becomes " + product;
    }

    @Override
    public List<Species> reactants() {
        return jump.reactants();
    }

    @Override
    public List<Effect> effects() {
        return Effect.replaced(Role.SUBJECT, jump.subject(), product, Optional.of(jump.kernel()));
    }
}
