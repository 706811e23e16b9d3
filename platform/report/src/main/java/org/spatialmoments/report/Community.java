package org.spatialmoments.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.findings.Scenarios;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.tree.Node;

/** Draws the densities of several species together. */
record Community(Results results, FinalStates finalStates, Palette palette, Wording wording) {
    /** For each scenario that is drawn, all species by one method: the simulation, if there is one. */
    List<Node> together() {
        Scenarios scenarios = finalStates.scenarios();
        String method = new Ranking(finalStates).ranked().get(0);
        var lines = new TreeMap<Integer, Map<String, Line>>();
        results.forEach(Schema.DENSITY.name(), row -> {
            if (row.method().equals(method) && scenarios.inDetail(scenarios.indexOf(row))) {
                lines.computeIfAbsent(scenarios.indexOf(row), key -> new LinkedHashMap<>())
                        .computeIfAbsent(row.text("species"), key -> new Line())
                        .add(row.number("time"), row.number("density"), row.number("se"));
            }
        });
        List<String> species = finalStates.species();
        var charts = new ArrayList<Node>();
        lines.forEach((scenario, own) -> {
            String title = ("All species, by " + method + ", " + scenarios.title(scenario)).replaceFirst(", $", "");
            Stream<Node> series = own.keySet().stream()
                    .map(name -> own.get(name).series(name, Palette.ofSpecies(species.indexOf(name)), false));
            Node.Mapping chart = Line.chart(title, wording.axis("", "time"), wording.axis("", "density"), series);
            charts.add(chart.with("fromZero", Node.literal("true")));
        });
        return charts;
    }

    /** Of two species, each scenario has two panels in a row. */
    List<Node> phasePlanes(Panels densities) {
        List<Panels.Panel> keys = List.copyOf(densities.lines.keySet());
        List<String> species = finalStates.species();
        var charts = new ArrayList<Node>();
        for (int at = 0; species.size() == 2 && at + 1 < keys.size(); at += 2) {
            Map<Panels.Source, Line> first = densities.lines.get(keys.get(at));
            Map<Panels.Source, Line> second = densities.lines.get(keys.get(at + 1));
            Stream<Node> paths = first.keySet().stream()
                    .filter(second::containsKey)
                    .map(key -> path(first.get(key), second.get(key))
                            .series(key.method(), palette.of(key.method()), false));
            String title =
                    "Phase plane " + finalStates.scenarios().title(keys.get(at).scenario());
            String axis = ": " + wording.axis("", "density");
            charts.add(Line.chart(title.strip(), species.get(0) + axis, species.get(1) + axis, paths));
        }
        return charts;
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
