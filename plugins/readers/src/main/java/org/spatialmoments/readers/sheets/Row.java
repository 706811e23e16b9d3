package org.spatialmoments.readers.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A row of a sheet, with its line number and trimmed cells. */
public record Row(long line, List<String> cells) {
    private static final Pattern COMMENT_MARK = Pattern.compile("^(#+|%+|//)\\s*");

    /** Passes on a row unless it is empty, and returns whether to go on. */
    static boolean offer(long line, List<String> cells, Predicate<Row> reader) {
        boolean empty = true;
        for (int i = 0; i < cells.size(); i++) {
            cells.set(i, Cells.trim(cells.get(i)));
            empty &= cells.get(i).isEmpty();
        }
        return empty || reader.test(new Row(line, cells));
    }

    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public int size() {
        return cells.size();
    }

    public long numbers() {
        return cells.stream().filter(Cells::isNumber).count();
    }

    /** The cells that aren't empty. */
    long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** A comment is told from a row whose first cell is a tag such as #12, or a spreadsheet's #N/A. */
    public boolean isComment() {
        String first = cells.get(0);
        if (first.isEmpty() || "#%/".indexOf(first.charAt(0)) < 0) {
            return false;
        }
        Matcher mark = COMMENT_MARK.matcher(first);
        return mark.find()
                && (mark.end() == first.length()
                        || mark.end() > mark.end(1)
                        || (numbers() == 0 && !first.matches("#[A-Z/0]+[!?]?")));
    }

    /** This row as the header of a table of some width. A lone mark may be the heading of the rows' numbers. */
    Row asHeader(int width) {
        if (!isComment()) {
            return this;
        }
        String first = COMMENT_MARK.matcher(cells.get(0)).replaceFirst("");
        if (first.isEmpty() && size() <= width) {
            return this;
        }
        var rest = new ArrayList<>(cells);
        rest.set(0, first);
        return new Row(line, rest.subList(first.isEmpty() ? 1 : 0, size()));
    }
}
