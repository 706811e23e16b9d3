package org.spatialmoments.api;

import java.util.List;

/** A closure that is N_i N_j N_k times a sum of {@link Term}s, which is fastest to solve. Most are a {@link SeparableClosure}. */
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
