package org.spatialmoments.api;

import java.util.List;

/** A jump at whose end the individual is of another species. Models make one with {@link Jump#becoming}. */
public record ChangingJump(Jump jump, Species product) implements Transition {
    @Override
    public double rate() {
        return jump.rate();
    }

    @Override
    public List<Species> species() {
        return List.of(jump.subject(), product);
    }

    @Override
    public List<Shape> kernels() {
        return jump.kernels();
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
    public int gain(Species species) {
        return Rates.count(product, species) - Rates.count(jump.subject(), species);
    }
}
