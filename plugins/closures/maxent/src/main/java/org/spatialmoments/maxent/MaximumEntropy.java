package org.spatialmoments.maxent;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.IntegralClosure;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;

/**
 * Kirkwood's triplet, corrected where all three sides are at most r0, the radius of the disc that is as likely to be empty
 * as in a random pattern. Equation numbers in this bundle are those of Raghib, Hill and Dieckmann.
 */
public final class MaximumEntropy implements IntegralClosure {
    private static final Parameter<String> FORM = Parameter.choice(
                    "form", "the paper's equation 48, or its equation 50", "simplified", "full")
            .orElse("simplified");
    private static final Parameter<String> RADIUS = Parameter.choice(
                    "radius",
                    "r0 from the Kirkwood triplet, or by the paper's iteration with the corrected one, which often has no fixed point",
                    "kirkwood",
                    "iterated")
            .orElse("kirkwood");
    private static final Parameter<Double> ARENA = Parameter.positive(
                    "arena", "the area that counts as 1 in the full form, which depends on the unit of length")
            .orElse(1.0);
    private static final int MOST_ITERATIONS = 30;
    // The paper's own.
    private static final double ITERATION_TOLERANCE = 0.01;

    private final Arguments given;
    private final int level;

    public MaximumEntropy() {
        this(Arguments.none(), Quadratures.USUAL);
    }

    private MaximumEntropy(Arguments given, int level) {
        this.given = given;
        this.level = level;
    }

    @Override
    public String name() {
        return "maxent";
    }

    @Override
    public String summary() {
        return "Kirkwood's triplet with a maximum-entropy correction and a validity check; one species in two dimensions";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FORM, RADIUS, ARENA);
    }

    @Override
    public String citation() {
        return "Raghib M, Hill NA, Dieckmann U (2011) A multiscale maximum entropy moment closure for locally regulated space–time point process models of population dynamics. Journal of Mathematical Biology 62:605–653";
    }

    @Override
    public Closure with(Arguments arguments) {
        return new MaximumEntropy(arguments, level);
    }

    @Override
    public IntegralClosure refined(int finer) {
        return new MaximumEntropy(given, finer);
    }

    @Override
    public void check(int species, int dimensions) {
        if (species != 1 || dimensions != 2) {
            throw new Refusal("maxent is defined for one species in two dimensions, and this model has " + species
                    + " species in " + dimensions);
        }
    }

    @Override
    public Fit fit(Moments moments) {
        var pairs = new PairTable(moments, Quadratures.at(level));
        if (!pairs.hasStructure()) {
            return new MaxentFit(TripletCorrection.none(pairs), Optional.empty());
        }
        OptionalDouble root = Normalisation.largestRoot(pairs, radius -> 0);
        boolean iterated = given.get(RADIUS).equals("iterated");
        for (int round = 0; root.isPresent(); round++) {
            double radius = root.getAsDouble();
            TripletCorrection correction = given.get(FORM).equals("full")
                    ? TripletCorrection.full(pairs, radius, given.get(ARENA))
                    : TripletCorrection.simplified(pairs, radius);
            if (!correction.isValid()) {
                return refused(
                        pairs,
                        "the full form has no positive solution: its terms depend on the unit of length, so set arena to an area far larger than that of the disc of radius r0");
            }
            root = iterated ? Normalisation.largestRoot(pairs, correction::addedTriplets) : root;
            if (root.isPresent() && Math.abs(root.getAsDouble() / radius - 1) <= ITERATION_TOLERANCE) {
                return new MaxentFit(correction, Optional.empty());
            }
            if (root.isEmpty() || round == MOST_ITERATIONS) {
                return new MaxentFit(
                        correction,
                        Optional.of("the paper's iteration for r0 did not converge; radius: kirkwood needs none"));
            }
        }
        return refused(
                pairs, "the closure doesn't apply: the pattern has structure, but the equation for r0 has no root");
    }

    private static Fit refused(PairTable pairs, String reason) {
        return new MaxentFit(TripletCorrection.none(pairs), Optional.of(reason));
    }
}
