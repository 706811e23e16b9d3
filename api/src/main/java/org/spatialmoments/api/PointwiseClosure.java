package org.spatialmoments.api;

/** A closure given as a formula for one triplet. */
public interface PointwiseClosure extends Closure {
    /** The density T_ijk of such triplets. It is only asked where all three species are present. */
    double density(Triplet triplet);
}
