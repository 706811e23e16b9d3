package org.spatialmoments.training;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.spatialmoments.training.Case.Errors;

/** How one closure does on some problems, as the rows of the manual's tables. Errors are in percent. */
record Scores(String closure, List<Case> cases, List<Errors> errors) {
    private static final double LARGE = 10;

    static Scores of(String closure, List<Case> cases) {
        Stream<Case.Errors> errors = cases.parallelStream().map(each -> each.errors(closure, Map.of()));
        return new Scores(closure, cases, errors.toList());
    }

    /** Density and g, each as median, 90th percentile and worst; then the wrong fates and the breakdowns. */
    String overall() {
        return "| `" + closure + "` | " + spread(Errors::densities) + " | " + spread(Errors::correlations) + " | "
                + errors.stream().filter(Errors::wrongFate).count() + " | "
                + errors.stream().filter(Errors::brokeDown).count() + " |";
    }

    /** The mean error in density for a family. */
    String meanIn(Family family) {
        return meanIn(family, at -> Errors.percent(errors.get(at).densities()));
    }

    String noiseIn(Family family) {
        return meanIn(family, at -> cases.get(at).noise());
    }

    private String meanIn(Family family, IntToDoubleFunction value) {
        return oneDecimal(IntStream.range(0, cases.size())
                .filter(at -> cases.get(at).family() == family)
                .mapToDouble(value)
                .average()
                .orElseThrow());
    }

    /** The problems with large errors, worst first. */
    String worst() {
        return IntStream.range(0, cases.size())
                .mapToObj(at -> Map.entry(at, Errors.percent(errors.get(at).densities())))
                .filter(each -> each.getValue() > LARGE)
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .map(each -> cases.get(each.getKey()).name() + " " + oneDecimal(each.getValue())
                        + (errors.get(each.getKey()).brokeDown() ? " (broke down)" : "")
                        + (errors.get(each.getKey()).wrongFate() ? " (wrong fate)" : ""))
                .collect(Collectors.joining(", "));
    }

    private String spread(Function<Errors, double[]> part) {
        double[] each = errors.stream().map(part).mapToDouble(Errors::percent).toArray();
        var percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        return Arrays.stream(new double[] {50, 90, 100})
                .mapToObj(rank -> oneDecimal(percentile.evaluate(each, rank)))
                .collect(Collectors.joining(", "));
    }

    private static String oneDecimal(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }
}
