package org.spatialmoments.platform.points;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Species;
import org.spatialmoments.platform.sheets.Body;
import org.spatialmoments.platform.sheets.Header;
import org.spatialmoments.platform.sheets.NumberColumns;
import org.spatialmoments.platform.sheets.Reading;
import org.spatialmoments.platform.sheets.Remarks;
import org.spatialmoments.platform.sheets.Row;
import org.spatialmoments.platform.sheets.Sheet;
import org.spatialmoments.platform.sheets.Wanted;
import org.spatialmoments.platform.text.BadInput;

/**
 * The mapped patterns of a file.
 *
 * @param patterns by their values in the columns that tell them apart, in the file's order; one, if there are no such
 *     columns. Each is in the file's own window if it has one, and else in its bounding box
 * @param by the names of those columns
 */
public record PointFile(Map<List<String>, PointPattern> patterns, List<String> by, boolean hasWindow, Remarks remarks) {
    /** The size limit of a data file, in bytes. */
    public static final long LARGEST = 1L << 30;

    /** Reads points of so many dimensions, or of as many as the file seems to have. */
    public static PointFile read(String name, byte[] bytes, OptionalInt asked, Reading reading) {
        var remarks = new Remarks();
        var wanted = new Wanted(Math.min(2, asked.orElse(2)), cells -> Axes.isHeader(cells, reading, asked.orElse(2)));
        Sheet sheet = Sheet.of(name, bytes, wanted, reading, remarks);
        Optional<Ppdata> ppdata = asked.orElse(2) == 2 ? Ppdata.of(sheet) : Optional.empty();
        Header header = ppdata.map(Ppdata::header).orElseGet(() -> Header.of(sheet, wanted, reading, remarks));
        var finder = new Axes(name, header, reading, remarks);
        List<Integer> axes = finder.columns(asked.orElseGet(finder::dimensions));
        var selection = new Selection(name, header, new Body(sheet, header, axes), reading, remarks);
        List<Integer> by = reading.by().stream()
                .map(column -> header.column(column, name + ": --by"))
                .distinct()
                .toList();
        Optional<Integer> id =
                reading.get(Reading.Choice.ID).map(column -> header.column(column, name + ": " + reading.typed("id")));
        Optional<Integer> species = new SpeciesColumn(name, header, reading, remarks)
                .find(Stream.of(
                                axes,
                                by,
                                id.stream().toList(),
                                selection.columns(),
                                finder.next(axes).stream().toList())
                        .flatMap(Collection::stream)
                        .collect(Collectors.toSet()));
        var mixing = new Mixing(finder, axes, species);
        var points =
                new PointSorter(name, by, species, ppdata.map(Ppdata::scale).orElse(1.0));
        Optional<Individuals> individuals =
                id.map(column -> new Individuals(name, header.describe(column), column, points));
        var repeats = new Repeats(header, reading, axes);
        BiConsumer<Row, double[]> reader = individuals.isPresent()
                ? (row, place) -> mixing.see(row, individuals.get().add(row, place))
                : (row, place) -> {
                    List<String> pattern = points.add(row, place);
                    mixing.see(row, pattern);
                    repeats.see(row, pattern, place);
                };
        long incomplete = new NumberColumns(sheet, header, axes).read(selection, reader, remarks);
        individuals.ifPresent(each -> each.finish(remarks));
        Map<List<String>, PointPattern> patterns = points.patterns(ppdata.map(Ppdata::window), axes.size());
        if (patterns.isEmpty()) {
            throw new BadInput(name + ": "
                    + (incomplete > 0
                            ? "no row has numbers in " + finder.describe(axes)
                            : reading.where().isEmpty()
                                    ? "there are no points in it"
                                    : "no row meets all of " + reading.typed("where")));
        }
        var file = new PointFile(patterns, by.stream().map(header::describe).toList(), ppdata.isPresent(), remarks);
        remarks.notes()
                .add(
                        0,
                        Remarks.counted(file.count(), "point") + ", with coordinates from " + finder.describe(axes)
                                + species.map(column ->
                                                ", and " + file.speciesNames().size() + " species from "
                                                        + header.describe(column))
                                        .orElse(", and no species"));
        ppdata.ifPresent(layout -> layout.remark(file.count(), remarks));
        mixing.warn(remarks);
        repeats.warn(remarks);
        points.warn(remarks);
        if (incomplete > 0) {
            remarks.warn(incomplete
                    + (incomplete == 1 ? " row has no coordinates, and was" : " rows have no coordinates, and were")
                    + " left out");
        }
        PatternWarnings.add(file, bytes, header.describe(axes.get(0)));
        return file;
    }

    /** The first pattern, which is the only one unless the file was split. */
    public PointPattern pattern() {
        return patterns.values().iterator().next();
    }

    /** The points of all patterns. */
    public int count() {
        return patterns.values().stream().mapToInt(PointPattern::count).sum();
    }

    List<String> speciesNames() {
        return patterns.values().stream()
                .flatMap(pattern -> pattern.species().stream())
                .map(Species::name)
                .distinct()
                .toList();
    }
}
