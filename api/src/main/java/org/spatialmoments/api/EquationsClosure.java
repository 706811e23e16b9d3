package org.spatialmoments.api;

/** A closure that brings equations of its own instead of a triplet density. */
public interface EquationsClosure extends Closure {
    /** As {@link Solver#prepare}. */
    Computation prepare(Problem problem);
}
