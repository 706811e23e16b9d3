package org.spatialmoments.platform.manifest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spatialmoments.api.Census;
import org.spatialmoments.api.Fitter;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Window;
import org.spatialmoments.platform.host.Hashes;
import org.spatialmoments.platform.points.CensusFile;
import org.spatialmoments.platform.points.PointFile;
import org.spatialmoments.platform.points.Surveyed;
import org.spatialmoments.platform.sheets.CurveFile;
import org.spatialmoments.platform.sheets.Remarks;
import org.spatialmoments.platform.text.BadInput;

/** The files and kernels of an experiment, each read or built once however many scenarios use it. */
final class Resources {
    private static final int MOST_SHAPES = 256;

    private final Source source;
    private final Map<String, String> hashes = new HashMap<>();
    private final Map<FileBinder.Request, List<double[]>> curves = new HashMap<>();
    private final Map<Map.Entry<FileBinder.Request, Integer>, PointFile> patterns = new HashMap<>();
    private final Map<FileBinder.Request, List<Census>> censuses = new HashMap<>();
    private final Map<String, Fitter.Fit> fits = new HashMap<>();
    private final Map<String, Shape> shapes = new HashMap<>();
    private final Remarks remarks = new Remarks();
    private int outsideKernels;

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

    synchronized List<Census> censuses(FileBinder.Request file) {
        return censuses.computeIfAbsent(file, key -> {
            var said = new Remarks();
            List<Census> rows =
                    CensusFile.read(file.name(), source.read(file.name()), file.reading(), file.layout(), said);
            keep(file.name(), said);
            return rows;
        });
    }

    PointPattern points(FileBinder.Request file, int dimensions) {
        return pointFile(file, dimensions).pattern();
    }

    /** The points in the window that the manifest gives. */
    synchronized PointPattern survey(FileBinder.Request file, int dimensions) {
        PointFile read = pointFile(file, dimensions);
        List<Double> edges = file.window();
        if (!edges.isEmpty() && edges.size() != 2 * dimensions) {
            throw new BadInput("the window has " + edges.size() + " numbers, and a space of " + dimensions
                    + " dimensions needs " + 2 * dimensions);
        }
        IntFunction<double[]> ends = end -> IntStream.range(0, dimensions)
                .mapToDouble(axis -> edges.get(2 * axis + end))
                .toArray();
        Optional<Window> window =
                edges.isEmpty() ? Optional.empty() : Optional.of(Window.box(ends.apply(0), ends.apply(1)));
        var said = new Remarks();
        PointPattern pattern = new Surveyed(file.name(), window, file.reading())
                .patterns(new PointFile(read.patterns(), read.by(), read.hasWindow(), said))
                .values()
                .iterator()
                .next();
        // A density that is fitted in a guessed window is wrong.
        keep(file.name(), window.isPresent() || read.hasWindow() ? said : new Remarks(List.of(), said.notes()));
        return pattern;
    }

    /** A fit remembers its estimates, which each of its units needs, however often its scenario is read. */
    synchronized Fitter.Fit fit(String key, Fitter.Fit fresh) {
        if (fits.size() > MOST_SHAPES) {
            fits.clear();
        }
        return fits.computeIfAbsent(key, unused -> fresh);
    }

    /** Counts one more kernel from outside the distribution, and returns their number. */
    synchronized int countKernel() {
        return ++outsideKernels;
    }

    synchronized void note(String note) {
        remarks.note(note);
    }

    private synchronized PointFile pointFile(FileBinder.Request file, int dimensions) {
        return patterns.computeIfAbsent(Map.entry(file, dimensions), key -> {
            PointFile read =
                    PointFile.read(file.name(), source.read(file.name()), OptionalInt.of(dimensions), file.reading());
            keep(file.name(), read.remarks());
            return read;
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
