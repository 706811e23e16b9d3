package org.spatialmoments.powerone;

import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.SeparableClosure;
import org.spatialmoments.api.Term;

/** T = [α N_i C_jk + β N_j C_ik + γ N_k C_ij − (α + γ) N_i N_j N_k] / β. With equal weights, the third central moment is 0. */
@About(
        name = "power-1",
        summary = "a sum of single pair densities; with equal weights, no third central moment",
        citation =
                "Murrell DJ, Dieckmann U, Law R (2004) On moment closures for population dynamics in continuous space. Journal of Theoretical Biology 229:421–432, equation 6")
public final class PowerOne implements SeparableClosure {
    private static final Parameter<Double> ALPHA =
            Parameter.rate("alpha", "weight of the corner that reacts").orElse(1.0);
    private static final Parameter<Double> BETA =
            Parameter.positive("beta", "weight of the corner that watches").orElse(1.0);
    private static final Parameter<Double> GAMMA =
            Parameter.rate("gamma", "weight of the corner that acts").orElse(1.0);

    private final List<Term> terms;

    public PowerOne() {
        this(Arguments.none());
    }

    private PowerOne(Arguments given) {
        double alpha = given.get(ALPHA) / given.get(BETA);
        double gamma = given.get(GAMMA) / given.get(BETA);
        terms = List.of(
                new Term(alpha, 0, 0, 1),
                new Term(1, 0, 1, 0),
                new Term(gamma, 1, 0, 0),
                new Term(-alpha - gamma, 0, 0, 0));
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ALPHA, BETA, GAMMA);
    }

    @Override
    public Closure with(Arguments given) {
        return new PowerOne(given);
    }

    @Override
    public List<Term> terms() {
        return terms;
    }
}
