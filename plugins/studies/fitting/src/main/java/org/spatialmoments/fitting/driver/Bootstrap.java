package org.spatialmoments.fitting.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Replicate;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;

/**
 * Simulates the fitted model, and for intervals fits each set of data. A replicate's values are the numbers of its data, and then the point
 * that it found. It has neither if the population exploded.
 */
record Bootstrap<D>(Inference<D> inference, Estimate fitted, long seed, int replicates, boolean refits)
        implements Computation.Ensemble {
    static final String SIMULATED = "simulated";
    static final String REFITTED = "refitted";

    @Override
    public double seconds() {
        return inference.seconds();
    }

    @Override
    public Replicate run(int index) {
        var shown = new ArrayList<Table>();
        Optional<D> data = inference.simulate(fitted, seed, index, shown::add);
        double[] point = data.filter(any -> refits)
                .flatMap(each -> inference.refit(each, fitted))
                .orElse(new double[0]);
        return new Replicate(
                MathArrays.concatenate(data.map(inference::numbers).orElse(new double[0]), point),
                shown,
                0,
                Optional.empty());
    }

    @Override
    public Tally tally() {
        int size = fitted.data().length;
        var simulated = new Table(Schema.named(SIMULATED).values(size));
        var refitted = new Table(Schema.named(REFITTED).values(fitted.point().length));
        return new Tally() {
            @Override
            public void add(Replicate replicate) {
                double[] values = replicate.values();
                if (values.length > 0) {
                    simulated.add(List.of(), Arrays.copyOf(values, size));
                }
                if (values.length > size) {
                    refitted.add(List.of(), Arrays.copyOfRange(values, size, values.length));
                }
            }

            @Override
            public Solution finish() {
                return Solution.of(List.of(simulated, refitted));
            }
        };
    }
}
