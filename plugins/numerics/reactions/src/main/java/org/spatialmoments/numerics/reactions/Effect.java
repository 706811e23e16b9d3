package org.spatialmoments.numerics.reactions;

import java.util.Optional;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Shape;

/** A {@link org.spatialmoments.api.Transition.Effect}, with its species as an index. */
public sealed interface Effect {
    int species();

    /** The individuals of that species that an event adds, on average. */
    double gain();

    /** The participant whose place it starts from; none if it happens anywhere. */
    Optional<Role> anchor();

    /** How far from that place it happens. */
    Optional<Shape> displacement();

    /** A participant is taken away. */
    record Removal(Role who, int species) implements Effect {
        @Override
        public double gain() {
            return -1;
        }

        @Override
        public Optional<Role> anchor() {
            return Optional.of(who);
        }

        @Override
        public Optional<Shape> displacement() {
            return Optional.empty();
        }
    }

    /**
     * With some chance, an individual appears. One that isn't displaced must take the place of a participant that is removed.
     *
     * @param bias the crowding whose gradient at the anchor turns the displacement
     * @param isNew false if it is the anchor itself, moved or changed
     */
    record Arrival(
            int species,
            Optional<Role> anchor,
            Optional<Shape> displacement,
            double chance,
            Optional<Neighbourhood> bias,
            boolean isNew)
            implements Effect {
        Arrival withBias(Optional<Neighbourhood> crowding) {
            return new Arrival(species, anchor, displacement, chance, crowding, isNew);
        }

        @Override
        public double gain() {
            return chance;
        }
    }
}
