package org.spatialmoments.api;

import java.util.List;
import java.util.Optional;

/**
 * Each other {@code actor} at displacement ξ from a {@code target} hits it at {@code rate} × kernel(ξ). The target then
 * becomes the {@code product}, or dies if there is none.
 *
 * @param self whether an individual also hits itself, at {@code rate} × kernel(0)
 */
public record Contact(Species target, Species actor, Optional<Species> product, double rate, Shape kernel, boolean self)
        implements Transition {
    public Contact {
        Rates.check(rate);
        if (self && !target.equals(actor)) {
            throw new Refusal("only a contact within one species can include the individual itself");
        }
        if (self && !Double.isFinite(kernel.density(new double[kernel.dimensions()]))) {
            throw new Refusal("self-competition needs a kernel that is finite at distance 0, and this one has a pole");
        }
    }

    public static Contact killing(Species target, Species actor, double rate, Shape kernel) {
        return new Contact(target, actor, Optional.empty(), rate, kernel, false);
    }

    public static Contact converting(Species target, Species actor, Species product, double rate, Shape kernel) {
        return new Contact(target, actor, Optional.of(product), rate, kernel, false);
    }

    /** This contact, with or without the individual's effect on itself. */
    public Contact includingSelf(boolean included) {
        return new Contact(target, actor, product, rate, kernel, included);
    }

    public Encounter actorBecoming(Species species) {
        return new Encounter(this, Optional.of(species), Optional.empty());
    }

    public Encounter actorDying() {
        return new Encounter(this, Optional.empty(), Optional.empty());
    }

    /** This contact, which with some chance also puts a new individual at a displacement from the actor. */
    public Encounter bearing(Species species, double chance, Shape displacement) {
        return actorBecoming(actor).bearing(species, chance, displacement);
    }

    /** The rate at which an individual hits itself. */
    public double selfRate() {
        return self ? rate * kernel.density(new double[kernel.dimensions()]) : 0;
    }

    @Override
    public String describe() {
        String victim = target.equals(actor) ? "its own kind" : target.toString();
        return "contact: " + actor
                + product.map(to -> " turns " + victim + " into " + to).orElse(" kills " + victim) + " "
                + Rates.describe(rate, kernel) + (self ? ", and itself " + Rates.describe(selfRate()) : "");
    }

    @Override
    public List<Species> reactants() {
        return List.of(target, actor);
    }

    @Override
    public List<Effect> effects() {
        return Effect.fate(Role.SUBJECT, target, product);
    }

    @Override
    public Optional<Contact> meeting() {
        return Optional.of(this);
    }
}
