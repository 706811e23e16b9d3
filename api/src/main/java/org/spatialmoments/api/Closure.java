package org.spatialmoments.api;

import java.util.List;

/**
 * A guess at the density of triplets. Plugins implement the simplest form that can express theirs: {@link
 * PointwiseClosure}, {@link SeparableClosure}, {@link FactoredClosure}, {@link PressureClosure}, {@link IntegralClosure} or {@link
 * EquationsClosure}. All are listed in the services file of this interface.
 */
public interface Closure extends Plugin {
    /** Every closure takes this key, which the platform reads. */
    Parameter<Boolean> CROSS_CHECK = Parameter.flag(
                    "cross-check", "with no simulation among the methods, make a short one to measure the error")
            .orElse(true);

    /** The closure with its arguments given. One with parameters returns a new instance. */
    default Closure with(Arguments given) {
        return this;
    }

    /** What it is known to get wrong on such a problem. Both {@code check} and {@code run} say it. */
    default List<String> warnings(Problem problem) {
        return List.of();
    }
}
