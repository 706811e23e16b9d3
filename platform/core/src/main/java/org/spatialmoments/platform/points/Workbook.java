package org.spatialmoments.platform.points;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.spatialmoments.platform.text.BadInput;

/** The rows of an .xlsx file. */
final class Workbook {
    private Workbook() {}

    /** Reads the first sheet that has a row of numbers, since a cover sheet often comes before the data. */
    static void read(byte[] bytes, int numbers, Predicate<Sheet.Row> reader) throws IOException {
        try (var book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
                var found = new AtomicBoolean();
                rows(sheet, row -> {
                    found.set(row.numbers() >= numbers);
                    return !found.get();
                });
                if (found.get()) {
                    rows(sheet, reader);
                    return;
                }
            }
        } catch (BadInput mistake) {
            throw mistake;
        } catch (RuntimeException e) {
            throw new IOException("it is no readable .xlsx workbook (" + e.getMessage() + ")", e);
        }
    }

    private static void rows(org.dhatim.fastexcel.reader.Sheet sheet, Predicate<Sheet.Row> reader) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                if (!Sheet.offer(
                        row.getRowNum(),
                        row.stream().map(Workbook::text).collect(Collectors.toCollection(ArrayList::new)),
                        reader)) {
                    return;
                }
            }
        }
    }

    private static String text(Cell cell) {
        if (cell == null) {
            return "";
        }
        return cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getText();
    }
}
