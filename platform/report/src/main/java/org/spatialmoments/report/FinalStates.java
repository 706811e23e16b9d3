package org.spatialmoments.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.findings.Scenarios;
import org.spatialmoments.platform.results.Results;

/** How each method ended in each scenario of a sweep: a few numbers each, however long the tables are. */
final class FinalStates {
    private static final int MOST_OTHERS = 4;

    /** One method in one scenario. A number that isn't there is NaN. */
    static final class FinalState {
        String status = "";
        String reason = "";
        boolean warned;
        double stopped = Double.NaN;
        double error = Double.NaN;
        double nearCorrelation = Double.NaN;
        double halfGrowthRate = Double.NaN;
        final double[] others = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
        // The final density of each species, and then its standard error.
        private double[] densities = {};
        private double relativeErrors;
        private int outputs;

        double density(int species) {
            return 2 * species < densities.length ? densities[2 * species] : Double.NaN;
        }

        double standardError(int species) {
            return 2 * species < densities.length ? densities[2 * species + 1] : Double.NaN;
        }

        private void see(int species, double time, double density, double standardError) {
            if (2 * species >= densities.length) {
                int known = densities.length;
                densities = Arrays.copyOf(densities, 4 * species + 2);
                Arrays.fill(densities, known, densities.length, Double.NaN);
            }
            densities[2 * species] = density;
            densities[2 * species + 1] = standardError;
            if (time > 0 && density > 0) {
                relativeErrors += standardError / density;
                outputs++;
            }
        }

        /** Whether it ran to its end, settled or not. */
        boolean completed() {
            return status.equals(Results.COMPLETED) || status.equals(Results.UNSETTLED);
        }
    }

    private final Results results;
    private final Scenarios scenarios;
    private final List<String> stochastic;
    private final Map<String, Integer> species = new LinkedHashMap<>();
    private final Set<String> simulated = new LinkedHashSet<>();
    private final Map<String, FinalState[]> finalStates = new LinkedHashMap<>();
    private final List<String> others = new ArrayList<>();
    private double nearest = Double.POSITIVE_INFINITY;

    FinalStates(Results results, Scenarios scenarios) {
        this.results = results;
        this.scenarios = scenarios;
        stochastic = results.methods().stream().filter(results::isStochastic).toList();
        results.forEach(Results.SUMMARY.name(), row -> {
            FinalState finalState = of(row);
            finalState.status = row.text("status");
            finalState.reason = row.text("reason");
            finalState.stopped = row.number("stopped");
            finalState.error = row.number("error");
        });
        results.forEach(Results.WARNINGS.name(), row -> {
            if (finalStates.containsKey(row.method())) {
                of(row).warned = true;
            }
        });
        results.forEach(Schema.DENSITY.name(), row -> {
            int index = species.computeIfAbsent(row.text("species"), name -> species.size());
            FinalState finalState = of(row);
            if (finalState.completed()) {
                finalState.see(index, row.number("time"), row.number("density"), row.number("se"));
            }
            if (stochastic.contains(row.method()) && row.number("density") > 0) {
                simulated.add(row.text("species"));
            }
        });
        Stream.of(Schema.MAP, Schema.PROFILE)
                .filter(results.tables()::contains)
                .findFirst()
                .ifPresent(this::readPlaces);
        results.forEach(Schema.PAIR_CORRELATION.name(), row -> {
            if (isFirstSpecies(row.text("from"))
                    && isFirstSpecies(row.text("to"))
                    && row.number("r") <= nearest
                    && of(row).completed()) {
                nearest = row.number("r");
                of(row).nearCorrelation = row.number("g");
            }
        });
        results.tables().stream()
                .filter(schema -> scenarios.count() > 1
                        && !schema.title().isEmpty()
                        && !schema.equals(Schema.DENSITY)
                        && schema.names(Schema.Role.COORDINATE::equals).equals(List.of("time"))
                        && schema.names(Schema.Role.SERIES::equals).isEmpty()
                        && schema.names(Schema.Role.VALUE::equals).size() == 1)
                .forEach(this::readOthers);
        results.forEach(Schema.EQUILIBRIUM.name(), row -> {
            if (isFirstSpecies(row.text("species"))) {
                of(row).halfGrowthRate = row.number("half-growth-rate");
            }
        });
    }

    /** Errors that are summed over places are held against the sampling errors of those places. */
    private void readPlaces(Schema schema) {
        var sums = new LinkedHashMap<FinalState, Map<String, double[]>>();
        results.forEach(schema.name(), row -> {
            if (stochastic.contains(row.method()) && row.number("time") > 0) {
                double[] errorAndTotal = sums.computeIfAbsent(of(row), any -> new HashMap<>())
                        .computeIfAbsent(row.number("time") + row.text("species"), any -> new double[2]);
                errorAndTotal[0] += row.number("se");
                errorAndTotal[1] += row.number("density");
            }
        });
        sums.forEach((finalState, all) -> {
            DoubleSummaryStatistics shares = all.values().stream()
                    .filter(sum -> sum[1] > 0)
                    .mapToDouble(sum -> sum[0] / sum[1])
                    .summaryStatistics();
            finalState.relativeErrors = shares.getSum();
            finalState.outputs = (int) shares.getCount();
        });
    }

    /** Keeps the last value of each of the first few series in a table that is drawn over time. */
    private void readOthers(Schema schema) {
        List<String> labels = schema.names(Schema.Role.LABEL::equals);
        results.forEach(schema.name(), row -> {
            String name = schema.title() + ": "
                    + labels.stream().map(row::text).distinct().collect(Collectors.joining(", "));
            if (!others.contains(name) && others.size() < MOST_OTHERS) {
                others.add(name);
            }
            if (others.contains(name) && of(row).completed()) {
                of(row).others[others.indexOf(name)] =
                        row.number(schema.names(Schema.Role.VALUE::equals).get(0));
            }
        });
    }

    /** The names of those series. */
    List<String> others() {
        return others;
    }

    private boolean isFirstSpecies(String name) {
        return species.getOrDefault(name, -1) == 0;
    }

    private FinalState of(Results.Row row) {
        return of(row.method(), scenarios.indexOf(row));
    }

    FinalState of(String method, int scenario) {
        return finalStates
                .computeIfAbsent(
                        method,
                        key -> Stream.generate(FinalState::new)
                                .limit(scenarios.count())
                                .toArray(FinalState[]::new))[scenario];
    }

    Scenarios scenarios() {
        return scenarios;
    }

    List<String> methods() {
        return List.copyOf(finalStates.keySet());
    }

    List<String> species() {
        return List.copyOf(species.keySet());
    }

    /** The species that no simulation ever had, though another method ends with some. */
    List<String> neverSimulated() {
        return species().stream()
                .filter(name -> !simulated.contains(name)
                        && rivals().stream().anyMatch(method -> of(method, 0).density(species.get(name)) > 0))
                .toList();
    }

    /** The least distance at which the pair correlation was observed. */
    double shortestDistance() {
        return nearest;
    }

    boolean isStochastic(String method) {
        return stochastic.contains(method);
    }

    double seconds(String method) {
        return results.seconds(method);
    }

    /** The methods that approximate a simulation. */
    List<String> rivals() {
        return methods().stream().filter(method -> !isStochastic(method)).toList();
    }

    /** A quantity's mean over some scenarios, less those where it isn't there. */
    double mean(String method, int from, int to, ToDoubleFunction<FinalState> quantity) {
        return IntStream.range(from, to)
                .mapToDouble(scenario -> quantity.applyAsDouble(of(method, scenario)))
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElse(Double.NaN);
    }

    long unfinished(String method, int from, int to) {
        return IntStream.range(from, to)
                .filter(scenario -> !of(method, scenario).status.isEmpty()
                        && !of(method, scenario).completed())
                .count();
    }

    long warned(String method, int from, int to) {
        return IntStream.range(from, to)
                .filter(scenario -> of(method, scenario).warned)
                .count();
    }

    /** The simulation that errors are measured against in a scenario. */
    Optional<String> reference(int scenario) {
        return stochastic.stream()
                .filter(method -> of(method, scenario).completed())
                .findFirst();
    }

    /** Its standard error over its density, averaged as errors are, and over some scenarios; NaN for one replicate. */
    double samplingError(int from, int to) {
        return IntStream.range(from, to)
                .boxed()
                .flatMap(scenario -> reference(scenario).map(method -> of(method, scenario)).stream())
                .filter(finalState -> finalState.outputs > 0)
                .mapToDouble(finalState -> finalState.relativeErrors / finalState.outputs)
                .average()
                .orElse(Double.NaN);
    }

    /** Whether two errors are over two sampling errors apart. */
    static boolean areApart(double first, double second, double samplingError) {
        return Math.abs(first - second) > 2 * samplingError + 1e-9;
    }

    /** The rival with the least error over some scenarios, and then any that the simulation can't tell from it. All completed them. */
    List<String> nearest(int from, int to) {
        ToDoubleFunction<String> error = method -> mean(method, from, to, finalState -> finalState.error);
        List<String> ranked = rivals().stream()
                .filter(method -> unfinished(method, from, to) == 0 && !Double.isNaN(error.applyAsDouble(method)))
                .sorted(Comparator.comparingDouble(error))
                .toList();
        double sampling = samplingError(from, to);
        return ranked.stream()
                .filter(method -> !areApart(error.applyAsDouble(method), error.applyAsDouble(ranked.get(0)), sampling))
                .toList();
    }
}
