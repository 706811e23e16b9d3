package org.spatialmoments.powertwo;

import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.SeparableClosure;
import org.spatialmoments.api.Term;

/** T = [α C_ij C_ik / N_i + β C_ij C_jk / N_j + γ C_ik C_jk / N_k − β N_i N_j N_k] / (α + γ). */
@About(
        name = "power-2",
        summary = "a weighted sum of products of two pair densities",
        citation =
                "Murrell DJ, Dieckmann U, Law R (2004) On moment closures for population dynamics in continuous space. Journal of Theoretical Biology 229:421–432, equation 7")
public class PowerTwo implements SeparableClosure {
    private static final Parameter<Double> BETA =
            Parameter.rate("beta", "weight of the corner that watches").orElse(1.0);
    private static final Parameter<Double> GAMMA =
            Parameter.rate("gamma", "weight of the corner that acts").orElse(1.0);

    private final Parameter<Double> alphaParameter;
    private final List<Term> terms;

    public PowerTwo() {
        this(1, Arguments.none());
    }

    /** A member of the family, whose weight α has the given default. */
    protected PowerTwo(double defaultAlpha, Arguments given) {
        alphaParameter =
                Parameter.rate("alpha", "weight of the corner that reacts").orElse(defaultAlpha);
        double alpha = given.get(alphaParameter);
        double beta = given.get(BETA);
        double gamma = given.get(GAMMA);
        double sum = alpha + gamma;
        if (sum == 0) {
            throw new Refusal("alpha", "alpha and gamma can't both be 0, since the closure divides by their sum");
        }
        terms = List.of(
                new Term(alpha / sum, 1, 1, 0),
                new Term(beta / sum, 1, 0, 1),
                new Term(gamma / sum, 0, 1, 1),
                new Term(-beta / sum, 0, 0, 0));
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(alphaParameter, BETA, GAMMA);
    }

    @Override
    public Closure with(Arguments given) {
        return new PowerTwo(1, given);
    }

    @Override
    public List<Term> terms() {
        return terms;
    }
}
