package org.spatialmoments.readers.sheets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.spatialmoments.api.Remarks;

/**
 * How well a separator splits the first rows of a text: whether they agree with each other and with a header.
 *
 * @param data the rows that hold enough numbers
 * @param headed whether a row above them has as many cells as they do
 */
record SeparatorGuess(Separator separator, List<Row> data, boolean headed, long score) {
    private static final int KNOWN_HEADER = 6;
    private static final int HEADER = 4;
    private static final Pattern SIGN = Pattern.compile("[\t;|,]");
    private static final Pattern SPACED = Pattern.compile("\\h+");

    /** The best separator, with a warning if only a header could tell it from another, and there is none. */
    static Separator best(String text, Wanted wanted, Reading reading, Remarks remarks) {
        List<SeparatorGuess> guesses = Separator.USUAL.stream()
                .map(separator -> of(separator, separator.split(text).sample(), wanted))
                .sorted(Comparator.comparingLong(guess -> -guess.score))
                .toList();
        SeparatorGuess best = guesses.get(0);
        guesses.stream()
                .filter(best::isInDoubtBeside)
                .findFirst()
                .ifPresent(other -> remarks.warn("the separator was taken to be " + best.separator.name()
                        + ", but " + other.separator.name() + " would fit too, and give other columns. Choose with "
                        + reading.advice(Reading.Choice.SEPARATOR)));
        return best.separator;
    }

    private boolean isInDoubtBeside(SeparatorGuess other) {
        // Whoever separates by tabs keeps spaces for text.
        boolean rival = other.separator.equals(Separator.TAB)
                ? other.data.size() == data.size()
                : other.score == score && !separator.equals(Separator.TAB);
        return rival && !headed && !data.isEmpty() && !other.data.equals(data);
    }

    private static SeparatorGuess of(Separator separator, List<Row> rows, Wanted wanted) {
        int width = wanted.width(rows);
        List<Row> data = rows.stream().filter(wanted::isData).toList();
        List<Row> agreeing = data.stream().filter(row -> row.size() == width).toList();
        long torn = data.stream()
                .filter(row -> row.cells().stream().anyMatch(SeparatorGuess::isTorn))
                .count();
        int widest = data.stream().mapToInt(Row::size).reduce(0, Math::max);
        int header = rows.stream()
                .takeWhile(row ->
                        agreeing.isEmpty() || row.line() <= agreeing.get(0).line())
                .mapToInt(row -> headerFit(row.asHeader(width), width, separator.isBlank() ? width : widest, wanted))
                .reduce(0, Math::max);
        long score = 3L * data.size() + (1L + header) * agreeing.size() - 2 * torn;
        // A header that all rows agree with leaves no doubt, and then the usual order of preference holds.
        boolean regular = data.stream().dropWhile(row -> row.size() != width).allMatch(row -> row.size() <= width);
        boolean cleanTabs = torn == 0 && agreeing.size() == data.size() && separator.equals(Separator.TAB);
        if (regular && !agreeing.isEmpty() && (header == KNOWN_HEADER || (header == HEADER && cleanTabs))) {
            return new SeparatorGuess(separator, data, true, Long.MAX_VALUE - (KNOWN_HEADER - header));
        }
        // Where no separator finds numbers, one that at least splits the rows gives the clearest error.
        long split =
                data.isEmpty() ? rows.stream().filter(row -> row.size() > 1).count() : 0;
        return new SeparatorGuess(separator, data, header > 0, score * Scan.SAMPLE + split);
    }

    /** What a row adds to each row's score, as the header of rows that are usually and at most so wide. */
    private static int headerFit(Row row, int width, int widest, Wanted wanted) {
        boolean known = wanted.isHeader().test(row.cells());
        if (!known && wanted.numbersIn(row) >= wanted.numbers()) {
            return 0;
        }
        if (row.size() == width || row.size() == widest || (known && row.filled() == width)) {
            return (known ? KNOWN_HEADER : HEADER) - (width == 1 ? 1 : 0);
        }
        // R's write.table gives the row names no heading, and some programs end each row of data with a separator.
        return row.size() == width - 1 && known ? 3 : 0;
    }

    /** Whether a cell looks like several that another separator should have parted, as "a.tif,1,8.98" and "5 2" do. */
    private static boolean isTorn(String cell) {
        if (cell.isEmpty() || Cells.isNumber(cell)) {
            return false;
        }
        return SIGN.matcher(cell).find()
                ? Arrays.stream(SIGN.split(cell, -1)).anyMatch(piece -> piece.isEmpty() || Cells.isNumber(piece))
                : SPACED.splitAsStream(cell).allMatch(Cells::isNumber);
    }
}
