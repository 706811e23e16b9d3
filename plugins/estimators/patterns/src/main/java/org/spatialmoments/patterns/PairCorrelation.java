package org.spatialmoments.patterns;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Estimates;
import org.spatialmoments.api.Estimator;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.Correction;

/** The pair correlation g: the density of pairs at a distance, relative to a random pattern's. */
@About(name = "pair-correlation", summary = "g(r), within and between species")
public final class PairCorrelation implements Estimator {
    private static final Schema MAPPED = Schema.named(Schema.ESTIMATES.name())
            .label("from")
            .label("to")
            .coordinate("points")
            .coordinate("r")
            .value("g");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Survey.TIMES, Survey.DISTANCES, Survey.BANDWIDTH, Correction.PARAMETER);
    }

    @Override
    public boolean implicit() {
        return true;
    }

    @Override
    public Set<Need> offers(Arguments given) {
        return Need.anyPlaceAnd(Need.OUTLINE, Need.TREND);
    }

    @Override
    public List<Measurement> observe(Arguments given, Problem problem) {
        Rings rings = Survey.rings(given, problem);
        return Survey.times(given, problem).stream()
                .<Measurement>map(time -> new InRings(problem.species(), rings, time))
                .toList();
    }

    @Override
    public List<String> notes(Arguments given) {
        return List.of("g has the " + Correction.named(given) + " edge correction");
    }

    @Override
    public List<Table> describe(Arguments given, PointPattern pattern) {
        return describeAll(given, List.of(pattern)).ofEach().get(0);
    }

    @Override
    public Estimates describeAll(Arguments given, List<PointPattern> patterns) {
        double[] distances = Survey.distances(given, patterns);
        Function<Couple, double[]> curve =
                couple -> couple.g(distances, Correction.chosen(given, couple.window()), given.find(Survey.BANDWIDTH));
        return new PairCurves(MAPPED, distances, curve, g -> new double[] {g}).of(patterns);
    }

    /** The mean pair density near r, over the product of the mean densities. */
    private static final class InRings extends PairMeasurement {
        private final Rings rings;

        InRings(List<Species> species, Rings rings, double time) {
            super(Schema.PAIR_CORRELATION, species, rings.distances(), time);
            this.rings = rings;
        }

        @Override
        double[] pairs(Window window, double[] from, double[] to) {
            return rings.pairDensities(window, from, to);
        }

        @Override
        double statistic(double meanPairs, double densityProduct) {
            return meanPairs / densityProduct;
        }

        @Override
        double predicted(Moments moments, int from, int to, double distance) {
            return moments.correlation(from, to, distance);
        }
    }
}
