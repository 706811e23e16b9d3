package org.spatialmoments.platform;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Table;

/** Joins what several estimators say about the same species and distances. */
final class EstimateTables {
    private EstimateTables() {}

    /** The tables, with all that are called estimates joined on their keys into the first. */
    static List<Table> joined(List<Table> tables) {
        Schema schema = Schema.ESTIMATES;
        var rows = new LinkedHashMap<Key, Map<String, Double>>();
        for (Table table : tables.stream().filter(EstimateTables::isEstimates).toList()) {
            List<String> columns = numberColumns(table.schema());
            for (String column : columns) {
                schema = numberColumns(schema).contains(column) ? schema : schema.value(column);
            }
            for (Table.Row row : table.rows()) {
                Map<String, Double> cells = rows.computeIfAbsent(
                        new Key(row.texts(), row.numbers()[columns.indexOf("r")]), key -> new HashMap<>());
                for (int i = 0; i < columns.size(); i++) {
                    cells.put(columns.get(i), row.numbers()[i]);
                }
            }
        }
        var joined = new Table(schema);
        List<String> columns = numberColumns(schema);
        rows.forEach((key, cells) -> {
            DoubleStream numbers = columns.stream().mapToDouble(column -> cells.getOrDefault(column, Double.NaN));
            joined.add(key.species(), numbers.toArray());
        });
        return Stream.concat(Stream.of(joined), tables.stream().filter(table -> !isEstimates(table)))
                .toList();
    }

    /** A table with further columns, which say what pattern it is about. */
    static Table labelled(Table table, List<String> columns, List<String> values) {
        Schema schema = table.schema();
        for (String column : columns) {
            boolean taken = schema.columns().stream().map(Schema.Column::name).anyMatch(column::equals);
            schema = schema.series(taken ? column + " of pattern" : column);
        }
        var labelled = new Table(schema);
        table.rows()
                .forEach(row -> labelled.add(
                        Stream.concat(row.texts().stream(), values.stream()).toList(), row.numbers()));
        return labelled;
    }

    private record Key(List<String> species, double distance) {}

    private static boolean isEstimates(Table table) {
        return table.schema().name().equals(Schema.ESTIMATES.name());
    }

    private static List<String> numberColumns(Schema schema) {
        return schema.names(role -> !role.isText());
    }
}
