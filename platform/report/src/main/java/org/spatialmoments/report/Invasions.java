package org.spatialmoments.report;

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
import org.spatialmoments.api.Schema;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.tree.Node;
import org.spatialmoments.platform.tree.Scalars;

/** Draws growth when rare under a sweep: a line along one axis, and over two its sign, which is a pairwise invasibility plot. */
final class Invasions {
    // At their usual tolerance, equations can't tell a growth from 0 that changes a family by less than this share.
    private static final double NEUTRAL = 1e-3;

    private record Growth(double rate, double error) {
        static final Growth UNKNOWN = new Growth(Double.NaN, Double.NaN);
    }

    private final Scenarios scenarios;
    private final Palette palette;
    private final Wording wording;
    private final double duration;
    private final Map<String, Map<Integer, Growth>> byMethod = new LinkedHashMap<>();
    private final Set<String> invaders = new LinkedHashSet<>();

    Invasions(Results results, Scenarios scenarios, Palette palette, Wording wording) {
        this.scenarios = scenarios;
        this.palette = palette;
        this.wording = wording;
        duration = Scalars.number(results.record()
                        .get("manifest")
                        .get("analyse")
                        .get("invasion")
                        .get("for"))
                .map(Number::doubleValue)
                .orElse(1.0);
        results.forEach(Schema.INVASION, row -> {
            invaders.add(row.text("species"));
            byMethod.computeIfAbsent(row.method(), any -> new HashMap<>())
                    .put(scenarios.indexOf(row), new Growth(row.number("growth"), row.number("se")));
        });
    }

    private Growth growth(String method, int scenario) {
        return byMethod.get(method).getOrDefault(scenario, Growth.UNKNOWN);
    }

    List<Page.Section> sections() {
        if (byMethod.isEmpty()) {
            return List.of();
        }
        if (scenarios.isNumericLine()) {
            Stream<Node> lines = byMethod.keySet().stream()
                    .map(method -> scenarios
                            .line(scenario -> growth(method, scenario).rate, scenario -> growth(method, scenario).error)
                            .series(method, palette.of(method), false));
            Node zero = scenarios
                    .line(scenario -> 0, scenario -> Double.NaN)
                    .series("no growth", Palette.REFERENCE, false)
                    .with("reference", Line.TRUE);
            Node chart = scenarios.chart(
                    Wording.listed(List.copyOf(invaders)),
                    wording.axis("", "growth"),
                    Stream.concat(lines, Stream.of(zero)));
            return List.of(Page.Section.ofCharts(
                    "Growth when rare", List.of("The species invades where its growth is above 0."), List.of(chart)));
        }
        return Regions.ofSweep(scenarios).map(this::maps).orElse(List.of());
    }

    private List<Page.Section> maps(Regions regions) {
        if (scenarios.axes().size() > 2) {
            return List.of(section(
                    invaders.size() > 1 ? "Regions of coexistence" : "Where it invades",
                    "Each cell sums up " + scenarios.stride(1) + " scenarios, with "
                            + Wording.listed(List.copyOf(invaders)) + " as the invader."
                            + (invaders.size() > 1 ? " Species coexist where each can invade the others." : ""),
                    method -> regions.chart(
                            method,
                            List.of("all invade", "some invade", "none invades"),
                            (column, row) -> together(IntStream.range(0, scenarios.stride(1))
                                    .map(inner -> sign(method, scenario(column, row) + inner))))));
        }
        // Where the two traits are equal and the invader is then neutral, swapping them swaps the two species.
        List<String> pairwise = byMethod.keySet().stream()
                .filter(method -> regions.columns().equals(regions.rows())
                        && IntStream.range(0, regions.rows().size())
                                        .filter(step -> sign(method, scenario(step, step)) == Regions.PARTLY)
                                        .count()
                                > 0.7 * regions.rows().size())
                .toList();
        Page.Section signs = section(
                pairwise.isEmpty() ? "Where it invades" : "Pairwise invasibility",
                "Each cell has the sign of the growth of " + Wording.listed(List.copyOf(invaders)) + " when rare."
                        + (byMethod.values().stream()
                                        .flatMap(each -> each.values().stream())
                                        .anyMatch(each -> each.error > 0)
                                ? " A simulation counts as neutral within two standard errors of 0."
                                : ""),
                method -> regions.chart(
                        method,
                        List.of("invades", "neutral", "dies out"),
                        (column, row) -> sign(method, scenario(column, row))));
        List<Node> mutual = pairwise.stream()
                .map(method -> regions.chart(
                        method,
                        List.of("both invade", "one invades", "neither"),
                        (column, row) -> together(IntStream.of(
                                sign(method, scenario(column, row)), sign(method, scenario(row, column))))))
                .toList();
        String caption =
                "This sets the plot above against its mirror image. Two types coexist where each can invade the other, provided that they differ in nothing but this trait.";
        return List.of(
                signs,
                Page.Section.ofCharts(
                        "Regions of coexistence", mutual.isEmpty() ? List.of() : List.of(caption), mutual));
    }

    private Page.Section section(String title, String caption, Function<String, Node> chart) {
        return Page.Section.ofCharts(
                title, List.of(caption), byMethod.keySet().stream().map(chart).toList());
    }

    private int scenario(int column, int row) {
        return column * scenarios.stride(0) + row * scenarios.stride(1);
    }

    private int sign(String method, int scenario) {
        Growth growth = growth(method, scenario);
        double doubt = Double.isNaN(growth.error) ? NEUTRAL / duration : 2 * growth.error;
        return Double.isNaN(growth.rate)
                ? Regions.UNKNOWN
                : growth.rate > doubt ? Regions.YES : growth.rate < -doubt ? Regions.NO : Regions.PARTLY;
    }

    private static int together(IntStream signs) {
        List<Integer> all = signs.boxed().toList();
        int invading = Collections.frequency(all, Regions.YES);
        return all.contains(Regions.UNKNOWN)
                ? Regions.UNKNOWN
                : invading == all.size() ? Regions.YES : invading > 0 ? Regions.PARTLY : Regions.NO;
    }
}
