package org.spatialmoments.readers.sheets;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The table that is being looked for.
 *
 * @param numbers how many numbers a row of it holds, at least
 * @param withInstants whether dates and clock times count as numbers
 * @param isHeader whether some cells are surely its headings
 */
public record Wanted(int numbers, boolean withInstants, Predicate<List<String>> isHeader) {
    public Wanted(int numbers, Predicate<List<String>> isHeader) {
        this(numbers, false, isHeader);
    }

    long numbersIn(Row row) {
        return row.numbers()
                + Collections.frequency(row.cells(), Cells.UNCOMPUTED)
                + (withInstants
                        ? row.cells().stream().filter(Instants::isInstant).count()
                        : 0);
    }

    boolean isData(Row row) {
        return !row.isComment() && numbersIn(row) >= numbers;
    }

    /** The commonest number of cells among the rows of data; 0 if there are none. */
    int width(List<Row> rows) {
        var counts = new TreeMap<>(Map.of(0, 0));
        rows.stream().filter(this::isData).forEach(row -> counts.merge(row.size(), 1, Integer::sum));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
}
