package org.spatialmoments.api.findings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Texts;

/** A small table of text, for the page or a terminal. */
public record Grid(List<String> headings, List<List<String>> rows) {
    /** With more, a table is left to its file. */
    public static final int MOST_ROWS = 1000;

    public static String number(double value) {
        return Double.isNaN(value) ? "" : Numbers.brief(value);
    }

    /** Large numbers keep their units, since log-likelihoods and counts are read for their differences. */
    static String cell(double value) {
        return Math.abs(value) >= 1e3 && Math.abs(value) < 1e9
                ? Numbers.rounded(Math.rint(10 * value) / 10, 10)
                : number(value);
    }

    public static String percent(double share) {
        return Double.isNaN(share) ? "" : Numbers.rounded(100 * share, share < 0.1 ? 2 : 3) + " %";
    }

    public Grid withoutEmptyColumns() {
        List<Integer> kept = IntStream.range(0, headings.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        return new Grid(
                kept.stream().map(headings::get).toList(),
                rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
    }

    /** Whether a narrow page must stack each row's cells, and name each. */
    public boolean isWide() {
        return Arrays.stream(widths()).map(width -> 2 + width).sum() > 44;
    }

    private int[] widths() {
        int[] widths = headings.stream().mapToInt(String::length).toArray();
        rows.forEach(row -> Arrays.setAll(
                widths, column -> Math.max(widths[column], row.get(column).length())));
        return widths;
    }

    /** The table in aligned columns. */
    public String text() {
        List<List<String>> lines =
                Stream.concat(Stream.of(headings), rows.stream()).toList();
        int[] widths = widths();
        var text = new StringBuilder();
        for (List<String> line : lines) {
            var padded = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                padded.append(Texts.printable(line.get(column)))
                        .append(" ".repeat(widths[column] - line.get(column).length() + 2));
            }
            text.append(padded.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
