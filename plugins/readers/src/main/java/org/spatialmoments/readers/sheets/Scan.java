package org.spatialmoments.readers.sheets;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A source of rows, which can be read any number of times. */
@FunctionalInterface
interface Scan {
    /** How many rows guesses are made from. */
    int SAMPLE = 1000;

    /** Passes rows to a reader until it returns false. */
    void run(Predicate<Row> reader) throws IOException;

    /** The first rows, up to any fault. Reading the whole then reports the fault. */
    default List<Row> sample() {
        var rows = new ArrayList<Row>();
        try {
            run(row -> rows.add(row) && rows.size() < SAMPLE);
        } catch (IOException | UncheckedIOException fault) {
            return rows;
        }
        return rows;
    }
}
