package org.spatialmoments.api;

import java.util.List;
import java.util.Map;

/**
 * A guess at the density of triplets. Plugins implement the simplest form that can express theirs: {@link
 * PointwiseClosure}, {@link SeparableClosure}, {@link FactoredClosure}, {@link PressureClosure}, {@link IntegralClosure} or {@link
 * EquationsClosure}. All are listed in the services file of this interface.
 */
public interface Closure extends Plugin {
    /** The closure with its arguments given. One with parameters returns a new instance. */
    default Closure with(Arguments given) {
        return this;
    }

    /** What it is known to get wrong on such a problem. Both {@code check} and {@code run} say it. */
    default List<String> warnings(Problem problem) {
        return List.of();
    }

    /**
     * Closures that give a second opinion, by their labels. Where no simulation runs beside this one they are solved too, and the run
     * warns if it lies far outside them, or if they disagree on which species persist.
     */
    default Map<String, Closure> peers() {
        return Map.of();
    }
}
