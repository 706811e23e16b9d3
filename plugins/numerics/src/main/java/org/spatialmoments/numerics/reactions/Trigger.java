package org.spatialmoments.numerics.reactions;

import java.util.List;
import java.util.Optional;
import org.spatialmoments.api.Shape;

/**
 * How often a reaction happens, and to whom: to nobody, per unit of space; to each individual of a species; or to each pair,
 * at the rate times the kernel. Species are indices.
 */
public final class Trigger {
    private static final List<List<Role>> ROLES = List.of(List.of(), List.of(Role.SUBJECT), List.of(Role.values()));

    private final double rate;
    private final int[] species;
    private final Optional<Shape> kernel;
    private final boolean selfContact;

    private Trigger(double rate, Optional<Shape> kernel, boolean selfContact, int... species) {
        this.rate = rate;
        this.species = species;
        this.kernel = kernel;
        this.selfContact = selfContact;
    }

    public static Trigger anywhere(double rate) {
        return new Trigger(rate, Optional.empty(), false);
    }

    public static Trigger ofEach(int subject, double rate) {
        return new Trigger(rate, Optional.empty(), false, subject);
    }

    /** The kernel gives the actor's place as seen from the subject. */
    public static Trigger ofPairs(int subject, int actor, double rate, Shape kernel) {
        return new Trigger(rate, Optional.of(kernel), false, subject, actor);
    }

    /** An individual's contact with itself, which vanishes for wide kernels. */
    public static Trigger ofSelfContact(int subject, double rate) {
        return new Trigger(rate, Optional.empty(), true, subject);
    }

    public double rate() {
        return rate;
    }

    /** Whether it never fires, in any state. Whatever else comes to drive a trigger must count here. */
    public boolean isSilent() {
        return rate == 0;
    }

    /** The parts that are played: none, the subject's, or both. */
    public List<Role> roles() {
        return ROLES.get(species.length);
    }

    public int species(Role role) {
        return species[role.index()];
    }

    public boolean isPair() {
        return kernel.isPresent();
    }

    /** The kernel of a pair. */
    public Shape kernel() {
        return kernel.orElseThrow();
    }

    public boolean isSelfContact() {
        return selfContact;
    }

    /** Events per unit of space and time in the mean field, for densities at the head of a state. */
    public double meanFlux(double[] densities) {
        double flux = rate;
        for (int each : species) {
            flux *= densities[each];
        }
        return flux;
    }

    /** The same for each individual that could play a part: the derivative of the flux by that one's density. */
    public double meanHazard(Role role, double[] densities) {
        return isPair() ? rate * densities[species(role.other())] : rate;
    }
}
