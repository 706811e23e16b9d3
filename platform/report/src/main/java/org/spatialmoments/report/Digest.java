package org.spatialmoments.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Texts;
import org.spatialmoments.platform.results.Results;

/** The gist of some results, for a terminal. */
public final class Digest {
    private Digest() {}

    public static String of(Results results) {
        var scenarios = new Scenarios(results);
        var finalStates = new FinalStates(results, scenarios);
        var parts = new ArrayList<String>();
        var grids = new ResultGrids(results, scenarios, new Wording(results, scenarios));
        String level = lines(Opening.ofIntervals(results).stream().toList()).orElse("");
        grids.of(Schema.FIT).ifPresent(grid -> parts.add(grid.text() + level));
        if (!results.methods().isEmpty()) {
            var ranking = new Ranking(finalStates);
            ranking.grids().forEach(grid -> parts.add(grid.text()));
            lines(ranking.remarks()).ifPresent(parts::add);
        }
        results.tables().stream()
                .filter(schema -> ResultGrids.ANSWERS.contains(schema) || Page.judgesAFit(schema))
                .forEach(schema -> parts.add(grids.of(schema)
                        .map(grid -> schema.name() + ":\n" + grid.text())
                        .orElse("")));
        parts.removeIf(String::isEmpty);
        Comparison.of(results, scenarios, finalStates)
                .flatMap(comparison -> lines(comparison.sentences()))
                .ifPresent(parts::add);
        if (results.tables().contains(Schema.AUDIT)) {
            parts.add((results.methods().isEmpty() ? grids.ofMeasures(true) : grids.ofAudits()).text());
            if (results.methods().isEmpty()) {
                new Wording(results, scenarios)
                        .caption(Schema.AUDIT.name())
                        .ifPresent(symbols -> parts.add(Texts.printable(symbols) + "\n"));
            }
        } else if (results.methods().isEmpty()) {
            lines(new PatternVerdict(results).sentences()).ifPresent(parts::add);
            aboutTenOf(wholePattern(results)).ifPresent(grid -> parts.add(grid.text()));
            for (Schema schema : results.tables()) {
                grids.of(schema).ifPresent(grid -> parts.add(schema.name() + ":\n" + grid.text()));
            }
        }
        return String.join("\n", parts);
    }

    private static Optional<String> lines(List<String> sentences) {
        return sentences.stream()
                .map(sentence -> Texts.printable(sentence) + "\n")
                .reduce(String::concat);
    }

    /** The rows of the estimates for all species and patterns together, which come first. */
    static List<Results.Row> wholePattern(Results results) {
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
        return rows;
    }

    private static Optional<Grid> aboutTenOf(List<Results.Row> rows) {
        List<String> columns = List.of("r", "k", "l", "g");
        int stride = 1 + (rows.size() - 1) / 10;
        var cells = new ArrayList<List<String>>();
        for (int i = stride - 1; i < rows.size(); i += stride) {
            cells.add(
                    columns.stream().map(rows.get(i)::number).map(Grid::number).toList());
        }
        return cells.isEmpty() ? Optional.empty() : Optional.of(new Grid(columns, cells));
    }
}
