package org.spatialmoments.readers.sheets;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;

/** Finds the header among a sheet's first rows, between any titles, settings, comments and units. */
final class HeaderSearch {
    private static final Pattern UNIT = Pattern.compile(
            "(?i)|-|[(\\[].*|[kcmµμun]?m[23²³]?|px|pixels?|microns?|met(er|re)s?|ft|feet|deg\\w*|rad\\w*|[km]?g|s|years?|%");

    private final Sheet sheet;
    private final Wanted wanted;
    private final Reading reading;
    private final Remarks remarks;
    private final List<Row> rows;
    private final int width;
    // The first row of data that has the usual width; the number of rows if there is none.
    private final int firstClean;

    HeaderSearch(Sheet sheet, Wanted wanted, Reading reading, Remarks remarks) {
        this.sheet = sheet;
        this.wanted = wanted;
        this.reading = reading;
        this.remarks = remarks;
        rows = sheet.sample();
        width = wanted.width(rows);
        firstClean = cleanAfter(-1);
    }

    private int cleanAfter(int index) {
        return IntStream.range(index + 1, rows.size())
                .filter(i -> wanted.isData(rows.get(i)) && rows.get(i).size() == width)
                .findFirst()
                .orElse(rows.size());
    }

    Header find() {
        OptionalInt known = recognised(false);
        known = known.isPresent() ? known : recognised(true);
        if (known.isPresent()) {
            return headedBy(known.getAsInt());
        }
        if (firstClean == rows.size()) {
            // A fault in the file is the better explanation.
            sheet.read(row -> true);
            throw new Refusal(
                    sheet.name() + ": there is no row with " + Remarks.counted(wanted.numbers(), "number") + " in it");
        }
        int first = firstClean;
        while (first > 0 && isFlawedData(rows.get(first - 1), rows.get(firstClean))) {
            first--;
        }
        int above = first - 1;
        while (above > 0
                && (rows.get(above).cells().stream().allMatch(UNIT.asMatchPredicate())
                        || rows.get(above).isComment())
                && !rows.get(above - 1).isComment()
                && mayBeHeader(above - 1)) {
            above--;
        }
        return above >= 0 && mayBeHeader(above) ? headedBy(above) : Header.none(width, dataFrom(first));
    }

    private Row heading(int index) {
        return rows.get(index).asHeader(width);
    }

    /** Of the rows with known headings, the one with most data under it, since a title or a setting may mention them too. */
    private OptionalInt recognised(boolean inComments) {
        int[] candidates = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).isComment() == inComments
                        && (!inComments || (i < firstClean && heading(i).size() >= width))
                        && (i <= firstClean || !wanted.isData(rows.get(i)))
                        && wanted.isHeader().test(heading(i).cells()))
                .toArray();
        int best = -1;
        long most = 0;
        for (int i = 0; i < candidates.length; i++) {
            int end = i + 1 < candidates.length ? candidates[i + 1] : rows.size();
            long under = rows.subList(candidates[i] + 1, end).stream()
                    .filter(wanted::isData)
                    .count();
            if (under >= most) {
                best = candidates[i];
                most = under;
            }
        }
        int chosen = best;
        // A header may be repeated further down.
        return Arrays.stream(candidates)
                .filter(i -> rows.get(i).cells().equals(rows.get(chosen).cells()))
                .findFirst();
    }

    private boolean mayBeHeader(int index) {
        Row row = heading(index);
        return row.numbers() == 0
                && row.filled() >= Math.max(wanted.numbers(), width - 1)
                && (rows.get(index).isComment()
                        ? row.size() == width
                        : row.size() <= width || !sheet.hidesEmptyCells());
    }

    /** Whether a row above the first clean one is data too, though short or with gaps or slips. */
    private static boolean isFlawedData(Row row, Row clean) {
        List<String> cells = underNumbers(row, clean);
        return !row.isComment()
                && row.size() > 1
                && row.size() <= clean.size()
                && (Cells.isNumber(cells.get(0))
                        || cells.stream().allMatch(Cells::isMissing)
                        || (row.size() == clean.size() && cells.stream().anyMatch(Cells::isNumber)));
    }

    /** A row's cells in the columns where a clean one has numbers. */
    private static List<String> underNumbers(Row row, Row clean) {
        return IntStream.range(0, clean.size())
                .filter(column ->
                        Cells.isNumber(clean.cell(column)) || clean.cell(column).equals(Cells.UNCOMPUTED))
                .mapToObj(row::cell)
                .toList();
    }

    private Header headedBy(int main) {
        int top = main;
        while (top > 0
                && rows.get(top - 1).size() == heading(main).size()
                && rows.get(top - 1).filled() > 1
                && !rows.get(top - 1).isComment()
                && rows.get(top - 1).numbers() == 0) {
            top--;
        }
        int clean = cleanAfter(main);
        int end = main + 1;
        while (end < clean && clean < rows.size() && isMoreHeadings(rows.get(end), rows.get(clean))) {
            end++;
        }
        if (end > main + 1) {
            remarks.note("the headings take "
                    + Remarks.lines(rows.get(top).line(), rows.get(end - 1).line()));
        }
        if (firstClean < top) {
            remarks.warn("the table was taken to begin on line " + rows.get(top).line()
                    + ", and the numbers above it, from line "
                    + rows.get(firstClean).line() + ", were left out");
        }
        List<Row> data = dataFrom(end);
        int shift = hasRowNames(heading(main), data) ? 1 : 0;
        if (shift == 0) {
            checkWidth(heading(main), data);
        }
        List<Row> headings = IntStream.range(top, end)
                .filter(i -> i == main || !rows.get(i).isComment())
                .mapToObj(i -> shifted(heading(i), shift))
                .toList();
        return new Header(shifted(heading(main), shift).cells(), headings, data);
    }

    /** Whether a row has words where the data has numbers, as one of units or of further names does. */
    private static boolean isMoreHeadings(Row row, Row clean) {
        List<String> cells = underNumbers(row, clean).stream()
                .filter(cell -> !Cells.isMissing(cell))
                .toList();
        return row.isComment() || (!cells.isEmpty() && cells.stream().noneMatch(Cells::beginsLikeNumber));
    }

    private List<Row> dataFrom(int first) {
        return rows.subList(first, rows.size()).stream()
                .filter(row -> !row.isComment())
                .toList();
    }

    /** R's write.table gives the row names no heading. */
    private boolean hasRowNames(Row header, List<Row> data) {
        List<Row> full = data.stream().filter(wanted::isData).toList();
        return width == header.size() + 1
                && full.stream().allMatch(row -> row.size() == width)
                && full.stream().anyMatch(row -> !row.cell(width - 1).isEmpty())
                && full.stream().map(row -> row.cell(0)).distinct().count() == full.size()
                // A workbook's cells have their places, so there it is the last column that lacks a heading.
                && !sheet.isWorkbook();
    }

    /** Where blanks separate, a heading of two words would put the later ones over the wrong columns. */
    private void checkWidth(Row header, List<Row> data) {
        int widest =
                data.stream().filter(wanted::isData).mapToInt(Row::size).max().orElse(header.size());
        if (sheet.hidesEmptyCells() && header.size() > widest) {
            String doubt = "the header has " + header.size() + " words, and the rows " + widest + " cells";
            if (wanted.isHeader().test(header.cells().subList(0, Math.min(wanted.numbers(), header.size())))) {
                remarks.warn(doubt + ". They were matched from the left");
            } else {
                throw new Refusal(sheet.name() + ":" + header.line() + ": " + doubt
                        + ". Put a heading of several words in quotes, or name another separator with "
                        + reading.advice(Reading.Choice.SEPARATOR));
            }
        }
    }

    private static Row shifted(Row row, int columns) {
        return new Row(
                row.line(),
                Stream.concat(Collections.nCopies(columns, "").stream(), row.cells().stream())
                        .toList());
    }
}
