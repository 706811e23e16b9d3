package org.spatialmoments.analysis.charts;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.analysis.states.AnalysisTables;
import org.spatialmoments.api.findings.Chart;
import org.spatialmoments.api.findings.ResultTables;
import org.spatialmoments.api.findings.Scenarios;
import org.spatialmoments.api.findings.Section;
import org.spatialmoments.api.findings.Sentences;

/** Draws growth when rare under a sweep: a line along one axis, and over two its sign, which is a pairwise invasibility plot. */
final class Invasions {

    private record Growth(double rate, double error, String invades) {
        static final Growth UNKNOWN = new Growth(Double.NaN, Double.NaN, "");
    }

    private final Scenarios scenarios;

    private final Map<String, Map<Integer, Growth>> byMethod = new LinkedHashMap<>();
    private final Set<String> invaders = new LinkedHashSet<>();

    Invasions(ResultTables results) {
        scenarios = results.scenarios();

        results.forEach(AnalysisTables.INVASION.name(), row -> {
            invaders.add(row.text("species"));
            byMethod.computeIfAbsent(row.method(), any -> new HashMap<>())
                    .put(
                            scenarios.indexOf(row),
                            new Growth(row.number("growth"), row.number("se"), row.text("invades")));
        });
    }

    private Growth growth(String method, int scenario) {
        return byMethod.get(method).getOrDefault(scenario, Growth.UNKNOWN);
    }

    List<Section> sections() {
        if (byMethod.isEmpty()) {
            return List.of();
        }
        if (scenarios.isNumericLine()) {
            Stream<Chart.Line> lines = byMethod.keySet().stream()
                    .map(method -> new Chart.Line(
                            method,
                            Chart.Style.USUAL,
                            scenarios.along(
                                    scenario -> growth(method, scenario).rate,
                                    scenario -> growth(method, scenario).error)));
            var zero = new Chart.Line(
                    "no growth", Chart.Style.REFERENCE, scenarios.along(scenario -> 0, scenario -> Double.NaN));
            var chart = new Chart.Lines(
                    Sentences.listed(List.copyOf(invaders)),
                    scenarios.axes().get(0).title(),
                    "growth rate (per {time})",
                    Stream.concat(lines, Stream.of(zero)).toList(),
                    List.of(),
                    scenarios.isGeometric(),
                    false);
            return List.of(Section.ofCharts(
                    "Growth when rare", "The species invades where its growth is above 0.", List.of(chart)));
        }
        return scenarios.plane().map(this::maps).orElse(List.of());
    }

    private List<Section> maps(Chart.Plane plane) {
        if (scenarios.axes().size() > 2) {
            return List.of(section(
                    invaders.size() > 1 ? "Regions of coexistence" : "Where it invades",
                    "Each cell sums up " + scenarios.stride(1) + " scenarios, with "
                            + Sentences.listed(List.copyOf(invaders)) + " as the invader."
                            + (invaders.size() > 1 ? " Species coexist where each can invade the others." : ""),
                    method -> plane.regions(
                            method,
                            List.of("all invade", "some invade", "none invades"),
                            (column, row) -> together(IntStream.range(0, scenarios.stride(1))
                                    .mapToObj(inner -> sign(method, scenario(column, row) + inner))))));
        }
        // Where the two traits are equal and the invader is then neutral, swapping them swaps the two species.
        List<String> pairwise = byMethod.keySet().stream()
                .filter(method -> plane.columns().equals(plane.rows())
                        && IntStream.range(0, plane.rows().size())
                                        .filter(step -> sign(method, scenario(step, step)) == Chart.Answer.PARTLY)
                                        .count()
                                > 0.7 * plane.rows().size())
                .toList();
        Section signs = section(
                pairwise.isEmpty() ? "Where it invades" : "Pairwise invasibility",
                "Each cell has the sign of the growth of " + Sentences.listed(List.copyOf(invaders)) + " when rare."
                        + (byMethod.values().stream()
                                        .flatMap(each -> each.values().stream())
                                        .anyMatch(each -> each.error > 0)
                                ? " A simulation counts as neutral within two standard errors of 0."
                                : ""),
                method -> plane.regions(
                        method,
                        List.of("invades", "neutral", "dies out"),
                        (column, row) -> sign(method, scenario(column, row))));
        List<Chart.Regions> mutual = pairwise.stream()
                .map(method -> plane.regions(
                        method,
                        List.of("both invade", "one invades", "neither"),
                        (column, row) -> together(
                                Stream.of(sign(method, scenario(column, row)), sign(method, scenario(row, column))))))
                .toList();
        String caption =
                "This sets the plot above against its mirror image. Two types coexist where each can invade the other, provided that they differ in nothing but this trait.";
        return List.of(signs, Section.ofCharts("Regions of coexistence", caption, mutual));
    }

    private Section section(String title, String caption, Function<String, Chart> chart) {
        return Section.ofCharts(
                title, caption, byMethod.keySet().stream().map(chart).toList());
    }

    private int scenario(int column, int row) {
        return column * scenarios.stride(0) + row * scenarios.stride(1);
    }

    private Chart.Answer sign(String method, int scenario) {
        Growth growth = growth(method, scenario);
        // The stored results of release 1.2 have no verdict.
        boolean isUnclear = growth.invades.equals("unclear") || Math.abs(growth.rate) <= 2 * growth.error;
        return Double.isNaN(growth.rate)
                ? Chart.Answer.UNKNOWN
                : isUnclear ? Chart.Answer.PARTLY : growth.rate > 0 ? Chart.Answer.YES : Chart.Answer.NO;
    }

    private static Chart.Answer together(Stream<Chart.Answer> signs) {
        List<Chart.Answer> all = signs.toList();
        int invading = Collections.frequency(all, Chart.Answer.YES);
        return all.contains(Chart.Answer.UNKNOWN)
                ? Chart.Answer.UNKNOWN
                : invading == all.size() ? Chart.Answer.YES : invading > 0 ? Chart.Answer.PARTLY : Chart.Answer.NO;
    }
}
