package org.spatialmoments.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a method found.
 *
 * @param note how it was computed, such as the resolution, in one line
 */
public record Solution(List<Table> tables, Optional<Breakdown> breakdown, List<String> warnings, String note) {
    /** The rows of all tables with this name. */
    public List<Table.Row> rows(String table) {
        return tables.stream()
                .filter(each -> each.schema().name().equals(table))
                .flatMap(each -> each.rows().stream())
                .toList();
    }

    /** This solution with the tables, warnings and note of another. */
    public Solution plus(Solution more) {
        return new Solution(
                Stream.concat(tables.stream(), more.tables.stream()).toList(),
                breakdown.or(more::breakdown),
                Stream.concat(warnings.stream(), more.warnings.stream()).toList(),
                note + (note.isEmpty() || more.note.isEmpty() ? "" : ". ") + more.note);
    }
}
