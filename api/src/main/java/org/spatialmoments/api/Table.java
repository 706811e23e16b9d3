package org.spatialmoments.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Rows of results. A number that isn't defined is NaN, and is written as an empty cell. */
public final class Table {
    /** The text cells and the numeric cells of a row, each in the order of their columns. */
    public record Row(List<String> texts, double[] numbers) {
        public static Row of(List<String> texts, double... numbers) {
            return new Row(texts, numbers);
        }

        /** This row with more numbers after its own. */
        public Row plus(double... more) {
            double[] all = Arrays.copyOf(numbers, numbers.length + more.length);
            System.arraycopy(more, 0, all, numbers.length, more.length);
            return new Row(texts, all);
        }
    }

    private final Schema schema;
    private final int textColumns;
    private final List<Row> rows = new ArrayList<>();

    public Table(Schema schema) {
        this.schema = schema;
        this.textColumns = (int) schema.columns().stream()
                .filter(column -> column.role().isText())
                .count();
    }

    public void add(List<String> texts, double... numbers) {
        add(new Row(texts, numbers));
    }

    public void add(Row row) {
        if (row.texts().size() != textColumns
                || row.numbers().length != schema.columns().size() - textColumns) {
            throw new IllegalArgumentException("a row doesn't fit the columns of table " + schema.name());
        }
        rows.add(row);
    }

    public Schema schema() {
        return schema;
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }
}
