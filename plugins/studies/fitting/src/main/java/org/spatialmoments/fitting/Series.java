package org.spatialmoments.fitting;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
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
    private static final double ABOVE_NOISE = 10;
    // The differences on each side of a census from which its noise is judged.
    private static final int NEARBY = 3;
    // Relative errors: under the first a fit is surely right, and under the second it is if they are only noise.
    private static final double CLOSE = 0.01;
    private static final double FAIR = 0.2;
    private static final int SHORTEST_STRETCH = 4;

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
        return problem.over(times);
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
        double[] residuals = relativeErrors(data, predicted);
        if (isScaled()) {
            Arrays.setAll(residuals, i -> (predicted[i] - data[i]) / all.get(i).se());
        }
        return residuals;
    }

    private double[] relativeErrors(double[] data, double[] predicted) {
        double[] floors = floors();
        return IntStream.range(0, data.length)
                .mapToDouble(i -> FastMath.asinh(predicted[i] / floors[i]) - FastMath.asinh(data[i] / floors[i]))
                .toArray();
    }

    /** For each row, the density below which its error counts as absolute. A reading below 0 shows how large such errors are. */
    private double[] floors() {
        Map<String, Double> bySpecies = rows().stream()
                .collect(Collectors.toMap(
                        Census::species,
                        census -> Math.max(FLOOR * census.density(), -ABOVE_NOISE * census.density()),
                        Math::max));
        double highest = Collections.max(bySpecies.values());
        return rows().stream()
                .mapToDouble(census -> bySpecies.get(census.species()))
                .map(floor -> floor > 0 ? floor : highest > 0 ? highest : FLOOR)
                .toArray();
    }

    /**
     * For each row, the variance of the noise in its relative error: half the mean square of the differences between the errors of
     * neighbouring censuses (Rice 1984). A misfit that changes slowly drops out of those.
     */
    private double[] noise(double[] errors) {
        double[] variances = new double[errors.length];
        for (List<Integer> own : IntStream.range(0, errors.length)
                .boxed()
                .collect(Collectors.groupingBy(row -> rows().get(row).species()))
                .values()) {
            for (int at = 0; at < own.size(); at++) {
                variances[own.get(at)] = IntStream.range(
                                Math.max(1, at - NEARBY + 1), Math.min(own.size(), at + NEARBY + 1))
                        .mapToDouble(later -> Math.pow(errors[own.get(later)] - errors[own.get(later - 1)], 2) / 2)
                        .average()
                        .orElse(Math.pow(errors[own.get(at)], 2));
            }
        }
        return variances;
    }

    /** Cycles make false minima, which a short stretch lacks. A fit that leaves only a little noise is in none. */
    @Override
    public List<Criterion.Target> stages(double[] fitted) {
        double[] errors = relativeErrors(observed(), fitted);
        double misfit = Slopes.sumOfSquares(errors);
        double size = Math.sqrt(misfit / errors.length);
        if (size < CLOSE
                || (size < FAIR && misfit < 2 * Arrays.stream(noise(errors)).sum())) {
            return List.of();
        }
        double[] times = rows().stream().mapToDouble(Census::time).distinct().toArray();
        return IntStream.iterate(SHORTEST_STRETCH, count -> count < times.length, count -> count * 3 / 2)
                .<Criterion.Target>mapToObj(count -> new Series(
                        () -> rows().stream()
                                .filter(census -> census.time() < times[count])
                                .toList(),
                        sampling))
                .toList();
    }

    @Override
    public Criterion.Sampling sampling(Problem problem) {
        return sampling.apply(problem);
    }

    /** Noise that was estimated is itself uncertain, so each set of data scales it as Student's t does. */
    @Override
    public double[] measured(double[] simulated, double[] fitted, RandomGenerator random) {
        List<Census> all = rows();
        double[] measured = new double[simulated.length];
        if (isScaled()) {
            Arrays.setAll(measured, i -> simulated[i] + all.get(i).se() * random.nextGaussian());
            return measured;
        }
        double[] floors = floors();
        double[] variances = noise(relativeErrors(observed(), fitted));
        // Neighbouring differences share a census, so three count as two.
        int freedom = Math.max(3, 2 * (all.size() - 1) / 3);
        double doubt = freedom
                / DoubleStream.generate(random::nextGaussian)
                        .limit(freedom)
                        .map(z -> z * z)
                        .sum();
        Arrays.setAll(
                measured,
                i -> floors[i]
                        * Math.sinh(FastMath.asinh(simulated[i] / floors[i])
                                + Math.sqrt(doubt * variances[i]) * random.nextGaussian()));
        return measured;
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
    public List<String> warnings(double[] fitted) {
        long lacking = rows().stream().filter(census -> !(census.se() > 0)).count();
        return lacking > 0 && lacking < rows().size()
                ? List.of(
                        lacking + " of " + rows().size()
                                + " censuses have no standard error above 0, so none is used, and all count by their relative errors")
                : List.of();
    }
}
