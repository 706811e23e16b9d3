package org.spatialmoments.platform.points;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.spatialmoments.platform.text.Texts;
import org.spatialmoments.platform.tree.Mistakes;
import org.spatialmoments.platform.tree.Place;

/** Reads some columns of every row as numbers, and holds a file to one decimal sign. */
final class NumberColumns {
    private final Sheet sheet;
    private final Header header;
    private final List<Integer> columns;
    private final Mistakes mistakes = new Mistakes();
    private char decimalSign;
    private String firstDecimal = "";
    private boolean thousandsPossible = true;
    private long incomplete;

    NumberColumns(Sheet sheet, Header header, List<Integer> columns) {
        this.sheet = sheet;
        this.header = header;
        this.columns = columns;
    }

    /** Passes on each row that has all the numbers, in an array that is reused. */
    void read(BiConsumer<Sheet.Row, double[]> reader) {
        double[] numbers = new double[columns.size()];
        long firstLine = header.firstLine();
        sheet.read(row -> {
            if (row.line() >= firstLine && fits(row) && fill(row, numbers)) {
                reader.accept(row, numbers);
            }
            return !mistakes.isFull();
        });
        mistakes.throwIfAny();
    }

    /** How many rows lacked a number. */
    long incomplete() {
        return incomplete;
    }

    /** A warning if every comma in the numbers could as well have marked thousands. */
    Optional<String> doubt() {
        return decimalSign == ',' && thousandsPossible
                ? Optional.of("commas were read as decimal signs, as in " + firstDecimal
                        + "; if they mark thousands, remove them")
                : Optional.empty();
    }

    private boolean fits(Sheet.Row row) {
        for (int column = header.names().size(); column < row.cells().size(); column++) {
            if (!row.cell(column).isEmpty()) {
                mistake(
                        row,
                        "the row has " + row.cells().size() + " cells, and the table "
                                + header.names().size()
                                + " columns. A cell that holds the separator, such as a decimal comma, needs quotes");
                return false;
            }
        }
        return true;
    }

    private boolean fill(Sheet.Row row, double[] numbers) {
        boolean complete = true;
        for (int i = 0; i < numbers.length; i++) {
            String cell = row.cell(columns.get(i));
            numbers[i] = Cells.number(cell);
            if (!Double.isNaN(numbers[i])) {
                checkSign(row, cell);
            } else if (!Cells.isMissing(cell)) {
                mistake(row, header.describe(columns.get(i)) + " is " + Texts.quoted(cell) + ", which isn't a number");
            }
            complete &= !Double.isNaN(numbers[i]);
        }
        incomplete += complete ? 0 : 1;
        return complete;
    }

    private void checkSign(Sheet.Row row, String cell) {
        char sign = Cells.decimalSign(cell);
        if (sign != 0 && decimalSign == 0) {
            decimalSign = sign;
            firstDecimal = Texts.quoted(cell) + " on line " + row.line();
        } else if (sign != 0 && sign != decimalSign) {
            mistake(
                    row,
                    Texts.quoted(cell) + " and " + firstDecimal
                            + " have different decimal signs, so one may mark thousands. Use one sign throughout");
        }
        if (sign == ',' && thousandsPossible) {
            thousandsPossible = cell.matches("-?[1-9]\\d{0,2},\\d{3}");
        }
    }

    private void mistake(Sheet.Row row, String cause) {
        mistakes.add(new Place(sheet.name(), (int) row.line()), "", cause);
    }
}
