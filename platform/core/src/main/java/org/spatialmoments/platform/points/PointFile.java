package org.spatialmoments.platform.points;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Window;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.text.Texts;

/**
 * A mapped pattern, as read from a file.
 *
 * @param pattern the points, in the file's own window if it has one, and else in their bounding box
 * @param notes what was taken to mean what
 * @param warnings what may be wrong with the data
 */
public record PointFile(PointPattern pattern, boolean hasWindow, List<String> notes, List<String> warnings) {
    /** The size limit of a data file, in bytes. */
    public static final long LARGEST = 1L << 30;

    private static final String ONE_SPECIES = "all";
    private static final String NO_SPECIES = "unknown";

    public static PointFile read(String name, byte[] bytes, int dimensions, Columns chosen) {
        Sheet sheet = Sheet.of(name, bytes, Math.min(2, dimensions));
        Optional<Ppdata> ppdata = dimensions == 2 ? Ppdata.of(sheet) : Optional.empty();
        Header header = ppdata.map(Ppdata::header)
                .orElseGet(
                        () -> Header.of(sheet, dimensions, cells -> ColumnFinder.isHeader(cells, chosen, dimensions)));
        var finder = new ColumnFinder(name, header, chosen);
        List<Integer> axes = finder.coordinates(dimensions);
        Optional<Integer> speciesColumn = finder.species(axes);
        double scale = ppdata.map(Ppdata::scale).orElse(1.0);
        var points = new TreeMap<String, DoubleStream.Builder>();
        var reader = new NumberColumns(sheet, header, axes);
        var pooling = new Pooling(header, finder.surveys());
        reader.read((row, numbers) -> {
            pooling.see(row);
            String species = speciesColumn.isEmpty() ? ONE_SPECIES : row.cell(speciesColumn.get());
            // An accent may be stored with its letter or after it.
            String key = species.isBlank() || species.equals("NA")
                    ? NO_SPECIES
                    : Normalizer.normalize(species, Normalizer.Form.NFC);
            DoubleStream.Builder coordinates = points.computeIfAbsent(key, unused -> DoubleStream.builder());
            for (double number : numbers) {
                coordinates.add(number / scale);
            }
        });
        if (points.isEmpty()) {
            throw new BadInput(name + ": there are no points in it");
        }
        List<double[]> coordinates = points.values().stream()
                .map(builder -> builder.build().toArray())
                .toList();
        var pattern = new PointPattern(
                ppdata.map(Ppdata::window).orElseGet(() -> boundingBox(coordinates, dimensions)),
                points.keySet().stream().map(Species::new).toList(),
                coordinates);
        var notes = new ArrayList<String>();
        notes.add(pattern.count() + " points, with coordinates from "
                + axes.stream().map(header::describe).collect(Collectors.joining(" and "))
                + speciesColumn
                        .map(column -> ", and " + points.size() + " species from " + header.describe(column))
                        .orElse(", and no species"));
        ppdata.ifPresent(layout ->
                notes.add("the file has the ppdata layout: it gives the window, and its coordinates are divided by "
                        + Numbers.brief(scale) + ", as in R"));
        var warnings = new ArrayList<>(pooling.warnings());
        if (reader.incomplete() > 0) {
            warnings.add(reader.incomplete() + (reader.incomplete() == 1 ? " row has" : " rows have")
                    + " no coordinates, and " + (reader.incomplete() == 1 ? "was" : "were") + " left out");
        }
        reader.doubt().ifPresent(warnings::add);
        if (points.keySet().stream().anyMatch(species -> species.chars().anyMatch(c -> c > 127))
                && !Texts.startsWith(bytes, 'P', 'K')
                && Texts.needsGuess(bytes)) {
            warnings.add(
                    "the file isn't UTF-8, and was read as Windows-1252. If the species' names look wrong, save it as UTF-8");
        }
        ppdata.filter(layout -> layout.count() != pattern.count())
                .ifPresent(layout -> warnings.add("the first line promises " + layout.count() + " points"));
        warnings.addAll(PatternWarnings.of(pattern, header.describe(axes.get(0))));
        return new PointFile(pattern, ppdata.isPresent(), notes, warnings);
    }

    private static Window boundingBox(List<double[]> coordinates, int dimensions) {
        double[] lower = new double[dimensions];
        double[] upper = new double[dimensions];
        Arrays.fill(lower, Double.POSITIVE_INFINITY);
        Arrays.fill(upper, Double.NEGATIVE_INFINITY);
        for (double[] points : coordinates) {
            for (int at = 0; at < points.length; at++) {
                lower[at % dimensions] = Math.min(lower[at % dimensions], points[at]);
                upper[at % dimensions] = Math.max(upper[at % dimensions], points[at]);
            }
        }
        return Window.box(lower, upper);
    }
}
