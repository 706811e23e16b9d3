package org.spatialmoments.readers.sheets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.spatialmoments.api.Remarks;

/**
 * The rows of a table's data, without comments, repeated headers, and the settings or totals that programs write after it.
 * A row that doesn't look like data waits: if data follows it is passed on after all, and at the end it is left out.
 */
public final class Body {
    private static final int MOST_WAITING = 100_000;
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)(mean|average|avg|median|total|grand total|sum|count|sd|std|stdev|min|max|minimum|maximum)s?:?");
    private static final Pattern SETTING = Pattern.compile("\\p{L}[^:=]*[:=](?![\\\\/]).*");

    private final Sheet sheet;
    private final Header header;
    private final List<Integer> needed;
    private final List<Integer> numeric;
    private final List<Row> waiting = new ArrayList<>();
    // Words such as "max" that have turned out to be the names of species or plots.
    private final Set<String> ordinaryWords = new HashSet<>();
    private final List<String> repeatedHeaders = new ArrayList<>();
    private long lastLine;

    /** The body of a table in which some columns must hold numbers. */
    public Body(Sheet sheet, Header header, List<Integer> needed) {
        this.sheet = sheet;
        this.header = header;
        this.needed = needed;
        this.numeric = header.columns(header::isNumeric);
    }

    /** Passes rows to a reader until it returns false. */
    public void read(Predicate<Row> reader, Remarks remarks) {
        long firstLine =
                header.data().isEmpty() ? Long.MAX_VALUE : header.data().get(0).line();
        lastLine = firstLine;
        waiting.clear();
        repeatedHeaders.clear();
        sheet.read(row -> row.line() < firstLine
                || row.isComment()
                || isRepeatedHeader(row)
                || see(row, row.line() == firstLine, reader));
        if (!repeatedHeaders.isEmpty()) {
            remarks.warn(
                    "the header comes again on line " + Remarks.listed(repeatedHeaders)
                            + ", and the tables were read as one. If they are several patterns, add a column that says which is which");
        }
        if (!waiting.isEmpty()) {
            String remark = "what follows the table, on "
                    + Remarks.lines(
                            waiting.get(0).line(),
                            waiting.get(waiting.size() - 1).line()) + ", was left out";
            (waiting.stream().anyMatch(this::hasAnyNumber) ? remarks.warnings() : remarks.notes()).add(remark);
        }
    }

    private boolean isRepeatedHeader(Row row) {
        for (Row heading : header.rows()) {
            if (heading.cells().equals(row.cells())) {
                if (heading.equals(header.rows().get(0))) {
                    repeatedHeaders.add(Long.toString(row.line()));
                }
                return true;
            }
        }
        return false;
    }

    private boolean see(Row row, boolean isFirst, Predicate<Row> reader) {
        boolean apart = row.line() > lastLine + 1 || !waiting.isEmpty();
        lastLine = row.line();
        if (!isFirst && waiting.size() < MOST_WAITING && (isTotal(row) || (apart ? isUnlikeData(row) : isText(row)))) {
            return waiting.add(row);
        }
        boolean goOn = true;
        for (Row earlier : waiting) {
            goOn = goOn && pass(earlier, reader);
        }
        waiting.clear();
        return goOn && pass(row, reader);
    }

    private boolean pass(Row row, Predicate<Row> reader) {
        totalWord(row).ifPresent(ordinaryWords::add);
        return reader.test(row);
    }

    private boolean isTotal(Row row) {
        Optional<String> word = totalWord(row).filter(found -> !ordinaryWords.contains(found));
        return word.isPresent() && waiting.stream().map(Body::totalWord).noneMatch(word::equals);
    }

    private static Optional<String> totalWord(Row row) {
        for (int column = 0; column < 2; column++) {
            String cell = row.cell(column);
            if (cell.length() > 1
                    && Character.isLetter(cell.charAt(0))
                    && TOTAL.matcher(cell).matches()) {
                return Optional.of(cell);
            }
        }
        return Optional.empty();
    }

    /** Whether a row that follows the data with no gap is a remark or a setting, and no point with a slip or a gap in it. */
    private boolean isText(Row row) {
        if (row.size() == header.width() && Cells.beginsLikeNumber(row.cell(needed.get(0)))) {
            return false;
        }
        return (row.filled() == 1 && !Cells.beginsLikeNumber(row.cell(0)) && !Cells.isMissing(row.cell(0)))
                || (isUnlikeData(row)
                        && (SETTING.matcher(row.cell(0)).matches()
                                || row.cell(1).matches("[:=]")
                                || (row.size() != header.width() && !hasAnyNumber(row))));
    }

    private boolean isUnlikeData(Row row) {
        return row.filled() > header.width()
                || (row.size() < header.width()
                        && !needed.stream().map(row::cell).allMatch(Cells::isNumber))
                || numeric.stream()
                        .map(row::cell)
                        .anyMatch(cell -> !Cells.isMissing(cell) && !Cells.beginsLikeNumber(cell));
    }

    private boolean hasAnyNumber(Row row) {
        return needed.stream().map(row::cell).anyMatch(Cells::isNumber);
    }
}
