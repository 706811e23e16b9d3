package org.spatialmoments.fitting;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.spatialmoments.api.Census;
import org.spatialmoments.api.Criterion;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;

/** Densities over time, matched by least squares: in standard errors where all have one, and else as relative errors. */
final class Series implements Criterion.Target {
    static final Schema SCHEMA = Schema.named("fit-density")
            .titled("The fit to the densities")
            .label("species")
            .series("curve")
            .coordinate("time")
            .value("density");

    // Below this share of a species' peak an error counts as absolute, so that a density of 0 can be matched.
    private static final double FLOOR = 0.01;

    private final Supplier<List<Census>> source;
    private final Function<Problem, Criterion.Sampling> sampling;
    private List<Census> rows;

    /** The rows are asked for once, when they are first needed, and name the model's species. */
    Series(Supplier<List<Census>> source, Function<Problem, Criterion.Sampling> sampling) {
        this.source = source;
        this.sampling = sampling;
    }

    private synchronized List<Census> rows() {
        if (rows == null) {
            rows = source.get().stream()
                    .sorted(Comparator.comparingDouble(Census::time))
                    .toList();
        }
        return rows;
    }

    @Override
    public double[] observed() {
        return rows().stream().mapToDouble(Census::density).toArray();
    }

    @Override
    public Problem asking(Problem problem) {
        List<Double> times = Stream.concat(Stream.of(0.0), rows().stream().map(census -> census.time() + 0.0))
                .distinct()
                .toList();
        double end = times.get(times.size() - 1);
        return new Problem(
                problem.domain(),
                problem.phases().stream().filter(phase -> phase.from() < end).toList(),
                problem.start(),
                times,
                OptionalDouble.empty(),
                List.of());
    }

    @Override
    public Optional<double[]> read(Solution solution) {
        var densities = new HashMap<Map.Entry<String, Double>, Double>();
        solution.rows(Schema.DENSITY.name())
                .forEach(row -> densities.put(Map.entry(row.texts().get(0), row.numbers()[0]), row.numbers()[1]));
        return Optional.of(rows().stream()
                .mapToDouble(
                        census -> densities.getOrDefault(Map.entry(census.species(), census.time() + 0.0), Double.NaN))
                .toArray());
    }

    @Override
    public boolean isScaled() {
        return rows().stream().allMatch(census -> census.se() > 0);
    }

    @Override
    public double[] residuals(double[] data, double[] predicted) {
        List<Census> all = rows();
        boolean scaled = isScaled();
        Map<String, Double> peaks = all.stream().collect(Collectors.toMap(Census::species, Census::density, Math::max));
        double highest = Collections.max(peaks.values());
        return IntStream.range(0, data.length)
                .mapToDouble(i -> {
                    double peak = peaks.get(all.get(i).species());
                    double floor = FLOOR * (peak > 0 ? peak : highest > 0 ? highest : 1);
                    return scaled
                            ? (predicted[i] - data[i]) / all.get(i).se()
                            : FastMath.asinh(predicted[i] / floor) - FastMath.asinh(data[i] / floor);
                })
                .toArray();
    }

    @Override
    public Criterion.Sampling sampling(Problem problem) {
        return sampling.apply(problem);
    }

    @Override
    public double[] measured(double[] simulated, RandomGenerator random) {
        List<Census> all = rows();
        return isScaled()
                ? IntStream.range(0, simulated.length)
                        .mapToDouble(i -> simulated[i] + all.get(i).se() * random.nextGaussian())
                        .toArray()
                : simulated;
    }

    @Override
    public Table curve(String series, double[] numbers) {
        var table = new Table(SCHEMA);
        for (int i = 0; i < numbers.length; i++) {
            table.add(List.of(rows().get(i).species(), series), rows().get(i).time(), numbers[i]);
        }
        return table;
    }

    @Override
    public List<String> warnings() {
        long lacking = rows().stream().filter(census -> !(census.se() > 0)).count();
        return lacking > 0 && lacking < rows().size()
                ? List.of(
                        lacking + " of " + rows().size()
                                + " censuses have no standard error above 0, so none is used, and all count by their relative errors")
                : List.of();
    }
}
