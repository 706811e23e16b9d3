package org.spatialmoments.api;

import java.util.List;
import java.util.stream.Stream;

/**
 * A process that depends on place or time. Models make one with {@link Transition#withHabitat} and
 * {@link Transition#withLandingHabitat}.
 *
 * @param process the same process without them
 */
public record InHabitat(Transition process, Surface habitat, Surface landing) implements Transition {
    public InHabitat {
        Transition plain = process instanceof Crowded crowded ? crowded.process() : process;
        if (!landing.equals(Surface.ONE)
                && !(plain instanceof Birth
                        || plain instanceof Jump
                        || plain instanceof ChangingJump
                        || plain instanceof Immigration)) {
            throw new Refusal("landing", "only a birth, a jump or an immigration has a landing");
        }
    }

    @Override
    public Transition withHabitat(Surface surface) {
        return new InHabitat(process, surface, landing);
    }

    @Override
    public Transition withLandingHabitat(Surface surface) {
        return new InHabitat(process, habitat, surface);
    }

    @Override
    public Transition withNeighbours(Crowding crowding, Curve curve) {
        return new InHabitat(process.withNeighbours(crowding, curve), habitat, landing);
    }

    @Override
    public Transition withLanding(Crowding crowding, Curve curve) {
        return new InHabitat(process.withLanding(crowding, curve), habitat, landing);
    }

    @Override
    public Transition withBias(Crowding crowding) {
        return new InHabitat(process.withBias(crowding), habitat, landing);
    }

    /** The declared rate, before any habitat. */
    @Override
    public double rate() {
        return process.rate();
    }

    @Override
    public List<Species> species() {
        return process.species();
    }

    @Override
    public List<Shape> kernels() {
        return process.kernels();
    }

    @Override
    public List<Surface> habitats() {
        return Stream.of(habitat, landing)
                .filter(each -> !each.equals(Surface.ONE))
                .toList();
    }

    @Override
    public String describe() {
        return process.describe()
                + (habitat.equals(Surface.ONE) ? "" : "; its rate is multiplied by " + habitat.describe())
                + (landing.equals(Surface.ONE) ? "" : "; its chance of landing is multiplied by " + landing.describe());
    }

    @Override
    public List<Species> reactants() {
        return process.reactants();
    }

    @Override
    public int gain(Species species) {
        return process.gain(species);
    }

    @Override
    public double meanGain(Species species) {
        return process.meanGain(species);
    }
}
