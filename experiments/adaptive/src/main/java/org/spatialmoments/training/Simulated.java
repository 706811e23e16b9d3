package org.spatialmoments.training;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;
import org.spatialmoments.platform.Platform;

/** What simulation found for one problem, with standard errors: the densities by time and then species, and g at the end. */
record Simulated(double[] densities, double[] densityErrors, double[] correlations, double[] correlationErrors) {
    /** The result is kept beside the manifest, and is simulated again only if that has changed. */
    static Simulated of(Platform platform, String text, Path manifest) {
        Path kept = manifest.resolveSibling(manifest.getFileName() + ".simulated");
        try {
            if (!Files.exists(kept) || !Files.readString(manifest).equals(text)) {
                Files.deleteIfExists(kept);
                Solution found =
                        platform.read(Files.writeString(manifest, text)).solve("simulation", Map.of());
                List<Table.Row> densities = found.rows(Schema.DENSITY.name());
                List<Table.Row> correlations = found.rows(Schema.PAIR_CORRELATION.name());
                Stream<double[]> columns = Stream.of(
                        column(densities, 1), column(densities, 2), column(correlations, 2), column(correlations, 3));
                Files.writeString(kept, columns.map(Arrays::toString).collect(Collectors.joining("\n")));
            }
            List<double[]> lines = Files.readAllLines(kept).stream()
                    .map(line -> Arrays.stream(
                                    line.substring(1, line.length() - 1).split(", "))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
            return new Simulated(lines.get(0), lines.get(1), lines.get(2), lines.get(3));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Two identical species keep their starting shares on average, so their total gives each far better than its own count does. */
    Simulated sharedAs(double first, double second) {
        double[] shared = new double[densities.length];
        IntToDoubleFunction total = at -> densities[at - at % 2] + densities[at - at % 2 + 1];
        Arrays.setAll(shared, at -> total.applyAsDouble(at) * (at % 2 == 0 ? first : second) / (first + second));
        return new Simulated(shared, new double[shared.length], correlations, correlationErrors);
    }

    static double[] column(List<Table.Row> rows, int index) {
        return rows.stream().mapToDouble(row -> row.numbers()[index]).toArray();
    }
}
