package org.spatialmoments.platform.points;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spatialmoments.platform.text.BadInput;

/**
 * Where a sheet's data begins, and what its columns are called.
 *
 * @param names one for each column of the data; all empty if there is no header
 * @param data the first rows of the data
 */
record Header(boolean present, List<String> names, List<Sheet.Row> data) {
    /** The header is the first row that passes a test. Failing that, it is the row of text just above the numbers. */
    static Header of(Sheet sheet, int numbers, Predicate<List<String>> recognised) {
        List<Sheet.Row> rows = sheet.sample();
        int width = rows.stream()
                .filter(row -> row.numbers() >= numbers)
                .collect(Collectors.groupingBy(row -> row.cells().size(), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
        int first = IntStream.range(0, rows.size())
                .filter(i ->
                        rows.get(i).numbers() >= numbers && rows.get(i).cells().size() == width)
                .findFirst()
                .orElse(rows.size());
        // The last row that fits is taken, since a title above it may mention x and y too.
        int header = IntStream.range(0, Math.min(first + 1, rows.size()))
                .filter(i -> recognised.test(rows.get(i).cells()))
                .max()
                .orElse(-1);
        if (header < 0) {
            if (first == rows.size()) {
                throw new BadInput(sheet.name() + ": there is no row with " + numbers + " numbers in it");
            }
            Sheet.Row clean = rows.get(first);
            while (first > 0 && rows.get(first - 1).cells().size() > 1 && isData(rows.get(first - 1), clean)) {
                first--;
            }
            Sheet.Row above = rows.get(Math.max(0, first - 1));
            boolean isHeader = first > 0
                    && above.numbers() == 0
                    && above.cells().stream().filter(cell -> !cell.isEmpty()).count() >= Math.max(numbers, width - 1)
                    && above.cells().size() <= width;
            if (!isHeader) {
                return new Header(false, Collections.nCopies(width, ""), rows.subList(first, rows.size()));
            }
            header = first - 1;
        }
        List<Sheet.Row> data = rows.subList(header + 1, rows.size());
        var names = new ArrayList<>(rows.get(header).cells());
        // R's write.table gives the row names no heading.
        if (width == names.size() + 1
                && data.stream().allMatch(row -> row.cells().size() == width)
                && data.stream().anyMatch(row -> !row.cell(width - 1).isEmpty())
                && data.stream().map(row -> row.cell(0)).distinct().count() == data.size()) {
            names.add(0, "");
        }
        return new Header(true, names, data);
    }

    /** Whether a row above the first clean one is data too, though short or with gaps or slips. */
    private static boolean isData(Sheet.Row row, Sheet.Row clean) {
        List<String> cells = IntStream.range(0, clean.cells().size())
                .filter(column -> Cells.isNumber(clean.cell(column)))
                .mapToObj(row::cell)
                .toList();
        return row.cells().size() <= clean.cells().size()
                && (Cells.isNumber(cells.get(0))
                        || cells.stream().allMatch(Cells::isMissing)
                        || (row.cells().size() == clean.cells().size()
                                && cells.stream().anyMatch(Cells::isNumber)));
    }

    long firstLine() {
        return data.isEmpty() ? Long.MAX_VALUE : data.get(0).line();
    }

    /** A column's name, or else its number. */
    String describe(int column) {
        return names.get(column).isEmpty() ? "column " + (column + 1) : names.get(column);
    }

    /** The columns that hold mostly numbers, less one that merely counts the rows. */
    List<Integer> numeric(int wanted) {
        List<Integer> numeric = IntStream.range(0, names.size())
                .filter(column -> 2
                                * data.stream()
                                        .filter(row -> Cells.isNumber(row.cell(column)))
                                        .count()
                        > data.stream()
                                .filter(row -> !Cells.isMissing(row.cell(column)))
                                .count())
                .boxed()
                .toList();
        return numeric.size() > wanted && countsRows(numeric.get(0)) ? numeric.subList(1, numeric.size()) : numeric;
    }

    boolean countsRows(int column) {
        return (present && names.get(column).isEmpty())
                || IntStream.range(1, data.size())
                        .allMatch(i -> Cells.number(data.get(i).cell(column))
                                == Cells.number(data.get(0).cell(column)) + i);
    }
}
