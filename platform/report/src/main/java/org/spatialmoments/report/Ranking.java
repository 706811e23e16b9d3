package org.spatialmoments.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Numbers;

/** The methods in order of their error against simulation. */
record Ranking(Endings endings) {
    private static final int MOST_LISTED_SCENARIOS = 12;

    List<Grid> grids() {
        int count = endings.scenarios().count();
        List<String> ranked = endings.methods().stream()
                .sorted(Comparator.<String, Boolean>comparing(method -> !endings.isStochastic(method))
                        .thenComparingLong(method -> endings.unfinished(method, 0, count))
                        .thenComparingDouble(this::medianError))
                .toList();
        if (count == 1) {
            return List.of(single(ranked));
        }
        return count > MOST_LISTED_SCENARIOS || endings.species().isEmpty()
                ? List.of(swept(ranked))
                : List.of(swept(ranked), byScenario());
    }

    private Grid single(List<String> ranked) {
        List<String> species = endings.species();
        Stream<String> densities =
                species.stream().map(name -> species.size() == 1 ? "final density" : "final " + name);
        return new Grid(
                        Stream.of(Stream.of("method"), densities, Stream.of("error", "status"))
                                .flatMap(part -> part)
                                .toList(),
                        ranked.stream()
                                .map(method -> {
                                    Endings.Ending ending = endings.of(method, 0);
                                    String status = ending.status
                                            + (Double.isNaN(ending.stopped)
                                                    ? ""
                                                    : " at time " + Numbers.brief(ending.stopped))
                                            + (ending.reason.isEmpty() ? "" : ": " + ending.reason);
                                    return Stream.of(
                                                    Stream.of(method),
                                                    IntStream.range(0, species.size())
                                                            .mapToObj(index -> density(ending, index)),
                                                    Stream.of(error(method, ending.error), status))
                                            .flatMap(part -> part)
                                            .toList();
                                })
                                .toList())
                .withoutEmptyColumns();
    }

    private Grid swept(List<String> ranked) {
        int count = endings.scenarios().count();
        Map<String, Long> wins = IntStream.range(0, count)
                .mapToObj(scenario -> endings.winner(scenario, scenario + 1))
                .flatMap(Optional::stream)
                .collect(Collectors.groupingBy(method -> method, Collectors.counting()));
        return new Grid(
                        List.of("method", "completed", "median error where completed", "nearest at", "first stop"),
                        ranked.stream()
                                .map(method -> List.of(
                                        method,
                                        (count - endings.unfinished(method, 0, count)) + " of " + count,
                                        error(method, medianError(method)),
                                        wins.containsKey(method)
                                                        && endings.rivals().size() > 1
                                                ? wins.get(method) + " of " + count
                                                : "",
                                        IntStream.range(0, count)
                                                .mapToObj(scenario -> endings.of(method, scenario))
                                                .filter(ending -> !ending.reason.isEmpty())
                                                .findFirst()
                                                .map(ending -> ending.status + ": " + ending.reason)
                                                .orElse("")))
                                .toList())
                .withoutEmptyColumns();
    }

    private Grid byScenario() {
        return new Grid(
                Stream.concat(Stream.of("final " + endings.species().get(0)), endings.methods().stream())
                        .toList(),
                IntStream.range(0, endings.scenarios().count())
                        .mapToObj(scenario -> Stream.concat(
                                        Stream.of(endings.scenarios().title(scenario)),
                                        endings.methods().stream()
                                                .map(method -> endings.of(method, scenario))
                                                .map(ending -> ending.completed() ? density(ending, 0) : ending.status))
                                .toList())
                        .toList());
    }

    /** Not the mean, which one scenario where the simulation nearly dies out would swamp. */
    private double medianError(String method) {
        double[] errors = IntStream.range(0, endings.scenarios().count())
                .mapToDouble(scenario -> endings.of(method, scenario).error)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return errors.length == 0 ? Double.NaN : (errors[errors.length / 2] + errors[(errors.length - 1) / 2]) / 2;
    }

    private String error(String method, double error) {
        return error == 0 && endings.isStochastic(method) ? "" : Grid.percent(error);
    }

    private static String density(Endings.Ending ending, int species) {
        return Grid.number(ending.densities[species])
                + (ending.errors[species] > 0 ? " ± " + Numbers.rounded(ending.errors[species], 2) : "");
    }
}
