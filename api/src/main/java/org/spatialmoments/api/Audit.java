package org.spatialmoments.api;

import java.util.function.Function;

/** Measures the qualities of a closure. */
public interface Audit extends Plugin {
    /**
     * Returns a {@link Schema#AUDIT} table, and any others that support it.
     *
     * @param equations prepares a problem for solving with this closure
     */
    Solution audit(Closure closure, Function<Problem, Computation> equations);
}
