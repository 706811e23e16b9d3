package org.spatialmoments.readers;

import java.util.ArrayList;
import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.DataReader;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.readers.sheets.Header;
import org.spatialmoments.readers.sheets.NumberColumns;
import org.spatialmoments.readers.sheets.Reading;
import org.spatialmoments.readers.sheets.Sheet;
import org.spatialmoments.readers.sheets.Wanted;

/** Reads a table of two columns of numbers, with or without a header. */
@About(name = "curve-table", summary = "two columns of numbers from delimited text or xlsx")
public final class CurveTable implements DataReader.Curves {
    private static final Wanted TWO_NUMBERS = new Wanted(2, cells -> false);

    @Override
    public boolean implicit() {
        return true;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Reading.Choice.SHEET.parameter(), Reading.Choice.SEPARATOR.parameter());
    }

    @Override
    public List<double[]> read(Arguments given, DataFile file) {
        String name = file.name();
        Reading reading = Reading.of(given, file);
        Remarks remarks = file.remarks();
        Sheet sheet = Sheet.of(file, TWO_NUMBERS, reading);
        Header header = Header.of(sheet, TWO_NUMBERS, reading, remarks);
        List<Integer> columns = header.numeric(2);
        if (columns.size() != 2) {
            throw new Refusal(name + ": needs exactly two columns of numbers, and has " + columns.size());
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
            throw new Refusal(name + ": " + incomplete + " rows lack one of their two numbers");
        }
        return rows;
    }
}
