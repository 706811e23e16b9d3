package org.spatialmoments.platform.results;

import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import org.spatialmoments.api.Table;

/** Writes a folder's tables, record and report, and puts them in place together. */
public final class Publisher {
    /** Writes the rows. */
    @FunctionalInterface
    public interface Content {
        void write(TableFiles tables) throws IOException;
    }

    private final List<Reporter> reporters;

    @Inject
    public Publisher(List<Reporter> reporters) {
        this.reporters = reporters;
    }

    /** Publishes tables that belong to no method. */
    public Results publish(ResultsFolder folder, RunRecord record, List<Table> tables) {
        return publish(folder, record, false, List.of(), files -> {
            for (Table table : tables) {
                files.write("", table, List.of());
            }
        });
    }

    public Results publish(
            ResultsFolder folder, RunRecord record, boolean byMethod, List<String> sweptColumns, Content content) {
        try {
            var tables = new TableFiles(folder.staging(), byMethod, sweptColumns);
            try (tables) {
                content.write(tables);
            }
            record.write(folder.staging(), tables.schemas());
            for (Reporter reporter : reporters) {
                reporter.write(Results.open(folder.staging()), folder.staging().resolve(ResultsFolder.REPORT));
            }
            folder.commit(true);
        } catch (IOException e) {
            throw folder.unwritable(e);
        }
        return Results.open(folder.path());
    }
}
