package org.spatialmoments.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Schema;
import org.spatialmoments.platform.results.Results;

/** How each method ended in each scenario of a sweep: a few numbers each, however long the tables are. */
final class Endings {
    /** The number of species that summaries have room for. */
    static final int MOST_SPECIES = 4;

    /** One method in one scenario. A number that isn't there is NaN. */
    static final class Ending {
        String status = "";
        String reason = "";
        double stopped = Double.NaN;
        double error = Double.NaN;
        double nearCorrelation = Double.NaN;
        double halfGrowthRate = Double.NaN;
        final double[] densities = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
        final double[] errors = densities.clone();
        final double[] others = densities.clone();

        boolean completed() {
            return status.equals(Results.COMPLETED);
        }
    }

    private final Results results;
    private final Scenarios scenarios;
    private final List<String> species = new ArrayList<>();
    private final Map<String, Ending[]> endings = new LinkedHashMap<>();
    private final List<String> others = new ArrayList<>();
    private double nearest = Double.POSITIVE_INFINITY;

    Endings(Results results, Scenarios scenarios) {
        this.results = results;
        this.scenarios = scenarios;
        results.forEach(Results.SUMMARY.name(), row -> {
            Ending ending = of(row);
            ending.status = row.text("status");
            ending.reason = row.text("reason");
            ending.stopped = row.number("stopped");
            ending.error = row.number("error");
        });
        results.forEach(Schema.DENSITY.name(), row -> {
            if (!species.contains(row.text("species")) && species.size() < MOST_SPECIES) {
                species.add(row.text("species"));
            }
            int index = species.indexOf(row.text("species"));
            Ending ending = of(row);
            if (index >= 0 && ending.completed()) {
                ending.densities[index] = row.number("density");
                ending.errors[index] = row.number("se");
            }
        });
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
                        && Curves.columns(schema, Schema.Role.COORDINATE).equals(List.of("time"))
                        && Curves.columns(schema, Schema.Role.SERIES).isEmpty()
                        && Curves.columns(schema, Schema.Role.VALUE).size() == 1)
                .forEach(this::readOthers);
        results.forEach(Schema.EQUILIBRIUM.name(), row -> {
            if (isFirstSpecies(row.text("species"))) {
                of(row).halfGrowthRate = row.number("half-growth-rate");
            }
        });
    }

    /** Keeps the last value of each of the first few series in a table that is drawn over time. */
    private void readOthers(Schema schema) {
        List<String> labels = Curves.columns(schema, Schema.Role.LABEL);
        results.forEach(schema.name(), row -> {
            String name = schema.title() + ": "
                    + labels.stream().map(row::text).distinct().collect(Collectors.joining(", "));
            if (!others.contains(name) && others.size() < MOST_SPECIES) {
                others.add(name);
            }
            if (others.contains(name) && of(row).completed()) {
                of(row).others[others.indexOf(name)] =
                        row.number(Curves.columns(schema, Schema.Role.VALUE).get(0));
            }
        });
    }

    /** The names of those series. */
    List<String> others() {
        return others;
    }

    private boolean isFirstSpecies(String name) {
        return species.indexOf(name) == 0;
    }

    private Ending of(Results.Row row) {
        return of(row.method(), scenarios.indexOf(row));
    }

    Ending of(String method, int scenario) {
        return endings.computeIfAbsent(
                        method,
                        key -> Stream.generate(Ending::new)
                                .limit(scenarios.count())
                                .toArray(Ending[]::new))[scenario];
    }

    Scenarios scenarios() {
        return scenarios;
    }

    List<String> methods() {
        return List.copyOf(endings.keySet());
    }

    List<String> species() {
        return species;
    }

    /** The least distance at which the pair correlation was observed. */
    double nearest() {
        return nearest;
    }

    boolean isStochastic(String method) {
        return results.isStochastic(method);
    }

    double seconds(String method) {
        return results.seconds(method);
    }

    /** The methods that approximate a simulation. */
    List<String> rivals() {
        return methods().stream().filter(method -> !isStochastic(method)).toList();
    }

    /** A quantity's mean over some scenarios, less those where it isn't there. */
    double mean(String method, int from, int to, ToDoubleFunction<Ending> quantity) {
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

    /** The rival with the least error over some scenarios, among those that completed them all. */
    Optional<String> winner(int from, int to) {
        ToDoubleFunction<String> error = method -> mean(method, from, to, ending -> ending.error);
        return rivals().stream()
                .filter(method -> unfinished(method, from, to) == 0 && !Double.isNaN(error.applyAsDouble(method)))
                .min(Comparator.comparingDouble(error));
    }
}
