package org.spatialmoments.platform.points;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** Notices a file that holds several patterns, such as replicates or censuses, whose points would be taken as neighbours. */
final class Pooling {
    private final Header header;
    private final List<Integer> columns;
    private final Map<Integer, String> firstValues = new HashMap<>();
    private final SortedSet<Integer> varying = new TreeSet<>();

    Pooling(Header header, List<Integer> columns) {
        this.header = header;
        this.columns = columns;
    }

    void see(Sheet.Row row) {
        for (int column : columns) {
            String cell = row.cell(column);
            if (!Cells.isMissing(cell)
                    && !firstValues.computeIfAbsent(column, unused -> cell).equals(cell)) {
                varying.add(column);
            }
        }
    }

    List<String> warnings() {
        return varying.stream()
                .map(column -> "the rows differ in " + header.describe(column)
                        + ", yet are all taken as one pattern. If they are several, split the file")
                .toList();
    }
}
