package org.spatialmoments.platform.manifest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Shape;
import org.spatialmoments.platform.host.Hashes;
import org.spatialmoments.platform.points.PointFile;
import org.spatialmoments.platform.sheets.CurveFile;
import org.spatialmoments.platform.sheets.Remarks;

/** The files and kernels of an experiment, each read or built once however many scenarios use it. */
final class Resources {
    private static final int MOST_SHAPES = 256;

    private final Source source;
    private final Map<String, String> hashes = new HashMap<>();
    private final Map<FileBinder.Request, List<double[]>> curves = new HashMap<>();
    private final Map<Map.Entry<FileBinder.Request, Integer>, PointPattern> patterns = new HashMap<>();
    private final Map<String, Shape> shapes = new HashMap<>();
    private final Remarks remarks = new Remarks();

    Resources(Source source) {
        this.source = source;
        if (source.guessed()) {
            remarks.warn(
                    source.file()
                            + ": the file isn't UTF-8, and was read as Windows-1252. If its names look wrong, save it as UTF-8");
        }
    }

    /** What reading the files had to say. */
    synchronized Remarks remarks() {
        return new Remarks(
                remarks.notes().stream().distinct().toList(),
                remarks.warnings().stream().distinct().toList());
    }

    synchronized String hash(String name) {
        return hashes.computeIfAbsent(name, key -> Hashes.of(source.read(name)));
    }

    synchronized List<double[]> curve(FileBinder.Request file) {
        return curves.computeIfAbsent(file, key -> {
            var said = new Remarks();
            List<double[]> curve = CurveFile.read(file.name(), source.read(file.name()), file.reading(), said);
            keep(file.name(), said);
            return curve;
        });
    }

    synchronized PointPattern points(FileBinder.Request file, int dimensions) {
        return patterns.computeIfAbsent(Map.entry(file, dimensions), key -> {
            PointFile read =
                    PointFile.read(file.name(), source.read(file.name()), OptionalInt.of(dimensions), file.reading());
            keep(file.name(), read.remarks());
            return read.pattern();
        });
    }

    private void keep(String name, Remarks said) {
        said.notes().forEach(note -> remarks.note(name + ": " + note));
        said.warnings().forEach(warning -> remarks.warn(name + ": " + warning));
    }

    synchronized Shape shape(String key, Supplier<Shape> builder) {
        if (shapes.size() > MOST_SHAPES) {
            shapes.clear();
        }
        return shapes.computeIfAbsent(key, unused -> builder.get());
    }
}
