package org.spatialmoments.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Estimator;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.api.Window;

/** The covariance of density across a lag in space and time, without the spike that an individual makes with itself. */
@About(name = "covariance", summary = "the covariance of density across a distance and a time lag")
public final class LaggedCovariance implements Estimator {
    private static final Parameter<List<Double>> LAGS = Parameter.list(
                    "lags", "times from the first look to the second", ValueType.Real.NOT_NEGATIVE)
            .orElse(List.of(0.0));
    private static final Schema SCHEMA = Schema.named("covariance")
            .titled("Covariance across a lag")
            .label("from")
            .label("to")
            .coordinate("time")
            .coordinate("lag")
            .coordinate("r")
            .value("covariance")
            .error("se");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Survey.TIMES, LAGS, Survey.DISTANCES, Survey.BANDWIDTH);
    }

    @Override
    public Set<Need> offers(Arguments given) {
        return Need.usualAnd(Need.SEASONS, Need.BOX);
    }

    @Override
    public List<Measurement> observe(Arguments given, Problem problem) {
        Rings rings = Survey.rings(given, problem);
        var measurements = new ArrayList<Measurement>();
        for (double time : Survey.times(given, problem)) {
            for (double lag : new TreeSet<>(given.get(LAGS))) {
                if (time + lag > problem.end() * (1 + 1e-12)) {
                    throw new Refusal(
                            LAGS.name(),
                            "time " + Numbers.brief(time) + " plus lag " + Numbers.brief(lag)
                                    + " lies after the end. Give earlier times");
                }
                measurements.add(new Across(problem.species(), rings, time, lag));
            }
        }
        return measurements;
    }

    private static final class Across extends PairMeasurement {
        private final Rings rings;

        Across(List<Species> species, Rings rings, double time, double lag) {
            super(SCHEMA, species, rings.distances(), time, lag);
            this.rings = rings;
        }

        @Override
        double[] pairs(Window torus, double[] from, double[] to) {
            return rings.pairDensities(torus, from, to);
        }

        @Override
        double statistic(double meanPairs, double densityProduct) {
            return meanPairs - densityProduct;
        }

        @Override
        double predicted(Moments moments, int from, int to, double distance) {
            return moments.covariance(from, to, distance);
        }
    }
}
