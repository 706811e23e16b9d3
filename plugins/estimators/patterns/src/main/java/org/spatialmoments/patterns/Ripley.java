package org.spatialmoments.patterns;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Ball;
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
import org.spatialmoments.api.findings.Finding;
import org.spatialmoments.api.findings.Reporting;
import org.spatialmoments.api.findings.ResultTables;
import org.spatialmoments.numerics.statistics.Correction;

/** Ripley's K, the neighbours within r per unit of their density, and L, the radius of a ball of volume K. */
@About(
        name = "ripley",
        summary = "K(r) and L(r), within and between species",
        citation = "Ripley BD (1977) Modelling spatial patterns. Journal of the Royal Statistical Society B 39:172–212")
public final class Ripley implements Estimator, Reporting {
    private static final Schema MAPPED = Schema.named(Schema.ESTIMATES.name())
            .label("from")
            .label("to")
            .coordinate("points")
            .coordinate("r")
            .value("k")
            .value("l");
    private static final Schema K = Schema.named("ripley-k")
            .titled("Ripley's K")
            .label("from")
            .label("to")
            .coordinate("time")
            .coordinate("r")
            .value("k")
            .error("se");
    private static final Schema L = Schema.named("ripley-l")
            .titled("Besag's L")
            .label("from")
            .label("to")
            .coordinate("time")
            .coordinate("r")
            .value("l")
            .error("se");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Survey.TIMES, Survey.DISTANCES, Correction.PARAMETER);
    }

    @Override
    public boolean implicit() {
        return true;
    }

    @Override
    public Optional<Finding> finding(ResultTables results) {
        return new PatternVerdict(results).finding();
    }

    @Override
    public Set<Need> offers(Arguments given) {
        return Need.anyPlaceAnd(Need.OUTLINE, Need.TREND);
    }

    @Override
    public List<Measurement> observe(Arguments given, Problem problem) {
        double[] distances = Survey.distances(given, problem);
        return Survey.times(given, problem).stream()
                .<Measurement>flatMap(time -> Stream.of(
                        new InBalls(K, problem.species(), distances, time, k -> k),
                        new InBalls(L, problem.species(), distances, time, k -> Ball.radius(problem.dimensions(), k))))
                .toList();
    }

    @Override
    public List<String> notes(Arguments given) {
        return List.of("K and L have the " + Correction.named(given) + " edge correction");
    }

    @Override
    public List<Table> describe(Arguments given, PointPattern pattern) {
        return describeAll(given, List.of(pattern)).ofEach().get(0);
    }

    @Override
    public Estimates describeAll(Arguments given, List<PointPattern> patterns) {
        double[] distances = Survey.distances(given, patterns);
        Window window = patterns.get(0).window();
        return new PairCurves(MAPPED, distances, couple -> couple.k(distances, Correction.chosen(given, window)), k ->
                        new double[] {k, Ball.radius(window.dimensions(), k)})
                .of(patterns);
    }

    private static final class InBalls extends PairMeasurement {
        private final double[] radii;
        private final DoubleUnaryOperator fromK;

        InBalls(Schema schema, List<Species> species, double[] radii, double time, DoubleUnaryOperator fromK) {
            super(schema, species, radii, time);
            this.radii = radii;
            this.fromK = fromK;
        }

        @Override
        double[] pairs(Window window, double[] from, double[] to) {
            return Arrays.stream(Correction.chosen(Arguments.none(), window).pairsWithin(window, from, to, radii))
                    .map(pairs -> pairs / window.volume())
                    .toArray();
        }

        @Override
        double statistic(double meanPairs, double densityProduct) {
            return fromK.applyAsDouble(meanPairs / densityProduct);
        }

        @Override
        double predicted(Moments moments, int from, int to, double distance) {
            return fromK.applyAsDouble(
                    Survey.overBall(moments.dimensions(), distance, r -> moments.correlation(from, to, r)));
        }
    }
}
