package org.spatialmoments.numerics.reactions;

import java.util.Optional;
import org.spatialmoments.api.Shape;

/** One individual less or more, as the result of an event. */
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
     */
    record Arrival(
            int species,
            Optional<Role> anchor,
            Optional<Shape> displacement,
            double chance,
            Optional<Neighbourhood> bias)
            implements Effect {
        public static Arrival anywhere(int species) {
            return new Arrival(species, Optional.empty(), Optional.empty(), 1, Optional.empty());
        }

        public static Arrival inPlaceOf(Role role, int species) {
            return new Arrival(species, Optional.of(role), Optional.empty(), 1, Optional.empty());
        }

        public static Arrival near(Role role, int species, Shape displacement) {
            return new Arrival(species, Optional.of(role), Optional.of(displacement), 1, Optional.empty());
        }

        Arrival withChance(double share) {
            return new Arrival(species, anchor, displacement, share, bias);
        }

        Arrival withBias(Optional<Neighbourhood> crowding) {
            return new Arrival(species, anchor, displacement, chance, crowding);
        }

        @Override
        public double gain() {
            return chance;
        }
    }
}
