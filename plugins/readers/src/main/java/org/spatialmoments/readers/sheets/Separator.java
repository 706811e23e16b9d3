package org.spatialmoments.readers.sheets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A way to split lines of text into cells. */
record Separator(String name, char sign, Optional<Pattern> word) {
    private static final String QUOTED = "\"((?:[^\"]++|\"\")*+)\"(?=\\h|$)|'([^']*+)'(?=\\h|$)|";

    static final Separator TAB = of("tab", '\t');
    /** Any run of blanks. A unit in brackets stays with its heading. */
    static final Separator SPACE = blanks("space", "(\\H++(?: [(\\[][\\p{L}^/²³%2-3]++[)\\]](?=\\h|$))?)");
    /** Columns that are lined up by two spaces or more, and may hold single ones. */
    private static final Separator ALIGNED = blanks("aligned", "(\\H++(?: \\H++)*+)");

    /** In order of preference: a comma may be a decimal sign, and a space may stand inside a name. */
    static final List<Separator> USUAL =
            List.of(TAB, of("semicolon", ';'), of("bar", '|'), of("comma", ','), SPACE, ALIGNED);

    private static Separator of(String name, char sign) {
        return new Separator(name, sign, Optional.empty());
    }

    private static Separator blanks(String name, String word) {
        return new Separator(name, ' ', Optional.of(Pattern.compile(QUOTED + word)));
    }

    /** The separator with a name or a sign, if it can be one. */
    static Optional<Separator> named(String typed) {
        String text = typed.equals("\\t") ? "\t" : typed;
        return USUAL.stream()
                .filter(usual -> text.equalsIgnoreCase(usual.name) || text.equals(String.valueOf(usual.sign)))
                .findFirst()
                .or(() -> text.matches("[^\"\\p{Alnum}\\p{Cntrl}.]") && text.length() == 1
                        ? Optional.of(of(text, text.charAt(0)))
                        : Optional.empty());
    }

    /** Whether an empty cell leaves no trace. */
    boolean isBlank() {
        return word.isPresent();
    }

    Scan split(String text) {
        return isBlank() ? reader -> splitAtBlanks(text, reader) : reader -> splitAtSigns(text, reader);
    }

    private void splitAtSigns(String text, Predicate<Row> reader) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(sign)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            long line = 1;
            for (CSVRecord record : parser) {
                long last = parser.getCurrentLineNumber();
                if (last > line && record.stream().anyMatch(cell -> holdsRows(cell, record.size()))) {
                    throw new IOException("a quote on line " + line
                            + " isn't closed there, and swallows the rows up to line " + last);
                }
                if (!Row.offer(line, Arrays.asList(record.values()), reader)) {
                    return;
                }
                line = last + 1;
            }
        }
    }

    /** Two stray quotes make one cell of all that lies between them, which is at least a row's worth. */
    private boolean holdsRows(String cell, int width) {
        List<String> pieces = List.of(cell.split("\n|" + Pattern.quote(String.valueOf(sign)), -1));
        return cell.contains("\n")
                && cell.chars().filter(c -> c == sign).count() >= Math.max(1, width - 1)
                && pieces.stream().map(Cells::trim).anyMatch(Cells::isNumber);
    }

    private void splitAtBlanks(String text, Predicate<Row> reader) {
        long line = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            var cells = new ArrayList<String>();
            for (Matcher found = word.orElseThrow().matcher(Cells.trim(lines.next())); found.find(); ) {
                cells.add(
                        found.start(1) >= 0
                                ? found.group(1).replace("\"\"", "\"")
                                : found.group(found.start(2) >= 0 ? 2 : 3));
            }
            if (!Row.offer(++line, cells, reader)) {
                return;
            }
        }
    }
}
