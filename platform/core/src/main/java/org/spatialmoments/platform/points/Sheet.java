package org.spatialmoments.platform.points;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.text.Failure;
import org.spatialmoments.platform.text.Texts;

/** The rows of a text file or spreadsheet, however it separates its cells. Empty rows and comments are left out. */
final class Sheet {
    private static final int SAMPLE = 500;
    // In order of preference: a comma may be a decimal sign, and a space may stand inside a name.
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ' ', ',');

    /** A row with its line number and trimmed cells. */
    record Row(long line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        long numbers() {
            return cells.stream().filter(Cells::isNumber).count();
        }
    }

    /** Passes rows to a reader until it returns false. */
    @FunctionalInterface
    private interface Scan {
        void run(Predicate<Row> reader) throws IOException;
    }

    private final String name;
    private final Scan scan;

    private Sheet(String name, Scan scan) {
        this.name = name;
        this.scan = scan;
    }

    /** Finds the separator under which most rows hold so many numbers. */
    static Sheet of(String name, byte[] bytes, int numbers) {
        if (Texts.startsWith(bytes, 'P', 'K', 3, 4)) {
            return new Sheet(name, reader -> Workbook.read(bytes, numbers, reader));
        }
        if (Texts.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new BadInput(name + ": this is an old or encrypted Excel file. Save it as .xlsx or .csv");
        }
        String text = Texts.decode(name, bytes);
        Sheet best = null;
        long bestScore = -1;
        for (char separator : SEPARATORS) {
            var sheet = new Sheet(name, reader -> {
                if (separator == ' ') {
                    spaced(text, reader);
                } else {
                    separated(text, separator, reader);
                }
            });
            long score = sheet.score(numbers);
            if (score > bestScore) {
                best = sheet;
                bestScore = score;
            }
        }
        return best;
    }

    private long score(int numbers) {
        var rows = new ArrayList<Row>();
        try {
            scan.run(row -> rows.add(row) && rows.size() < SAMPLE);
        } catch (IOException | UncheckedIOException brokenQuote) {
            // The rows before the fault still tell. If this separator wins, reading the whole file reports the fault.
            return score(rows, numbers);
        }
        return score(rows, numbers);
    }

    private static long score(List<Row> rows, int numbers) {
        // Where no separator finds numbers, one that at least splits the rows gives the clearest error.
        return rows.stream()
                .mapToLong(
                        row -> row.numbers() >= numbers ? SAMPLE : row.cells().size() > 1 ? 1 : 0)
                .sum();
    }

    String name() {
        return name;
    }

    List<Row> sample() {
        var rows = new ArrayList<Row>();
        read(row -> rows.add(row) && rows.size() < SAMPLE);
        return rows;
    }

    void read(Predicate<Row> reader) {
        try {
            scan.run(reader);
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(name + ": can't be read as a table: " + Failure.explain(e));
        }
    }

    /** Passes on a row unless it is empty or a comment, and returns whether to go on. */
    static boolean offer(long line, List<String> cells, Predicate<Row> reader) {
        boolean empty = true;
        for (int i = 0; i < cells.size(); i++) {
            cells.set(i, Cells.trim(cells.get(i)));
            empty &= cells.get(i).isEmpty();
        }
        var row = new Row(line, cells);
        // A comment is told from a row whose first cell is a tag such as #12, or a spreadsheet's #N/A.
        boolean comment = !empty
                && cells.get(0).startsWith("#")
                && (cells.size() == 1
                        || cells.get(0).length() == 1
                        || cells.get(0).charAt(1) == ' ');
        return empty || comment || reader.test(row);
    }

    private static void separated(String text, char separator, Predicate<Row> reader) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            long line = 1;
            for (CSVRecord record : parser) {
                if (!offer(line, Arrays.asList(record.values()), reader)) {
                    return;
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        }
    }

    private static void spaced(String text, Predicate<Row> reader) {
        Pattern word = Pattern.compile("\"([^\"]*+)\"(?=\\h|$)|(\\H++)");
        long line = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            var cells = new ArrayList<String>();
            for (Matcher found = word.matcher(lines.next()); found.find(); ) {
                cells.add(found.group(found.start(1) >= 0 ? 1 : 2));
            }
            if (!offer(++line, cells, reader)) {
                return;
            }
        }
    }
}
