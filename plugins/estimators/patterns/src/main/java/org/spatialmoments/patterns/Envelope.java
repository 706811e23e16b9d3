package org.spatialmoments.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.Estimator;
import org.spatialmoments.api.Legend;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.Correction;
import org.spatialmoments.numerics.statistics.RandomStream;

/** A statistic beside its least and greatest values over the patterns of a {@link NullModel}. */
@About(
        name = "envelope",
        summary = "envelopes of K, L or g under a null model, and a global test against it",
        citation =
                "Myllymäki M, Mrkvička T, Grabarnik P, Seijo H, Hahn U (2017) Global envelope tests for spatial processes. Journal of the Royal Statistical Society B 79:381–404")
public final class Envelope implements Estimator {
    private static final Parameter<Long> PATTERNS = Parameter.whole(
                    "patterns",
                    "how many random patterns; with 39, a random pattern leaves the envelope at a given distance one time in 20",
                    1,
                    100_000)
            .orElse(39L);
    private static final Parameter<String> STATISTIC =
            Parameter.choice("statistic", "what to bracket", "l", "k", "g").orElse("l");
    private static final Parameter<String> NULL_MODEL = Parameter.choice(
                    "null-model",
                    "shift tests whether two species are independent; labels, whether species are dealt at random to the places; random places every point anew",
                    "shift",
                    "labels",
                    "random")
            .orElse("shift");
    private static final List<String> CURVES = List.of("observed", "low", "high");
    private static final String GLOBAL = "global-envelope";
    private static final Schema TEST = Schema.named("envelope-test")
            .label("from")
            .label("to")
            .value("p")
            .value("patterns")
            .label("null-model");

    @Override
    public List<Legend> legends() {
        return List.of(
                Legend.of(GLOBAL, "A pattern of the null model leaves this band anywhere with a chance of at most 5 %.")
                        .saying("low", "95 % envelope"),
                Legend.of(
                                labels().name(),
                                "The range of the null model's patterns at each distance. This is no test over all distances at once.")
                        .saying("low", "range of random patterns"),
                Legend.of(
                        TEST.name(),
                        "The global envelope test, by extreme rank length over all distances. A small p speaks against the null model that its row names."));
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                STATISTIC,
                NULL_MODEL,
                PATTERNS,
                RandomStream.SEED,
                Survey.TIMES,
                Survey.DISTANCES,
                Survey.BANDWIDTH,
                Correction.PARAMETER);
    }

    @Override
    public Set<Need> offers(Arguments given) {
        return Need.usualAnd(Need.OUTLINE, Need.TREND);
    }

    @Override
    public List<Measurement> observe(Arguments given, Problem problem) {
        double[] distances = Survey.distances(given, problem);
        return Survey.times(given, problem).stream()
                .<Measurement>map(time -> new Averaged(given, problem, distances, time))
                .toList();
    }

    @Override
    public List<String> notes(Arguments given) {
        long patterns = given.get(PATTERNS);
        return List.of(
                "the envelopes come from " + patterns + " random patterns with the "
                        + Correction.named(given) + " edge correction, so the test's least possible p is "
                        + Numbers.rounded(1.0 / (patterns + 1), 2),
                "between species the null model is " + nullModel(given).description()
                        + ", and for the whole pattern it is " + NullModel.RANDOM.description()
                        + ", unless envelope-test.csv names another");
    }

    @Override
    public List<Table> describe(Arguments given, PointPattern pattern) {
        if (given.get(PATTERNS) < RankEnvelope.FEWEST) {
            throw new Refusal(
                    PATTERNS.name(),
                    "the test is at 5 %, and with " + given.get(PATTERNS) + " patterns its p could never be under "
                            + Numbers.rounded(1.0 / (given.get(PATTERNS) + 1), 2) + ". Give at least "
                            + RankEnvelope.FEWEST);
        }
        double[] distances = Survey.distances(given, List.of(pattern));
        Schema schema = labels().coordinate("r").value(given.get(STATISTIC));
        var pointwise = new Table(schema);
        var global = new Table(new Schema(GLOBAL, "Global envelope", schema.columns()));
        var test = new Table(TEST);
        for (Couple couple : Couple.of(pattern)) {
            List<double[]> curves = withRandom(given, couple, pattern, distances);
            RankEnvelope ranked = RankEnvelope.of(curves);
            add(pointwise, couple, distances, pointwise(curves));
            add(global, couple, distances, List.of(curves.get(0), ranked.low(), ranked.high()));
            String model = nullModel(given).of(couple, pattern).description(couple);
            test.add(List.of(couple.fromName(), couple.toName(), model), ranked.p(), (double) given.get(PATTERNS));
        }
        return List.of(global, pointwise, test);
    }

    private static void add(Table table, Couple couple, double[] distances, List<double[]> curves) {
        for (int curve = 0; curve < CURVES.size(); curve++) {
            for (int at = 0; at < distances.length; at++) {
                table.add(
                        List.of(couple.fromName(), couple.toName(), CURVES.get(curve)),
                        distances[at],
                        curves.get(curve)[at]);
            }
        }
    }

    private static Schema labels() {
        return Schema.named("envelope")
                .titled("Pointwise envelope")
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
        return Couple.of(pattern).stream()
                .flatMap(couple -> pointwise(withRandom(given, couple, pattern, distances)).stream())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static NullModel nullModel(Arguments given) {
        return NullModel.valueOf(given.get(NULL_MODEL).toUpperCase(Locale.ROOT));
    }

    /** The observed curve, and then those of the random patterns. */
    private static List<double[]> withRandom(Arguments given, Couple couple, PointPattern pattern, double[] distances) {
        NullModel model = nullModel(given).of(couple, pattern);
        Stream<Couple> random = LongStream.range(0, given.get(PATTERNS))
                .mapToObj(index ->
                        model.draw(couple, pattern, new RandomStream(given.get(RandomStream.SEED), (int) index)));
        return Stream.concat(Stream.of(couple), random)
                .map(each -> statistic(given, each, distances))
                .toList();
    }

    private static List<double[]> pointwise(List<double[]> curves) {
        List<double[]> random = curves.subList(1, curves.size());
        return List.of(curves.get(0), RankEnvelope.least(random), RankEnvelope.greatest(random));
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
