package org.spatialmoments.patterns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Texts;
import org.spatialmoments.api.findings.Finding;
import org.spatialmoments.api.findings.Grid;
import org.spatialmoments.api.findings.ResultTables;

/** Says whether a mapped pattern is clustered or regular, and at which distances: by a global envelope test if one was made. */
record PatternVerdict(ResultTables results) {
    private static final String ENVELOPE = "global-envelope";
    private static final String TEST = "envelope-test";
    private static final int MOST_DESCRIBED = 6;

    Optional<Finding> finding() {
        List<ResultTables.Row> whole = wholePattern();
        return aboutTenOf(whole).map(grid -> {
            List<String> sentences = sentences(whole);
            return new Finding(
                    sentences, List.of(), List.of(String.join("\n", sentences), grid.text()), Set.of(), true);
        });
    }

    /** The rows of the estimates for all species and patterns together, which come first. */
    private List<ResultTables.Row> wholePattern() {
        List<String> labels = Stream.concat(Stream.of("from", "to"), results.series(Schema.ESTIMATES.name()).stream())
                .toList();
        var rows = new ArrayList<ResultTables.Row>();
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

    private static Optional<Grid> aboutTenOf(List<ResultTables.Row> rows) {
        List<String> columns = List.of("r", "k", "l", "g");
        int stride = 1 + (rows.size() - 1) / 10;
        var cells = new ArrayList<List<String>>();
        for (int i = stride - 1; i < rows.size(); i += stride) {
            cells.add(
                    columns.stream().map(rows.get(i)::number).map(Grid::number).toList());
        }
        return cells.isEmpty() ? Optional.empty() : Optional.of(new Grid(columns, cells));
    }

    /** The whole pattern comes first, and then the commonest species. */
    private List<String> sentences(List<ResultTables.Row> whole) {
        List<String> patterns = results.series(Schema.ESTIMATES.name());
        var bySpecies = new LinkedHashMap<String, List<ResultTables.Row>>();
        results.forEach(Schema.ESTIMATES.name(), row -> {
            if (row.text("from").equals(row.text("to"))
                    && !row.text("from").equals(whole.get(0).text("from"))
                    && patterns.stream().allMatch(column -> row.text(column).isEmpty())) {
                bySpecies
                        .computeIfAbsent(row.text("from"), any -> new ArrayList<>())
                        .add(row);
            }
        });
        var sentences = new ArrayList<String>();
        describe(bySpecies.size() > 1 ? "Over all species, the pattern" : "The pattern", whole)
                .ifPresent(sentences::add);
        bySpecies.values().stream()
                .filter(rows -> bySpecies.size() > 1)
                .sorted(Comparator.comparingDouble(rows -> -rows.get(0).number("points")))
                .limit(MOST_DESCRIBED)
                .forEach(rows -> describe(
                                "The pattern of " + Texts.quoted(rows.get(0).text("from")), rows)
                        .ifPresent(sentences::add));
        if (bySpecies.size() > MOST_DESCRIBED) {
            sentences.add("estimates.csv has the " + (bySpecies.size() - MOST_DESCRIBED) + " rarer species too.");
        }
        if (!sentences.isEmpty() && ownRows(TEST, whole.get(0).text("from")).isEmpty()) {
            sentences.add("Only a test can tell such departures from chance: add --estimator envelope.");
        }
        return sentences;
    }

    private List<ResultTables.Row> ownRows(String table, String species) {
        return results.rows(
                table, row -> row.text("from").equals(species) && row.text("to").equals(species));
    }

    private Optional<String> describe(String subject, List<ResultTables.Row> estimates) {
        String species = estimates.get(0).text("from");
        List<ResultTables.Row> tests = ownRows(TEST, species);
        // Several patterns have a test each, and no common verdict.
        Optional<String> verdict = tests.size() == 1 && tests.get(0).number("p") > 0
                ? Optional.of(tested(tests.get(0), ownRows(ENVELOPE, species)))
                : untested(estimates);
        return verdict.map(text -> subject + " " + text + ".");
    }

    private String tested(ResultTables.Row test, List<ResultTables.Row> envelope) {
        String statistic = results.tables().stream()
                .filter(schema -> schema.name().equals(ENVELOPE))
                .findFirst()
                .orElseThrow()
                .names(Schema.Role.VALUE::equals)
                .get(0);
        List<double[]> curves = Stream.of("observed", "low", "high")
                .map(curve -> envelope.stream()
                        .filter(row -> row.text("curve").equals(curve))
                        .mapToDouble(row -> row.number(statistic))
                        .toArray())
                .toList();
        List<ResultTables.Row> places = envelope.stream()
                .filter(row -> row.text("curve").equals("observed"))
                .toList();
        List<String> departures = Stream.of(
                        distances(places, at -> curves.get(0)[at] > curves.get(2)[at])
                                .map(where -> "clustered " + where),
                        distances(places, at -> curves.get(0)[at] < curves.get(1)[at])
                                .map(where -> "regular " + where))
                .flatMap(Optional::stream)
                .toList();
        String evidence =
                " (p = " + Numbers.rounded(test.number("p"), 2) + ", against " + test.text("null-model") + ")";
        if (test.number("p") > 0.05) {
            return "is neither clustered nor regular, as far as the test can tell" + evidence;
        }
        return (departures.isEmpty()
                        ? "departs from its null model, at no distance in particular"
                        : "is " + String.join(", and ", departures))
                + evidence;
    }

    /** Where L − r is at least a third as far from 0 as it ever is. The stronger departure comes first. */
    private static Optional<String> untested(List<ResultTables.Row> rows) {
        double[] gaps = rows.stream()
                .mapToDouble(row -> row.number("l") - row.number("r"))
                .toArray();
        return IntStream.range(0, gaps.length)
                .filter(at -> Math.abs(gaps[at]) > 0)
                .boxed()
                .max(Comparator.comparingDouble(at -> Math.abs(gaps[at])))
                .map(peak -> "looks " + (gaps[peak] > 0 ? "clustered " : "regular ")
                        + distances(rows, at -> gaps[at] / gaps[peak] > 1.0 / 3).orElseThrow()
                        + " (L − r reaches " + Numbers.rounded(gaps[peak], 2) + " at "
                        + Grid.number(rows.get(peak).number("r")) + ")"
                        + distances(rows, at -> gaps[at] / gaps[peak] < -1.0 / 3)
                                .map(where -> ", but " + (gaps[peak] > 0 ? "regular " : "clustered ") + where)
                                .orElse(""));
    }

    private static Optional<String> distances(List<ResultTables.Row> rows, IntPredicate holds) {
        int[] found = IntStream.range(0, rows.size()).filter(holds).toArray();
        if (found.length == 0) {
            return Optional.empty();
        }
        String first = Grid.number(rows.get(found[0]).number("r"));
        int last = found[found.length - 1];
        return Optional.of(
                found.length == 1
                        ? "at distance " + first
                        : (last - found[0] < found.length ? "at" : "at some") + " distances from " + first + " to "
                                + Grid.number(rows.get(last).number("r")));
    }
}
