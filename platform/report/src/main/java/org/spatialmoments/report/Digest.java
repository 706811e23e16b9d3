package org.spatialmoments.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Schema;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.text.Texts;

/** The gist of some results, for a terminal. */
public final class Digest {
    private Digest() {}

    public static String of(Results results) {
        var scenarios = new Scenarios(results);
        var endings = new Endings(results, scenarios);
        var parts = new ArrayList<String>();
        if (!results.methods().isEmpty()) {
            new Ranking(endings).grids().forEach(grid -> parts.add(grid.text()));
        }
        Comparison.of(results, scenarios, endings)
                .ifPresent(comparison -> parts.add(comparison.sentences().stream()
                        .map(Texts::printable)
                        .collect(Collectors.joining("\n", "", "\n"))));
        if (results.tables().contains(Schema.AUDIT)) {
            parts.add(
                    results.methods().isEmpty()
                            ? ResultGrids.of(results, Schema.AUDIT)
                                    .orElseThrow()
                                    .text()
                            : ResultGrids.ofAudits(results).text());
        }
        wholePattern(results).ifPresent(grid -> parts.add(grid.text()));
        return String.join("\n", parts);
    }

    /** About ten rows of the estimates for all species and patterns together, which come first. */
    private static Optional<Grid> wholePattern(Results results) {
        List<String> columns = List.of("r", "k", "l", "g");
        List<String> labels = Stream.concat(Stream.of("from", "to"), Curves.series(results, Schema.ESTIMATES).stream())
                .toList();
        var rows = new ArrayList<Results.Row>();
        results.forEach(Schema.ESTIMATES.name(), row -> {
            if (rows.isEmpty()
                    || labels.stream()
                            .allMatch(column ->
                                    row.text(column).equals(rows.get(0).text(column)))) {
                rows.add(row);
            }
        });
        int stride = 1 + (rows.size() - 1) / 10;
        return Optional.of(new Grid(
                        columns,
                        IntStream.range(0, rows.size())
                                .filter(i -> (i + 1) % stride == 0)
                                .mapToObj(i -> columns.stream()
                                        .map(column -> Grid.number(rows.get(i).number(column)))
                                        .toList())
                                .toList()))
                .filter(grid -> !grid.rows().isEmpty());
    }
}
