package org.spatialmoments.fitting;

import java.lang.annotation.Target;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Census;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Criterion;
import org.spatialmoments.api.Legend;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;

/** Fits to the densities of another method, as Murrell et al. (2004) chose a closure's weights. */
@About(name = "method-squares", summary = "least squares on the relative errors against another method's densities")
public final class MethodSquares implements Criterion {
    private static final Parameter<String> METHOD = Parameter.text(
            "method", "the label of a method to match, such as a simulation. It keeps the manifest's values");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(METHOD);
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
        String label = given.get(METHOD);
        Computation matched = methods.apply(label)
                .orElseThrow(() -> new Refusal(METHOD.name(), "there is no method \"" + label + "\" under methods"));
        return new Series(
                () -> densities(label, matched),
                fitted -> matched instanceof Computation.Ensemble ensemble
                                && fitted.domain().region().isPresent()
                        ? new Sampling(Double.NaN, ensemble.replicates(), "")
                        : Sampling.impossible(label + " has no chance in it to simulate"));
    }

    private static List<Census> densities(String label, Computation matched) {
        Solution solution = matched.solve();
        if (solution.breakdown().isPresent()) {
            throw new Refusal(label + " broke down, so there is nothing to match: "
                    + solution.breakdown().get().reason());
        }
        return solution.rows(Schema.DENSITY.name()).stream()
                .filter(row -> row.numbers()[0] > 0)
                .map(row -> new Census(row.numbers()[0], row.texts().get(0), row.numbers()[1], Double.NaN))
                .toList();
    }
}
