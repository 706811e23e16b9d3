package org.spatialmoments.readers.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A merged cell is stored in its first row alone, and stands for every row that it covers. It isn't spread sideways, since what is merged
 * across columns is a title.
 */
final class MergedCells {
    /** For the line on which some begin, the last line of each by its column. */
    private final Map<Long, Map<Integer, Long>> lastLines = new HashMap<>();

    private record Open(String value, long lastLine) {}

    void add(int column, long firstLine, long lastLine) {
        if (lastLine > firstLine) {
            lastLines.computeIfAbsent(firstLine, line -> new HashMap<>()).put(column, lastLine);
        }
    }

    /** Fills the rows of one reading of the sheet, in order. */
    final class Filler {
        private final Map<Integer, Open> open = new TreeMap<>();

        List<String> filled(long line, List<String> stored) {
            open.values().removeIf(cell -> cell.lastLine < line);
            List<String> cells = open.isEmpty() ? stored : new ArrayList<>(stored);
            open.forEach((column, cell) -> {
                if (!stored.isEmpty()) {
                    cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                    cells.set(column, cell.value);
                }
            });
            lastLines.getOrDefault(line, Map.of()).forEach((column, last) -> {
                if (column < stored.size() && !stored.get(column).isEmpty()) {
                    open.put(column, new Open(stored.get(column), last));
                }
            });
            return cells;
        }
    }
}
