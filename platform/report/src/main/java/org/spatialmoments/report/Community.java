package org.spatialmoments.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.spatialmoments.api.Schema;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.tree.Node;

/** Draws the densities of several species together. */
record Community(Results results, Endings endings, Palette palette, Wording wording) {
    /** For each scenario that is drawn, all species by one method: the simulation, if there is one. */
    List<Node> together() {
        Scenarios scenarios = endings.scenarios();
        String method = new Ranking(endings).ranked().get(0);
        var lines = new TreeMap<Integer, Map<String, Line>>();
        results.forEach(Schema.DENSITY.name(), row -> {
            if (row.method().equals(method) && scenarios.inDetail(scenarios.indexOf(row))) {
                lines.computeIfAbsent(scenarios.indexOf(row), key -> new LinkedHashMap<>())
                        .computeIfAbsent(row.text("species"), key -> new Line())
                        .add(row.number("time"), row.number("density"), row.number("se"));
            }
        });
        List<String> species = endings.species();
        return lines.entrySet().stream()
                .<Node>map(scenario -> Line.chart(
                                ("All species, by " + method + ", " + scenarios.title(scenario.getKey()))
                                        .replaceFirst(", $", ""),
                                wording.axis("", "time"),
                                wording.axis("", "density"),
                                scenario.getValue().entrySet().stream()
                                        .map(line -> line.getValue()
                                                .series(
                                                        line.getKey(),
                                                        Palette.ofSpecies(species.indexOf(line.getKey())),
                                                        false)))
                        .with("fromZero", Node.literal("true")))
                .toList();
    }

    /** Of two species, each scenario has two panels in a row. */
    List<Node> phasePlanes(Panels densities) {
        List<Panels.Panel> keys = List.copyOf(densities.lines.keySet());
        List<String> species = endings.species();
        return IntStream.range(0, species.size() == 2 ? keys.size() / 2 : 0)
                .<Node>mapToObj(pair -> {
                    Map<Panels.Source, Line> second = densities.lines.get(keys.get(2 * pair + 1));
                    return Line.chart(
                            ("Phase plane "
                                            + endings.scenarios()
                                                    .title(keys.get(2 * pair).scenario()))
                                    .strip(),
                            species.get(0) + ": " + wording.axis("", "density"),
                            species.get(1) + ": " + wording.axis("", "density"),
                            densities.lines.get(keys.get(2 * pair)).entrySet().stream()
                                    .filter(first -> second.containsKey(first.getKey()))
                                    .map(first -> path(first.getValue(), second.get(first.getKey()))
                                            .series(
                                                    first.getKey().method(),
                                                    palette.of(first.getKey().method()),
                                                    false)));
                })
                .toList();
    }

    private static Line path(Line across, Line up) {
        List<double[]> xs = across.vertices();
        List<double[]> ys = up.vertices();
        var path = new Line();
        for (int i = 0; i < Math.min(xs.size(), ys.size()); i++) {
            path.add(xs.get(i)[1], ys.get(i)[1], Double.NaN);
        }
        return path;
    }
}
