package org.spatialmoments.estimators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.Estimator;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.Correction;
import org.spatialmoments.numerics.RandomStream;

/** A statistic beside its least and greatest values over random patterns with each species' own count. */
public final class Envelope implements Estimator {
    private static final Parameter<Long> PATTERNS = Parameter.whole(
                    "patterns",
                    "how many random patterns; with 39, a random pattern leaves the envelope at a given distance one time in 20",
                    1,
                    100_000)
            .orElse(39L);
    private static final Parameter<String> STATISTIC =
            Parameter.choice("statistic", "what to bracket", "l", "k", "g").orElse("l");
    private static final List<String> CURVES = List.of("observed", "low", "high");

    @Override
    public String name() {
        return "envelope";
    }

    @Override
    public String summary() {
        return "pointwise envelopes of K, L or g from simulated random patterns";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                STATISTIC,
                PATTERNS,
                RandomStream.SEED,
                Survey.TIMES,
                Survey.DISTANCES,
                Survey.BANDWIDTH,
                Correction.PARAMETER);
    }

    @Override
    public List<Measurement> observe(Arguments given, Problem problem) {
        double[] distances = Survey.distances(given, problem);
        return Survey.times(given, problem).stream()
                .<Measurement>map(time -> new Averaged(given, problem, distances, time))
                .toList();
    }

    @Override
    public List<Table> describe(Arguments given, PointPattern pattern) {
        double[] distances = Survey.distances(given, List.of(pattern));
        var table = new Table(labels().coordinate("r").value(given.get(STATISTIC)));
        double[] values = curves(given, pattern, distances);
        List<Table.Row> keys = keys(pattern, distances);
        for (int i = 0; i < values.length; i++) {
            table.add(keys.get(i).plus(values[i]));
        }
        return List.of(table);
    }

    private static Schema labels() {
        return Schema.named("envelope")
                .titled("Envelope of random patterns")
                .label("from")
                .label("to")
                .series("curve");
    }

    private static List<Table.Row> keys(PointPattern pattern, double[] distances, double... before) {
        var keys = new ArrayList<Table.Row>();
        for (Couple couple : Couple.of(pattern)) {
            for (String curve : CURVES) {
                for (double distance : distances) {
                    keys.add(Table.Row.of(List.of(couple.fromName(), couple.toName(), curve), before)
                            .plus(distance));
                }
            }
        }
        return keys;
    }

    private static double[] curves(Arguments given, PointPattern pattern, double[] distances) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (Couple couple : Couple.of(pattern)) {
            double[] low =
                    statistic(given, couple.randomised(new RandomStream(given.get(RandomStream.SEED), 0)), distances);
            double[] high = low.clone();
            for (int index = 1; index < given.get(PATTERNS); index++) {
                double[] random = statistic(
                        given, couple.randomised(new RandomStream(given.get(RandomStream.SEED), index)), distances);
                Arrays.setAll(low, i -> Math.min(low[i], random[i]));
                Arrays.setAll(high, i -> Math.max(high[i], random[i]));
            }
            Stream.of(statistic(given, couple, distances), low, high)
                    .flatMapToDouble(Arrays::stream)
                    .forEach(values);
        }
        return values.build().toArray();
    }

    private static double[] statistic(Arguments given, Couple couple, double[] distances) {
        Correction correction = Correction.chosen(given, couple.window());
        return switch (given.get(STATISTIC)) {
            case "g" -> couple.g(distances, correction, given.find(Survey.BANDWIDTH));
            case "k" -> couple.k(distances, correction);
            default ->
                Arrays.stream(couple.k(distances, correction))
                        .map(k -> Ball.radius(couple.window().dimensions(), k))
                        .toArray();
        };
    }

    /** In simulation, each curve is averaged over the replicates that have enough points for it. */
    private record Averaged(Arguments given, Problem problem, double[] distances, double time) implements Measurement {
        Averaged {
            if (problem.species().size() > Couple.MOST_CROSSED) {
                throw new Refusal("envelopes are limited to " + Couple.MOST_CROSSED + " species");
            }
        }

        @Override
        public Schema schema() {
            return labels().coordinate("time")
                    .coordinate("r")
                    .value(given.get(STATISTIC))
                    .error("se");
        }

        @Override
        public List<Table.Row> keys() {
            var empty = new PointPattern(
                    Window.torus(problem.dimensions(), 1),
                    problem.species(),
                    Collections.nCopies(problem.species().size(), new double[0]));
            return Envelope.keys(empty, distances, time);
        }

        @Override
        public double[] measure(PointPattern pattern, PointPattern later) {
            return Arrays.stream(curves(given, pattern, distances))
                    .flatMap(value -> Double.isNaN(value) ? DoubleStream.of(0, 0) : DoubleStream.of(value, 1))
                    .toArray();
        }

        @Override
        public double[] estimate(double[] means) {
            return IntStream.range(0, means.length / 2)
                    .mapToDouble(i -> means[2 * i] / means[2 * i + 1])
                    .toArray();
        }
    }
}
