package org.spatialmoments.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A closure that looks at the whole pair density before it says anything about triplets, and that may find that it
 * doesn't apply. It needs isotropic kernels.
 */
public interface IntegralClosure extends Closure {
    /** Throws a {@link Refusal} if the closure isn't defined for so many species or dimensions. */
    default void check(int species, int dimensions) {}

    /**
     * This closure with its own quadratures at a level of detail, from 0 up. A solver raises the level with that of its mesh
     * until two solutions agree, so that their errors are seen too.
     */
    default IntegralClosure refined(int level) {
        return this;
    }

    /** This closure for a grid that the user has fixed, whose points lie so far apart. By default it refuses. */
    default IntegralClosure onGrid(double spacing) {
        throw new Refusal(name() + " needs kernels that are the same in all directions, and no grid");
    }

    /** The closure for one state. It is also called at trial states, so it should depend on its argument alone. */
    Fit fit(Moments moments);

    /** A closure fitted to one state. */
    interface Fit {
        /** The density of one triplet. */
        double density(Triplet triplet);

        /** Adds up ∫ w(ξ') T_ijk(ξ, ξ') dξ'. Override it where the triplet jumps, or has a faster form. */
        default void integrate(Integral integral) {
            integral.add(this::density);
        }

        /** Why the closure doesn't apply to this state. The method then stops, and reports it. */
        default Optional<String> objection() {
            return Optional.empty();
        }

        /** Why this fit shouldn't be trusted. It is asked at every output time, and the last answer becomes a warning. */
        default Optional<String> doubt() {
            return Optional.empty();
        }

        /** Named numbers that are reported at every output time. */
        default Map<String, Double> diagnostics() {
            return Map.of();
        }
    }

    /** The triplet integral of one contact and watcher, as a function of the distance from i to j. */
    interface Integral {
        /** The index of the species that reacts. */
        int reactor();

        /** The index of the species that watches. */
        int watcher();

        /** The index of the species that acts. */
        int actor();

        /** The contact kernel w. */
        RadialShape kernel();

        /** Adds the integral of N_i N_j N_k times these terms. */
        void add(List<Term> terms);

        /** Adds the integral of a smooth formula for the triplet density. */
        void add(ToDoubleFunction<Triplet> density);

        /** Adds a part that is already integrated over ξ': smooth in the distance up to a radius, and 0 beyond. */
        void addWithin(double radius, DoubleUnaryOperator part);
    }
}
