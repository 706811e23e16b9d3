package org.spatialmoments.fitting;

import java.lang.annotation.Target;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Criterion;
import org.spatialmoments.api.Legend;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.ValueType;

/** Fits to one mapped pattern. */
@About(
        name = "pair-likelihood",
        summary =
                "the composite likelihood of the counts of points, and of their pairs in rings, with translation edge correction",
        citation =
                "Waagepetersen RP (2007) An estimating function approach to inference for inhomogeneous Neyman–Scott processes. Biometrics 63:252–258")
public final class PairLikelihood implements Criterion {
    private static final Parameter<PointPattern> PATTERN = Parameter.of(
            "pattern", "a point file with its window, taken as the state at the end", new ValueType.SurveyFile());
    private static final Parameter<Double> REACH = Parameter.positive(
                    "reach", "the greatest distance between the pairs that count; it follows the pattern if left out")
            .optional();
    private static final Parameter<String> WEIGHTS = Parameter.choice(
                    "weights",
                    "covariance allows for rings that vary together; poisson takes each ring as independent",
                    "covariance",
                    "poisson")
            .orElse("covariance");
    private static final int MOST_SPECIES = 30;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PATTERN, REACH, WEIGHTS, Observed.UNOBSERVED);
    }

    @Override
    public Set<Need> offers(Arguments given) {
        return Need.usualAnd(Need.BOX);
    }

    @Override
    public boolean implicit() {
        return true;
    }

    @Override
    public List<Legend> legends() {
        return List.of(
                Assessment.legendOf(PairCounts.CURVES),
                Legend.of(PairCounts.DENSITIES.name(), "The density on the map, and that of the fitted model."));
    }

    @Override
    public Target target(Arguments given, Problem problem, Function<String, Optional<Computation>> methods) {
        PointPattern pattern = given.get(PATTERN);
        List<String> names = pattern.species().stream().map(Species::name).toList();
        Map<String, Integer> indices = Observed.indices(names, problem, given, PATTERN.name());
        if (names.size() > MOST_SPECIES) {
            throw new Refusal(PATTERN.name(), names.size() + " species are over the limit of " + MOST_SPECIES);
        }
        if (pattern.count() < 10) {
            throw new Refusal(PATTERN.name(), "has " + pattern.count() + " points, and a fit needs at least 10");
        }
        if (given.find(REACH).orElse(0.0) > pattern.window().shortestSide() / 2) {
            throw new Refusal(
                    REACH.name(),
                    "can be at most half the window's shortest side, "
                            + Numbers.brief(pattern.window().shortestSide() / 2));
        }
        int[] species = names.stream().mapToInt(indices::get).toArray();
        var named = new PointPattern(
                        pattern.window(),
                        Arrays.stream(species).mapToObj(problem.species()::get).toList(),
                        pattern.coordinates())
                .withCovariates(pattern.covariates());
        problem.domain()
                .region()
                .filter(space -> problem.domain().side().isEmpty() && !space.holds(pattern.window()))
                .ifPresent(space -> {
                    throw new Refusal(
                            PATTERN.name(), "its window, " + pattern.window() + ", isn't inside the space, " + space);
                });
        return new PairCounts(
                named, species, given.find(REACH), given.get(WEIGHTS).equals("covariance"));
    }
}
