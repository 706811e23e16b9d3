package org.spatialmoments.readers.sheets;

import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.Spelling;
import org.spatialmoments.api.Texts;

/**
 * What a table's columns are called, and where its data begins.
 *
 * @param names one for each column of the data; all empty if there is no header
 * @param rows all the rows of headings and units, with their cells in line with the names
 * @param data the first rows of the data
 */
public record Header(List<String> names, List<Row> rows, List<Row> data) {
    public static Header of(Sheet sheet, Wanted wanted, Reading reading, Remarks remarks) {
        return new HeaderSearch(sheet, wanted, reading, remarks).find();
    }

    /** For a table of some width that has no header. */
    public static Header none(int width, List<Row> data) {
        return new Header(Collections.nCopies(width, ""), List.of(), data);
    }

    public boolean isPresent() {
        return !rows.isEmpty();
    }

    public int width() {
        return names.size();
    }

    /** All that stands above a column. */
    public List<String> headings(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** A column's name, or else its number. */
    public String describe(int column) {
        String name = names.get(column);
        String number = "column " + (column + 1);
        return name.isEmpty() ? number : Collections.frequency(names, name) > 1 ? name + " (" + number + ")" : name;
    }

    /** What a user would type for a column. */
    public String reference(int column) {
        return describe(column).equals(names.get(column)) ? names.get(column) : Integer.toString(column + 1);
    }

    public List<Integer> columns(IntPredicate test) {
        return IntStream.range(0, width()).filter(test).boxed().toList();
    }

    public List<Integer> named(Predicate<String> test) {
        return columns(column -> test.test(names.get(column)));
    }

    /** The column that a user named, or a refusal that begins with the place. */
    public int column(String typed, String place) {
        String name = Cells.composed(typed.strip());
        List<Integer> found = Stream.<IntPredicate>of(
                        column -> Cells.composed(names.get(column)).equals(name),
                        column -> Cells.composed(names.get(column)).equalsIgnoreCase(name),
                        column -> headings(column).stream().anyMatch(name::equalsIgnoreCase),
                        column -> Integer.toString(column + 1).equals(name))
                .map(this::columns)
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (found.size() == 1) {
            return found.get(0);
        }
        String advice = isPresent() && found.isEmpty()
                ? Spelling.advice(
                        name, names.stream().filter(each -> !each.isEmpty()).toList())
                : "Give its number, from 1 to " + width() + ".";
        throw new Refusal(place + ": there is " + (found.isEmpty() ? "no" : "more than one") + " column "
                + Texts.quoted(name) + ". " + advice);
    }

    /** Whether most of a column's values are numbers. */
    public boolean isNumeric(int column) {
        List<String> cells = data.stream().map(row -> row.cell(column)).toList();
        Stream<String> numbers = cells.stream().filter(cell -> Cells.isNumber(cell) || cell.equals(Cells.UNCOMPUTED));
        return 2 * numbers.count()
                > cells.stream().filter(cell -> !Cells.isMissing(cell)).count();
    }

    /** The numeric columns, less a spare one that merely counts the rows. */
    public List<Integer> numeric(int wanted) {
        List<Integer> numeric = columns(this::isNumeric);
        return numeric.size() > wanted && countsRows(numeric.get(0)) ? numeric.subList(1, numeric.size()) : numeric;
    }

    public boolean countsRows(int column) {
        return (isPresent() && names.get(column).isEmpty())
                || IntStream.range(1, data.size())
                        .allMatch(i -> Cells.number(data.get(i).cell(column))
                                == Cells.number(data.get(0).cell(column)) + i);
    }
}
