package org.spatialmoments.platform.points;

import java.util.ArrayList;
import java.util.List;
import org.spatialmoments.platform.text.BadInput;

/** Reads a table of two columns of numbers, with or without a header. */
public final class CurveFile {
    private CurveFile() {}

    public static List<double[]> read(String name, byte[] bytes) {
        Sheet sheet = Sheet.of(name, bytes, 2);
        Header header = Header.of(sheet, 2, cells -> false);
        List<Integer> columns = header.numeric(2);
        if (columns.size() != 2) {
            throw new BadInput(name + ": needs exactly two columns of numbers, and has " + columns.size());
        }
        // Distance comes first, unless the header says otherwise.
        if (header.names().get(columns.get(1)).matches("(?i)(r|dist(ance)?|radius)\\b.*")) {
            columns = List.of(columns.get(1), columns.get(0));
        }
        var rows = new ArrayList<double[]>();
        var reader = new NumberColumns(sheet, header, columns);
        reader.read((row, numbers) -> rows.add(numbers.clone()));
        if (reader.incomplete() > 0) {
            throw new BadInput(name + ": " + reader.incomplete() + " rows lack one of their two numbers");
        }
        return rows;
    }
}
