package org.spatialmoments.platform.results;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Table;

/** Warnings, of which those that differ only in their numbers, as across a sweep, count as one. */
public final class Warnings {
    private static final int MOST = 30;

    private record First(String text, String point, int others) {}

    private final Map<String, First> kinds = new LinkedHashMap<>();

    /** Adds a warning, with the point of a sweep at which it arose, if any. */
    public void add(String warning, String point) {
        int split = warning.indexOf(": ") + 1;
        String kind = warning.substring(0, split) + warning.substring(split).replaceAll("\\d[\\d.e-]*", "");
        if (kinds.containsKey(kind) || kinds.size() < MOST) {
            kinds.merge(
                    kind,
                    new First(warning, point, 0),
                    (first, later) -> new First(first.text, first.point, first.others + 1));
        }
    }

    public List<String> texts() {
        return kinds.values().stream()
                .map(first -> {
                    if (first.point.isEmpty()) {
                        return first.text + (first.others > 0 ? " (and " + first.others + " more like it)" : "");
                    }
                    String others = first.others == 1 ? "1 more scenario" : first.others + " more scenarios";
                    return first.text + " (at " + first.point + (first.others > 0 ? "; and the like in " + others : "")
                            + ")";
                })
                .toList();
    }

    /** A warning for each table in which an estimator has given no number for a value. */
    public static List<String> ofGaps(List<Table> tables) {
        return tables.stream()
                .filter(Warnings::hasGaps)
                .map(table -> "some cells of " + table.schema().name()
                        + ".csv are empty, since its estimator gave no finite number for them")
                .distinct()
                .toList();
    }

    private static boolean hasGaps(Table table) {
        List<String> numbers = table.schema().names(role -> !role.isText());
        int[] values = table.schema().names(Schema.Role.VALUE::equals).stream()
                .mapToInt(numbers::indexOf)
                .toArray();
        // In time, a later value may follow from the first, as a speed does, and rightly lack a row.
        int judged = Math.min(values.length, numbers.contains("time") ? 1 : values.length);
        // A table with no axis is a summary, and its rows may give only what is known.
        boolean isSummary = table.schema().names(Schema.Role.COORDINATE::equals).isEmpty();
        return table.rows().stream()
                .mapToLong(row -> Arrays.stream(values, 0, judged)
                        .filter(at -> !Double.isFinite(row.numbers()[at]))
                        .count())
                .anyMatch(gaps -> gaps > 0 && (!isSummary || gaps == judged));
    }
}
