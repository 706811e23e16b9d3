package org.spatialmoments.api;

import java.util.List;
import java.util.Optional;

/** One process of a model. */
public sealed interface Transition
        permits Birth, Death, Immigration, Jump, Change, Contact, ChangingJump, Encounter, Crowded, InHabitat {
    double rate();

    /** Every species that takes part. */
    List<Species> species();

    /** Its kernels, with those of its crowdings. */
    default List<Shape> kernels() {
        return List.of();
    }

    /** The fields that multiply its rate or its chance of landing. */
    default List<Surface> habitats() {
        return List.of();
    }

    /** The process in words. */
    String describe();

    /** The species whose densities multiply the rate in the mean field. */
    List<Species> reactants();

    /** The net number of individuals of a species that one event adds. */
    int gain(Species species);

    /** The same on average, where an event has an element of chance. */
    default double meanGain(Species species) {
        return gain(species);
    }

    /** This birth, death, jump or change, at the rate that a curve gives for the crowding at the individual's place. */
    default Transition withNeighbours(Crowding crowding, Curve curve) {
        return Crowded.with(this, Optional.of(new Regulation(crowding, curve)), Optional.empty(), Optional.empty());
    }

    /**
     * This birth, jump or immigration, which succeeds with the chance that a curve gives, for a rate of 1 and the crowding at the
     * place of arrival. A parent counts as a neighbour, and a jumper doesn't. A jump that fails changes nothing.
     */
    default Transition withLanding(Crowding crowding, Curve curve) {
        return Crowded.with(this, Optional.empty(), Optional.of(new Regulation(crowding, curve)), Optional.empty());
    }

    /** This birth or jump, in a direction u of density ∝ exp(B · u), where B is the crowding's gradient at the individual's place. */
    default Transition withBias(Crowding crowding) {
        return Crowded.with(this, Optional.empty(), Optional.empty(), Optional.of(crowding));
    }

    /** This process, with its rate multiplied by a field at the place of the individual to whom it happens, or of the immigrant. */
    default Transition withHabitat(Surface habitat) {
        return habitat.equals(Surface.ONE) ? this : new InHabitat(this, habitat, Surface.ONE);
    }

    /** This birth, jump or immigration, with its chance of landing multiplied by a field at the place of arrival, and then cut at 1. */
    default Transition withLandingHabitat(Surface habitat) {
        return habitat.equals(Surface.ONE) ? this : new InHabitat(this, Surface.ONE, habitat);
    }
}
