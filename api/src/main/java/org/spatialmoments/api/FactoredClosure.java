package org.spatialmoments.api;

import java.util.List;

/** Like a {@link SeparableClosure}, and as fast, but its terms may change with the three densities. */
public interface FactoredClosure extends PointwiseClosure {
    List<Term> terms(double ni, double nj, double nk);

    @Override
    default double density(Triplet triplet) {
        double sum = 0;
        for (Term term : terms(triplet.ni(), triplet.nj(), triplet.nk())) {
            sum += term.at(triplet.gij(), triplet.gik(), triplet.gjk());
        }
        return triplet.ni() * triplet.nj() * triplet.nk() * sum;
    }
}
