package org.spatialmoments.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Schema;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.tree.Node;

/** Draws snapshots and mapped patterns, coloured by species. */
record Maps(Results results, Scenarios scenarios) {
    private static final int MOST_MAPS = 8;
    private static final int MOST_COLOURS = 8;

    Page.Section section() {
        var maps = new LinkedHashMap<String, Map<String, List<double[]>>>();
        var species = new LinkedHashSet<String>();
        var deep = new AtomicBoolean();
        List<String> by = Curves.series(results, Schema.SNAPSHOT);
        List<String> keyColumns = Stream.of(List.of("method", "time"), by, scenarios.columns())
                .flatMap(List::stream)
                .toList();
        var titles = new HashMap<List<String>, Optional<String>>();
        results.forEach(Schema.SNAPSHOT.name(), row -> {
            var cells = new ArrayList<String>();
            for (String column : keyColumns) {
                cells.add(row.text(column));
            }
            Optional<String> found = titles.computeIfAbsent(cells, unused -> title(row, by));
            if (found.isEmpty()) {
                return;
            }
            String title = found.get();
            if (maps.size() < MOST_MAPS || maps.containsKey(title)) {
                species.add(row.text("species"));
                deep.set(!row.text("z").isEmpty());
                maps.computeIfAbsent(title, key -> new LinkedHashMap<>())
                        .computeIfAbsent(row.text("species"), key -> new ArrayList<>())
                        .add(new double[] {row.number("x"), row.number("y")});
            }
        });
        List<Node> charts = maps.entrySet().stream()
                .map(map -> chart(map.getKey(), map.getValue(), List.copyOf(species)))
                .toList();
        if (results.methods().isEmpty()) {
            int drawn = maps.values().stream()
                    .flatMap(map -> map.values().stream())
                    .mapToInt(List::size)
                    .sum();
            boolean all =
                    charts.isEmpty() || results.record().get("points").text().equals(Integer.toString(drawn));
            String note = (all ? "" : drawn + " of the points are drawn. ")
                    + (deep.get() ? "The view is along the z axis." : "");
            return Page.Section.ofCharts("Map", note.isEmpty() ? List.of() : List.of(note.strip()), charts);
        }
        String note =
                "The first replicate; of a large one, a corner." + (deep.get() ? " It is seen along the z axis." : "");
        return Page.Section.ofCharts("Snapshots", charts.isEmpty() ? List.of() : List.of(note), charts);
    }

    /** The title of a row's map, if that is one to draw. */
    private Optional<String> title(Results.Row row, List<String> by) {
        int scenario = scenarios.indexOf(row);
        return Optional.of(Stream.of(
                                results.methods().isEmpty() ? "" : row.method(),
                                by.stream()
                                        .map(column -> column + " " + row.text(column))
                                        .collect(Collectors.joining(", ")),
                                row.text("time").isEmpty() ? "" : "time " + row.text("time"),
                                scenarios.title(scenario))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", ")))
                .filter(title -> scenarios.inDetail(scenario));
    }

    private static Node chart(String title, Map<String, List<double[]>> bySpecies, List<String> species) {
        List<String> named = species.size() <= MOST_COLOURS
                ? species
                : bySpecies.keySet().stream()
                        .sorted(Comparator.comparingInt(
                                name -> -bySpecies.get(name).size()))
                        .limit(MOST_COLOURS - 1)
                        .toList();
        var byColour = new TreeMap<Integer, List<double[]>>(Comparator.reverseOrder());
        bySpecies.forEach((name, places) -> byColour.computeIfAbsent(
                        named.contains(name) ? named.indexOf(name) : named.size(), key -> new ArrayList<>())
                .addAll(places));
        List<double[]> all = bySpecies.values().stream().flatMap(List::stream).toList();
        boolean flat = Double.isNaN(all.get(0)[1]);
        DoubleSummaryStatistics xs = all.stream().mapToDouble(place -> place[0]).summaryStatistics();
        DoubleSummaryStatistics ys = (flat
                        ? DoubleStream.of(-1, byColour.firstKey() + 1)
                        : all.stream().mapToDouble(place -> place[1]))
                .summaryStatistics();
        // Enough digits to tell neighbours apart, even in coordinates as large as UTM's.
        int digits = (int) Math.min(
                12,
                4
                        + Math.log10(1
                                + Math.max(Math.abs(xs.getMax()), Math.abs(ys.getMax()))
                                        / Math.max(1e-300, xs.getMax() - xs.getMin())));
        Stream<Node> series = byColour.entrySet().stream()
                .map(group -> Node.mapping()
                        .with("name", group.getKey() < named.size() ? named.get(group.getKey()) : "all others")
                        .with("colour", group.getKey())
                        .with(
                                "points",
                                Node.list(group.getValue().stream()
                                        .map(place -> Node.literal("[" + Numbers.rounded(place[0], digits) + ","
                                                + Numbers.rounded(flat ? group.getKey() : place[1], digits) + "]")))));
        return Node.mapping()
                .with("kind", "map")
                .with("title", title)
                .with("flat", Node.literal(Boolean.toString(flat)))
                .with("series", Node.list(series))
                .with(
                        "box",
                        Node.list(DoubleStream.of(xs.getMin(), xs.getMax(), ys.getMin(), ys.getMax())
                                .mapToObj(Node::of)));
    }
}
