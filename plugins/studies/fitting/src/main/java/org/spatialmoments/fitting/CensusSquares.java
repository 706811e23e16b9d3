package org.spatialmoments.fitting;

import java.lang.annotation.Target;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Census;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Criterion;
import org.spatialmoments.api.Legend;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.ValueType;

/** Fits to censuses at any times. */
@About(
        name = "census-squares",
        summary = "least squares on censuses: in their standard errors, or else as relative errors")
public final class CensusSquares implements Criterion {
    private static final Parameter<List<Census>> DENSITIES = Parameter.of(
            "densities",
            "a table of times and densities, with a column of species or one for each, and perhaps se or sd",
            new ValueType.CensusFile());

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DENSITIES, Observed.UNOBSERVED);
    }

    @Override
    public boolean implicit() {
        return true;
    }

    @Override
    public List<Legend> legends() {
        return List.of(Assessment.legendOf(Series.SCHEMA));
    }

    @Override
    public Set<Need> offers(Arguments given) {
        return Need.ANY_PLACE;
    }

    @Override
    public Target target(Arguments given, Problem problem, Function<String, Optional<Computation>> methods) {
        List<Census> censuses = given.get(DENSITIES);
        DoubleSummaryStatistics times =
                censuses.stream().mapToDouble(Census::time).summaryStatistics();
        if (times.getMin() < 0 || times.getMax() > problem.end() * (1 + 1e-12) || times.getMax() == 0) {
            throw new Refusal(
                    DENSITIES.name(),
                    "the censuses run from time " + Numbers.brief(times.getMin()) + " to "
                            + Numbers.brief(times.getMax()) + ", and the run from 0 to " + Numbers.brief(problem.end())
                            + ". They must lie within it, and one after 0: give the time at which the run starts as {file: ..., origin: ...}, or raise time.end");
        }
        Map<String, Integer> indices = Observed.indices(
                censuses.stream().map(Census::species).distinct().toList(), problem, given, DENSITIES.name());
        UnaryOperator<String> inModel =
                name -> problem.species().get(indices.get(name)).name();
        List<Census> named = censuses.stream()
                .map(each -> new Census(each.time(), inModel.apply(each.species()), each.density(), each.se()))
                .toList();
        Sampling sampling = problem.domain().region().isPresent()
                ? new Sampling(Double.NaN, 1, "")
                : Sampling.impossible("simulating a census needs the size of its plot: add space: {side: ...}");
        return new Series(() -> named, fitted -> sampling);
    }
}
