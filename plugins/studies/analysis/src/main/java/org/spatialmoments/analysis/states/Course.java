package org.spatialmoments.analysis.states;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.spatialmoments.api.Breakdown;
import org.spatialmoments.numerics.equations.Equations;
import org.spatialmoments.numerics.stepping.Flow;
import org.spatialmoments.numerics.stepping.Stepper;

/** Some numbers of a state at equal steps of time, or why its equations broke down on the way. */
public record Course(List<double[]> values, Optional<String> breakdown) {
    /** Advances a state, and reads it at both ends and between so many steps. */
    public static Course of(
            Equations equations,
            Flow flow,
            Stepper stepper,
            double[] state,
            double from,
            double to,
            int steps,
            UnaryOperator<double[]> reader) {
        var values = new ArrayList<>(List.of(reader.apply(state)));
        var objections = new ArrayList<String>();
        Optional<Breakdown> stalled = stepper.advance(flow, state, from, to, (begin, end, stateAt) -> {
            equations.objection(stateAt.apply(end)).ifPresent(objections::add);
            while (values.size() < steps && from + (to - from) * values.size() / steps <= end) {
                values.add(reader.apply(stateAt.apply(from + (to - from) * values.size() / steps)));
            }
            return objections.isEmpty();
        });
        while (values.size() <= steps) {
            values.add(reader.apply(state));
        }
        return new Course(
                values,
                stalled.map(Breakdown::reason).or(() -> objections.stream().findFirst()));
    }
}
