package org.spatialmoments.readers.maps;

import java.util.List;
import java.util.stream.Stream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.readers.sheets.Header;
import org.spatialmoments.readers.sheets.Headings;
import org.spatialmoments.readers.sheets.Reading;
import org.spatialmoments.readers.sheets.Sheet;
import org.spatialmoments.readers.sheets.Wanted;

/**
 * A table whose rows are places.
 *
 * @param axes the column of x, and that of y if there is one
 */
record Placed(Sheet sheet, Header header, List<Integer> axes) {
    static final List<Parameter<?>> KEYS = Stream.of(
                    Reading.Choice.X, Reading.Choice.Y, Reading.Choice.SHEET, Reading.Choice.SEPARATOR)
            .<Parameter<?>>map(Reading.Choice::parameter)
            .toList();

    /** With no header, the coordinates are the first columns, and there must be so many others. */
    static Placed of(Arguments given, DataFile file, int dimensions, int others) {
        var wanted =
                new Wanted(dimensions + others, cells -> !Headings.pairs(cells).isEmpty());
        Reading reading = Reading.of(given, file);
        Sheet sheet = Sheet.of(file, wanted, reading);
        Header header = Header.of(sheet, wanted, reading, file.remarks());
        List<Integer> axes = Stream.of(Reading.Choice.X, Reading.Choice.Y)
                .limit(dimensions)
                .flatMap(axis -> reading.get(axis).stream())
                .map(name -> header.column(name, file.name()))
                .toList();
        if (axes.size() < dimensions) {
            List<List<Integer>> named = dimensions == 2
                    ? Headings.pairs(header.names())
                    : header.named("x"::equalsIgnoreCase).stream().map(List::of).toList();
            List<Integer> numeric = header.columns(header::isNumeric);
            if (named.size() != 1 && (header.isPresent() || numeric.size() != dimensions + others)) {
                throw new Refusal(
                        file.name() + ": it isn't clear which columns are the coordinates. Head them x and y, or give "
                                + reading.advice(Reading.Choice.X, Reading.Choice.Y));
            }
            axes = named.size() == 1 ? named.get(0) : numeric.subList(0, dimensions);
        }
        return new Placed(sheet, header, axes);
    }

    /** That of x. */
    String heading() {
        return header.names().get(axes.get(0));
    }
}
