package org.spatialmoments.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A contact that also changes its actor, or bears young. Models make one with {@link Contact#actorBecoming}, {@link
 * Contact#actorDying} and {@link Contact#bearing}.
 *
 * @param actorAfter the actor's species after the event, which may be its own; none if it dies
 */
public record Encounter(Contact contact, Optional<Species> actorAfter, Optional<Offspring> offspring)
        implements Transition {
    /** With some chance, a new individual at a displacement from the actor. */
    public record Offspring(Species species, double chance, Shape kernel) {
        public Offspring {
            if (!(chance >= 0 && chance <= 1)) {
                throw new Refusal("offspring.chance", "a chance must be from 0 to 1, not " + Numbers.brief(chance));
            }
        }
    }

    public Encounter {
        if (contact.self()) {
            throw new Refusal("a contact that includes the individual itself can't change its actor or bear young");
        }
    }

    public Encounter bearing(Species species, double chance, Shape kernel) {
        return new Encounter(contact, actorAfter, Optional.of(new Offspring(species, chance, kernel)));
    }

    @Override
    public double rate() {
        return contact.rate();
    }

    @Override
    public List<Species> species() {
        return Stream.of(contact.species().stream(), actorAfter.stream(), offspring.map(Offspring::species).stream())
                .flatMap(Function.identity())
                .toList();
    }

    @Override
    public List<Shape> kernels() {
        return Stream.concat(Stream.of(contact.kernel()), offspring.stream().map(Offspring::kernel))
                .toList();
    }

    @Override
    public String describe() {
        String actor = "; that " + contact.actor();
        return contact.describe()
                + actorAfter
                        .map(after -> after.equals(contact.actor()) ? "" : actor + " becomes " + after)
                        .orElse(actor + " dies")
                + offspring
                        .map(young -> actor + " produces " + young.species() + " with chance "
                                + Numbers.rounded(young.chance(), 6) + " " + Rates.describe(young.kernel()))
                        .orElse("");
    }

    @Override
    public List<Species> reactants() {
        return contact.reactants();
    }

    /** Without the offspring, which {@link #meanGain} counts. */
    @Override
    public int gain(Species species) {
        return contact.gain(species)
                + actorAfter.map(after -> Rates.count(after, species)).orElse(0)
                - Rates.count(contact.actor(), species);
    }

    @Override
    public double meanGain(Species species) {
        return gain(species)
                + offspring
                        .map(young -> young.chance() * Rates.count(young.species(), species))
                        .orElse(0.0);
    }
}
