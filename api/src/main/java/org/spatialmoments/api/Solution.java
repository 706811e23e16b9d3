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
    /** Tables, with nothing to say. */
    public static Solution of(List<Table> tables) {
        return new Solution(tables, Optional.empty(), List.of(), "");
    }

    /** The rows of all tables with this name. */
    public List<Table.Row> rows(String table) {
        return tables.stream()
                .filter(each -> each.schema().name().equals(table))
                .flatMap(each -> each.rows().stream())
                .toList();
    }

    /** This solution, which has its note first, with the tables and warnings of another before its own. */
    public Solution after(Solution earlier) {
        Solution both = earlier.plus(this);
        return new Solution(both.tables, both.breakdown, both.warnings, plus(earlier).note);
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
