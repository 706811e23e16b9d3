package org.spatialmoments.platform.points;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.spatialmoments.platform.sheets.Body;
import org.spatialmoments.platform.sheets.Cells;
import org.spatialmoments.platform.sheets.Header;
import org.spatialmoments.platform.sheets.Reading;
import org.spatialmoments.platform.sheets.Remarks;
import org.spatialmoments.platform.sheets.Row;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.text.Texts;

/** The rows that the user asked for, by their values in some columns. */
final class Selection implements Predicate<Row> {
    private static final int MOST_OFFERED = 1000;

    private final Map<Integer, Set<String>> kept = new LinkedHashMap<>();

    /** Reads the table once for each column, to learn how it spells the values. */
    Selection(String file, Header header, Body body, Reading reading, Remarks remarks) {
        String place = file + ": " + reading.typed("where");
        reading.where().forEach((name, values) -> {
            int column = header.column(name, place);
            var present = new LinkedHashSet<String>();
            body.read(
                    row -> {
                        String cell = row.cell(column);
                        if (present.size() < MOST_OFFERED || values.stream().anyMatch(value -> isAlike(value, cell))) {
                            present.add(cell);
                        }
                        return true;
                    },
                    new Remarks());
            for (String value : values) {
                kept.computeIfAbsent(column, key -> new HashSet<>()).addAll(spellings(value, present, name, place));
            }
            List<String> missed = present.stream()
                    .filter(cell ->
                            !kept.get(column).contains(cell) && values.stream().anyMatch(value -> isAlike(value, cell)))
                    .map(Texts::quoted)
                    .toList();
            if (!missed.isEmpty()) {
                remarks.warn("rows whose " + name + " is spelt " + Remarks.listed(missed)
                        + " were left out. Name each spelling that is wanted");
            }
        });
    }

    /** The value itself if the file has it, since plots 1.1 and 1.10 may differ; else those that are alike. */
    private static List<String> spellings(String value, Set<String> present, String column, String place) {
        List<String> same = present.stream()
                .filter(cell -> Cells.composed(cell).equals(Cells.composed(value)))
                .toList();
        List<String> found = same.isEmpty()
                ? present.stream().filter(cell -> isAlike(value, cell)).toList()
                : same;
        if (found.isEmpty()) {
            throw new BadInput(place + ": no row has " + Texts.quoted(value) + " as its " + column + ". The values are "
                    + Remarks.listed(present.stream().map(Texts::quoted).toList()));
        }
        return found;
    }

    private static boolean isAlike(String value, String cell) {
        return Cells.composed(value).equalsIgnoreCase(Cells.composed(cell))
                || Cells.number(value) == Cells.number(cell);
    }

    Set<Integer> columns() {
        return kept.keySet();
    }

    @Override
    public boolean test(Row row) {
        for (Map.Entry<Integer, Set<String>> column : kept.entrySet()) {
            if (!column.getValue().contains(row.cell(column.getKey()))) {
                return false;
            }
        }
        return true;
    }
}
