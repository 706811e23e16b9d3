package org.spatialmoments.maxent;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spatialmoments.api.IntegralClosure;
import org.spatialmoments.api.Term;
import org.spatialmoments.api.Triplet;

/** The closure for one state, with any diagnostics beyond those of its correction. */
record MaxentFit(TripletCorrection correction, Optional<String> objection, Map<String, Double> more)
        implements IntegralClosure.Fit {
    static final String CONVERGED = "converged";

    private static final List<Term> KIRKWOOD = List.of(new Term(1, 1, 1, 1));

    @Override
    public double density(Triplet triplet) {
        return triplet.cij()
                * triplet.cik()
                * triplet.cjk()
                / (triplet.ni() * triplet.nj() * triplet.nk())
                * correction.at(triplet.rij(), triplet.rik(), triplet.rjk());
    }

    /** Kirkwood's integral, and then the correction by a rule of its own, since that jumps at r0. */
    @Override
    public void integrate(IntegralClosure.Integral integral) {
        integral.add(KIRKWOOD);
        double radius = correction.radius();
        if (radius == 0) {
            return;
        }
        PairTable pairs = correction.pairs();
        double[] weights = new double[pairs.lens().rings];
        double within = 0;
        for (int ring = 0; ring < weights.length; ring++) {
            weights[ring] = integral.kernel().weightWithin(radius * (ring + 1) / pairs.lens().rings) - within;
            within += weights[ring];
        }
        double[] change = correction.added(weights);
        double cube = Math.pow(pairs.density(), 3);
        integral.addWithin(radius, distance -> cube * pairs.at(distance) * Lens.between(change, distance / radius));
    }

    @Override
    public Optional<String> doubt() {
        return more.getOrDefault(CONVERGED, 1.0) == 0
                ? Optional.of(
                        "the paper's iteration for r0 found no fixed point, so r0 was Kirkwood's. diagnostics.csv has every such time")
                : Optional.empty();
    }

    @Override
    public Map<String, Double> diagnostics() {
        // In a random pattern, every radius is a root.
        double roots =
                correction.pairs().hasStructure() ? (double) Normalisation.rootCount(correction.pairs()) : Double.NaN;
        var all = new HashMap<>(more);
        double radius = correction.radius();
        all.putAll(Map.of("r0", radius, "area", Math.PI * radius * radius, "roots", roots));
        return all;
    }
}
