package org.spatialmoments.platform.sheets;

import java.util.ArrayList;
import java.util.List;
import org.spatialmoments.platform.text.BadInput;

/** Reads a table of two columns of numbers, with or without a header. */
public final class CurveFile {
    private static final Wanted TWO_NUMBERS = new Wanted(2, cells -> false);

    private CurveFile() {}

    public static List<double[]> read(String name, byte[] bytes, Reading reading, Remarks remarks) {
        Sheet sheet = Sheet.of(name, bytes, TWO_NUMBERS, reading, remarks);
        Header header = Header.of(sheet, TWO_NUMBERS, reading, remarks);
        List<Integer> columns = header.numeric(2);
        if (columns.size() != 2) {
            throw new BadInput(name + ": needs exactly two columns of numbers, and has " + columns.size());
        }
        // Distance comes first, unless the header says otherwise.
        if (header.headings(columns.get(1)).stream()
                .anyMatch(heading -> heading.matches("(?i)(r|dist(ance)?|radius)\\b.*"))) {
            columns = List.of(columns.get(1), columns.get(0));
        }
        var rows = new ArrayList<double[]>();
        long incomplete = new NumberColumns(sheet, header, columns)
                .read(row -> true, (row, numbers) -> rows.add(numbers.clone()), remarks);
        if (incomplete > 0) {
            throw new BadInput(name + ": " + incomplete + " rows lack one of their two numbers");
        }
        return rows;
    }
}
