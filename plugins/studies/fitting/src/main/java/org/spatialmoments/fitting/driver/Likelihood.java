package org.spatialmoments.fitting.driver;

import java.lang.annotation.Target;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Criterion;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Study;

/** A criterion that needs no equations, and so plans a fit of its own, which every method follows. */
public interface Likelihood extends Criterion {
    List<Study.Task> plan(Arguments given, SearchSpace searchSpace, Study.Variations scenario);

    @Override
    default Target target(Arguments given, Problem problem, Function<String, Optional<Computation>> methods) {
        throw new Refusal(name() + " has no target for equations");
    }
}
