package org.spatialmoments.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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

    @Override
    public List<Effect> effects() {
        var effects = new ArrayList<>(contact.effects());
        effects.addAll(Effect.fate(Role.ACTOR, contact.actor(), actorAfter));
        offspring.ifPresent(
                young -> effects.add(Effect.born(Role.ACTOR, young.species(), young.kernel(), young.chance())));
        return effects;
    }

    @Override
    public Optional<Contact> meeting() {
        return Optional.of(contact);
    }
}
