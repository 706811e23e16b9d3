package org.spatialmoments.powerthree;

import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.SeparableClosure;
import org.spatialmoments.api.Term;

/** T = C_ij C_ik C_jk / (N_i N_j N_k): Kirkwood's superposition. */
@About(
        name = "power-3",
        summary = "the product of all three pair densities (Kirkwood)",
        citation = "Kirkwood JG (1935) Statistical mechanics of fluid mixtures. Journal of Chemical Physics 3:300–313")
public final class PowerThree implements SeparableClosure {
    @Override
    public List<Term> terms() {
        return List.of(new Term(1, 1, 1, 1));
    }

    /** Three relatives of a rare species have g³ ~ 1 / N³, so their triplets don't become rare with it. */
    @Override
    public List<String> warnings(Problem problem) {
        return problem.species().size() == 1
                ? List.of()
                : List.of("with several species, power-3 can be wrong about which of them persist: it lets a rare"
                        + " species grow beside an identical one. Compare it with asymmetric, or with simulation");
    }
}
