package org.spatialmoments.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.findings.Grid;
import org.spatialmoments.api.findings.Scenarios;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.tree.Node;

/** Where two closures differ, by how much, which is nearer to simulation, and what each cost. */
final class Comparison {
    /** The greatest relative difference in one table, and where it lies. */
    private static final class Gap {
        private double size = Double.NaN;
        private String sentence = "";
    }

    private final Results results;
    private final Scenarios scenarios;
    private final FinalStates finalStates;
    private final String first;
    private final String second;
    private final Map<String, Line> densityGaps = new LinkedHashMap<>();
    private final List<String> sentences = new ArrayList<>();

    private Comparison(Results results, Scenarios scenarios, FinalStates finalStates, List<String> compared) {
        this.results = results;
        this.scenarios = scenarios;
        this.finalStates = finalStates;
        first = compared.get(0);
        second = compared.get(1);
        compare(Schema.DENSITY, "density", "density", row -> row.text("species") + " at time " + row.text("time"));
        Function<Results.Row, String> pair = row -> row.text("from") + " – " + row.text("to") + " at time "
                + row.text("time") + " and distance " + row.text("r");
        compare(Schema.PAIR_CORRELATION, "g", "pair correlation", pair);
        sentences.add(verdict());
        List<Node> warm = results.record().get("warm-seconds").items();
        IntFunction<String> cost = i -> {
            double seconds = warm.isEmpty()
                    ? finalStates.seconds(compared.get(i))
                    : Double.parseDouble(warm.get(i).text());
            return compared.get(i) + " " + Numbers.rounded(seconds, 2) + " s";
        };
        String what = warm.isEmpty() ? "Cost: " : "Cost of one solve, once Java has warmed up: ";
        sentences.add(what + cost.apply(0) + ", " + cost.apply(1) + ".");
    }

    static Optional<Comparison> of(Results results, Scenarios scenarios, FinalStates finalStates) {
        List<String> compared = results.compared();
        return compared.size() == 2
                ? Optional.of(new Comparison(results, scenarios, finalStates, compared))
                : Optional.empty();
    }

    private void compare(Schema schema, String column, String name, Function<Results.Row, String> place) {
        var gap = new Gap();
        var firsts = new HashMap<String, Double>();
        var current = new AtomicInteger();
        results.forEach(schema.name(), row -> {
            int scenario = scenarios.indexOf(row);
            if (current.getAndSet(scenario) != scenario) {
                firsts.clear();
            }
            if (row.method().equals(first)) {
                firsts.put(place.apply(row), row.number(column));
            } else if (row.method().equals(second) && firsts.containsKey(place.apply(row))) {
                double before = firsts.get(place.apply(row));
                double after = row.number(column);
                double size = Math.abs(after - before) / Math.max(Math.abs(before), Math.abs(after));
                String where = scenarios.count() > 1 ? " (" + scenarios.title(scenario) + ")" : "";
                if (size > gap.size || Double.isNaN(gap.size)) {
                    gap.size = size;
                    gap.sentence = "The " + name + " differs most for " + place.apply(row) + where + ", by "
                            + Grid.percent(size) + ": " + first + " gives " + Numbers.brief(before) + ", and " + second
                            + " " + Numbers.brief(after) + ".";
                }
                if (schema.equals(Schema.DENSITY) && scenarios.inDetail(scenario)) {
                    densityGaps
                            .computeIfAbsent(row.text("species") + where, key -> new Line())
                            .add(row.number("time"), after - before, Double.NaN);
                }
            }
        });
        if (!Double.isNaN(gap.size)) {
            sentences.add(gap.size < 1e-9 ? "The two give the same " + name + "." : gap.sentence);
        }
    }

    private String verdict() {
        if (finalStates.methods().stream().noneMatch(finalStates::isStochastic)) {
            return "The manifest has no simulation to measure them against.";
        }
        List<String> stopped = Stream.of(first, second)
                .filter(method -> finalStates.unfinished(method, 0, scenarios.count()) > 0)
                .toList();
        String errors = Stream.of(first, second)
                .filter(method -> !stopped.contains(method))
                .map(method -> method + " "
                        + Grid.percent(finalStates.mean(method, 0, scenarios.count(), finalState -> finalState.error)))
                .collect(Collectors.joining(", "));
        if (!stopped.isEmpty()) {
            return String.join(" and ", stopped) + " did not reach the end."
                    + (errors.isEmpty() ? "" : " Error against simulation: " + errors + ".");
        }
        double ofFirst = finalStates.mean(first, 0, scenarios.count(), finalState -> finalState.error);
        double ofSecond = finalStates.mean(second, 0, scenarios.count(), finalState -> finalState.error);
        return (FinalStates.areApart(ofFirst, ofSecond, finalStates.samplingError(0, scenarios.count()))
                        ? (ofFirst < ofSecond ? first : second) + " is nearer to simulation"
                        : "The simulation can't tell which is nearer")
                + ". Errors: " + errors + ".";
    }

    List<String> sentences() {
        return sentences;
    }

    List<Node> charts(Wording wording) {
        List<String> names = List.copyOf(densityGaps.keySet());
        Stream<Node> series = names.stream()
                .map(name -> densityGaps.get(name).series(name, Palette.ofSpecies(names.indexOf(name)), false));
        String y = "difference in " + wording.axis("", "density");
        return names.isEmpty()
                ? List.of()
                : List.of(Line.chart(second + " less " + first, wording.axis("", "time"), y, series));
    }
}
