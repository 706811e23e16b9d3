package org.spatialmoments.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.findings.Grid;
import org.spatialmoments.api.findings.Sentences;

/** The methods in order of their error against simulation. */
record Ranking(FinalStates finalStates) {
    private static final int MOST_LISTED_SCENARIOS = 12;
    private static final int MOST_SPECIES_ABREAST = 3;

    private int count() {
        return finalStates.scenarios().count();
    }

    List<String> ranked() {
        return finalStates.methods().stream()
                .sorted(Comparator.<String, Boolean>comparing(method -> !finalStates.isStochastic(method))
                        .thenComparingLong(method -> finalStates.unfinished(method, 0, count()))
                        .thenComparingDouble(this::medianError))
                .toList();
    }

    boolean hasErrors() {
        return finalStates.rivals().stream().anyMatch(method -> !Double.isNaN(medianError(method)));
    }

    /** In a sweep, the swept values come first. */
    List<Grid> grids() {
        boolean abreast = finalStates.species().size() <= MOST_SPECIES_ABREAST;
        if (count() == 1) {
            return abreast ? List.of(single(finalStates.species())) : List.of(single(List.of()), finalDensities());
        }
        return count() > MOST_LISTED_SCENARIOS || finalStates.species().isEmpty()
                ? List.of(swept())
                : List.of(finalDensities(), swept());
    }

    /** How to read the tables, and how far to trust their order. */
    List<String> remarks() {
        var remarks = new ArrayList<String>();
        if (grids().stream()
                .flatMap(grid -> grid.rows().stream())
                .flatMap(row -> row.stream().skip(1))
                .anyMatch(cell -> cell.contains(" ± "))) {
            remarks.add("± is one standard error.");
        }
        if (!hasErrors()) {
            return remarks;
        }
        LongStream stops =
                finalStates.rivals().stream().mapToLong(method -> finalStates.unfinished(method, 0, count()));
        if (stops.distinct().count() > 1 && count() > 1) {
            remarks.add(
                    "Methods that completed more scenarios come first, since an error counts only where its method completed.");
        }
        List<String> absent = finalStates.neverSimulated();
        if (!absent.isEmpty()) {
            remarks.add("The simulation never had any " + Sentences.listed(absent)
                    + ", so this ranking says nothing about the closures.");
        }
        remarks.add(certainty());
        return remarks;
    }

    private double samplingError() {
        return median(scenario -> finalStates.samplingError(scenario, scenario + 1));
    }

    /** The first rival, if it always completed, and any such that the simulation can't tell from it. */
    List<String> leaders() {
        List<String> whole = ranked().stream()
                .filter(method -> !finalStates.isStochastic(method)
                        && finalStates.unfinished(method, 0, count()) == 0
                        && !Double.isNaN(medianError(method)))
                .toList();
        return whole.stream()
                .filter(method ->
                        !FinalStates.areApart(medianError(method), medianError(whole.get(0)), samplingError()))
                .toList();
    }

    private String certainty() {
        double sampling = samplingError();
        if (Double.isNaN(sampling)) {
            return "One replicate gives no sampling error, so chance may have set this order.";
        }
        List<String> leaders = leaders();
        String ties = leaders.size() < 2
                ? ""
                : leaders.get(0) + " from " + Sentences.listed(leaders.subList(1, leaders.size()), "or");
        return "The simulation's own sampling error is " + Grid.percent(sampling)
                + (count() > 1 ? " at the median" : "") + (ties.isEmpty() ? "." : ", so it can't tell " + ties + ".");
    }

    private Grid single(List<String> species) {
        Stream<String> densities =
                species.stream().map(name -> species.size() == 1 ? "final density" : "final " + name);
        var rows = new ArrayList<List<String>>();
        for (String method : ranked()) {
            FinalStates.FinalState finalState = finalStates.of(method, 0);
            String status = finalState.status
                    + (Double.isNaN(finalState.stopped) ? "" : " at time " + Numbers.brief(finalState.stopped))
                    + (finalState.reason.isEmpty() ? "" : ": " + finalState.reason);
            Stream<String> own = IntStream.range(0, species.size()).mapToObj(index -> density(finalState, index));
            rows.add(joined(Stream.of(method), own, Stream.of(error(method, finalState.error), status)));
        }
        return new Grid(joined(Stream.of("method"), densities, Stream.of("error", "status")), rows)
                .withoutEmptyColumns();
    }

    private static List<String> joined(Stream<String> first, Stream<String> second, Stream<String> third) {
        return Stream.concat(first, Stream.concat(second, third)).toList();
    }

    private Grid swept() {
        List<List<String>> nearest = IntStream.range(0, count())
                .mapToObj(scenario -> finalStates.nearest(scenario, scenario + 1))
                .toList();
        var rows = new ArrayList<List<String>>();
        for (String method : ranked()) {
            String completed = (count() - finalStates.unfinished(method, 0, count())) + " of " + count();
            String alone = share(nearest.stream().filter(List.of(method)::equals));
            String tied = share(nearest.stream().filter(some -> some.size() > 1 && some.contains(method)));
            rows.add(List.of(method, completed, error(method, medianError(method)), alone, tied, firstStop(method)));
        }
        var headings =
                List.of("method", "completed", "median error", "nearest at", "tied for nearest at", "first stop");
        return new Grid(headings, rows).withoutEmptyColumns();
    }

    private String share(Stream<List<String>> scenarios) {
        long some = scenarios.count();
        return some == 0 || finalStates.rivals().size() == 1 ? "" : some + " of " + count();
    }

    private String firstStop(String method) {
        return IntStream.range(0, count())
                .filter(scenario -> !finalStates.of(method, scenario).reason.isEmpty())
                .mapToObj(scenario -> finalStates.of(method, scenario).status + " at "
                        + finalStates.scenarios().title(scenario) + ": " + finalStates.of(method, scenario).reason)
                .findFirst()
                .orElse("");
    }

    private Grid finalDensities() {
        List<String> species = finalStates.species();
        List<String> methods = ranked();
        var rows = new ArrayList<List<String>>();
        for (int scenario = 0; scenario < count(); scenario++) {
            for (int index = 0; index < species.size(); index++) {
                var row = new ArrayList<>(List.of(
                        finalStates.scenarios().title(scenario), species.size() == 1 ? "" : species.get(index)));
                for (String method : methods) {
                    FinalStates.FinalState finalState = finalStates.of(method, scenario);
                    row.add(finalState.completed() ? density(finalState, index) : finalState.status);
                }
                rows.add(row);
            }
        }
        Stream<String> headings =
                count() > 1 ? Stream.of("final density at", "species") : Stream.of("", "final density of");
        return new Grid(Stream.concat(headings, methods.stream()).toList(), rows).withoutEmptyColumns();
    }

    /** Not the mean, which one scenario where the simulation nearly dies out would swamp. */
    double medianError(String method) {
        return median(scenario -> finalStates.of(method, scenario).error);
    }

    private double median(IntToDoubleFunction ofScenario) {
        double[] values = IntStream.range(0, count())
                .mapToDouble(ofScenario)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return values.length == 0 ? Double.NaN : (values[values.length / 2] + values[(values.length - 1) / 2]) / 2;
    }

    private String error(String method, double error) {
        return error == 0 && finalStates.isStochastic(method) ? "" : Grid.percent(error);
    }

    static String density(FinalStates.FinalState finalState, int species) {
        return Grid.number(finalState.density(species))
                + (finalState.standardError(species) > 0
                        ? " ± " + Numbers.rounded(finalState.standardError(species), 2)
                        : "");
    }
}
