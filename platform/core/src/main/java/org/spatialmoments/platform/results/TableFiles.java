package org.spatialmoments.platform.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.Texts;
import org.spatialmoments.platform.text.Failure;

/** Streams rows into one CSV file for each table. */
public final class TableFiles implements Closeable {
    /** The column that names the method. */
    static final String METHOD = "method";

    private record Open(Schema schema, CSVPrinter printer) {}

    private final Path folder;
    private final boolean byMethod;
    private final List<String> sweptColumns;
    private final Map<String, Open> open = new LinkedHashMap<>();

    /** Files in a folder whose rows may begin with a method, and end with the values of a sweep. */
    public TableFiles(Path folder, boolean byMethod, List<String> sweptColumns) {
        this.folder = folder;
        this.byMethod = byMethod;
        this.sweptColumns = sweptColumns;
    }

    List<Schema> schemas() {
        return open.values().stream().map(Open::schema).toList();
    }

    /** Throws if a table's name is taken by one with other columns. */
    void check(Schema schema) {
        Open known = open.get(schema.name());
        if (known != null && !known.schema().columns().equals(schema.columns())) {
            throw new Failure(
                    "its table " + schema.name() + " has other columns than another plugin's table of that name");
        }
    }

    public void write(String method, Table table, List<String> sweptCells) throws IOException {
        Schema schema = table.schema();
        check(schema);
        if (!open.containsKey(schema.name())) {
            var printer = new CSVPrinter(Files.newBufferedWriter(folder.resolve(schema.name() + ".csv")), Csv.FORMAT);
            open.put(schema.name(), new Open(schema, printer));
            Stream<String> names = schema.columns().stream().map(Schema.Column::name);
            print(printer, METHOD, names.map(Texts::guarded).toList(), sweptColumns);
        }
        for (Table.Row row : table.rows()) {
            var cells = new ArrayList<String>();
            int texts = 0;
            int numbers = 0;
            for (Schema.Column column : schema.columns()) {
                cells.add(
                        column.role().isText()
                                ? Texts.guarded(row.texts().get(texts++))
                                : Csv.number(row.numbers()[numbers++]));
            }
            print(open.get(schema.name()).printer(), method, cells, sweptCells);
        }
    }

    private void print(CSVPrinter printer, String method, List<String> cells, List<String> swept) throws IOException {
        if (byMethod) {
            printer.print(Texts.guarded(method));
        }
        for (String cell : cells) {
            printer.print(cell);
        }
        for (String cell : swept) {
            printer.print(Texts.guarded(cell));
        }
        printer.println();
    }

    @Override
    public void close() throws IOException {
        IOException first = null;
        for (Open each : open.values()) {
            try {
                each.printer().close();
            } catch (IOException e) {
                first = first == null ? e : first;
            }
        }
        if (first != null) {
            throw first;
        }
    }
}
