package org.spatialmoments.api;

import java.util.List;

/** A closure whose terms are the same at all densities. */
public interface SeparableClosure extends FactoredClosure {
    List<Term> terms();

    @Override
    default List<Term> terms(double ni, double nj, double nk) {
        return terms();
    }
}
