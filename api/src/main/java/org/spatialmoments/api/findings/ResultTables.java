package org.spatialmoments.api.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.spatialmoments.api.Legend;
import org.spatialmoments.api.Schema;

/** The tables of a finished run, as they were written. The platform implements this. */
public interface ResultTables {
    /** A row of a table, by column. */
    interface Row {
        /** A cell's text; empty if the table has no such column. */
        String text(String column);

        /** A cell's number; NaN if it is empty. */
        double number(String column);

        String method();
    }

    List<Schema> tables();

    /** The methods' labels. A command that takes no manifest has none. */
    List<String> methods();

    Scenarios scenarios();

    /** The value at a path of the first scenario's manifest, such as {@code time.end}, or the items of a list. None if there is no such path. */
    List<String> setting(String path);

    /** Passes on each row of the table with a name, if there is one, and holds none in memory. */
    void forEach(String table, Consumer<Row> reader);

    /** The same, but none if a table of that name has other columns, as another plugin's may. */
    default void forEach(Schema table, Consumer<Row> reader) {
        if (tables().contains(table)) {
            forEach(table.name(), reader);
        }
    }

    default List<Row> rows(String table, Predicate<Row> wanted) {
        var rows = new ArrayList<Row>();
        forEach(table, row -> {
            if (wanted.test(row)) {
                rows.add(row);
            }
        });
        return rows;
    }

    /** The columns that tell series apart in the table of this name, as it was written. */
    default List<String> series(String table) {
        return tables().stream()
                .filter(schema -> schema.name().equals(table))
                .flatMap(schema -> schema.names(Schema.Role.SERIES::equals).stream())
                .toList();
    }

    /** What the plugins say of a table; it may be empty. */
    Legend legend(String table);

    /** A table as text, with its legend's words, unless it is empty, too long, or one to be drawn. */
    default Optional<Grid> grid(Schema schema, int mostRows) {
        if (!schema.title().isEmpty()
                || !schema.names(Schema.Role.COORDINATE::equals).isEmpty()) {
            return Optional.empty();
        }
        Legend legend = legend(schema.name());
        var rows = new ArrayList<List<String>>();
        forEach(schema.name(), row -> {
            if (rows.size() <= mostRows) {
                Stream<String> cells = schema.columns().stream()
                        .map(column -> column.role().isText()
                                ? legend.explained(row.text(column.name()))
                                : Grid.cell(row.number(column.name())));
                rows.add(Stream.concat(Stream.of(scenarios().title(scenarios().indexOf(row)), row.method()), cells)
                        .toList());
            }
        });
        List<String> headings = Stream.concat(Stream.of("at", "method"), schema.names(any -> true).stream())
                .toList();
        return rows.isEmpty() || rows.size() > mostRows
                ? Optional.empty()
                : Optional.of(new Grid(headings, rows).withoutEmptyColumns());
    }

    /** That under the table's name and caption. */
    default Optional<Section> section(Schema schema, int mostRows) {
        String caption = legend(schema.name()).caption();
        return grid(schema, mostRows)
                .map(grid -> Section.ofGrid(Sentences.capitalised(schema.name().replace('-', ' ')), caption, grid));
    }
}
