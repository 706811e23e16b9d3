package org.spatialmoments.platform.manifest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Shape;
import org.spatialmoments.platform.points.Columns;
import org.spatialmoments.platform.points.CurveFile;
import org.spatialmoments.platform.points.PointFile;
import org.spatialmoments.platform.text.Hashes;

/** The files and kernels of an experiment, each read or built once however many points of a sweep use it. */
final class Resources {
    private static final int MOST_SHAPES = 256;

    private final Source source;
    private final Map<String, String> hashes = new HashMap<>();
    private final Map<String, List<double[]>> curves = new HashMap<>();
    private final Map<String, PointPattern> patterns = new HashMap<>();
    private final Map<String, Shape> shapes = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    Resources(Source source) {
        this.source = source;
    }

    /** What reading the files had to say. */
    synchronized List<String> notes() {
        return List.copyOf(notes);
    }

    synchronized String hash(String name) {
        return hashes.computeIfAbsent(name, key -> Hashes.of(source.read(name)));
    }

    synchronized List<double[]> curve(String name) {
        return curves.computeIfAbsent(name, key -> CurveFile.read(name, source.read(name)));
    }

    synchronized PointPattern points(String name, int dimensions) {
        return patterns.computeIfAbsent(dimensions + name, key -> {
            PointFile file = PointFile.read(name, source.read(name), dimensions, Columns.USUAL);
            Stream.concat(file.notes().stream(), file.warnings().stream())
                    .forEach(note -> notes.add(name + ": " + note));
            return file.pattern();
        });
    }

    synchronized Shape shape(String key, Supplier<Shape> builder) {
        if (shapes.size() > MOST_SHAPES) {
            shapes.clear();
        }
        return shapes.computeIfAbsent(key, unused -> builder.get());
    }
}
