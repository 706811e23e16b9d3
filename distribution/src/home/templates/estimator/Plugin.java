package __PACKAGE__;

import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Estimator;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Table;

/** The variance of the total count among replicates, over its mean. Put your own statistic here. */
@About(name = "__NAME__")
public final class __CLASS__ implements Estimator {
    private static final Schema SCHEMA = Schema.named("count-dispersion")
            .titled("Variance over mean of the count")
            .coordinate("time")
            .value("ratio")
            .error("se");

    @Override
    public List<Measurement> observe(Arguments given, Problem problem) {
        return problem.times().stream().<Measurement>map(At::new).toList();
    }

    record At(double time) implements Measurement {
        @Override
        public Schema schema() {
            return SCHEMA;
        }

        @Override
        public List<Table.Row> keys() {
            return List.of(Table.Row.of(List.of(), time));
        }

        /** Numbers from one pattern, which simulation averages over its replicates. */
        @Override
        public double[] measure(PointPattern pattern, PointPattern later) {
            double count = pattern.count();
            return new double[] {count, count * count};
        }

        /** The statistic from those averages. Its standard error is found for you. */
        @Override
        public double[] estimate(double[] means) {
            return new double[] {(means[1] - means[0] * means[0]) / means[0]};
        }
    }
}
