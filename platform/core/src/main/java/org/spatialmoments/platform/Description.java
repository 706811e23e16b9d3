package org.spatialmoments.platform;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.Window;
import org.spatialmoments.platform.host.Catalogue;
import org.spatialmoments.platform.manifest.Binder;
import org.spatialmoments.platform.points.PointFile;
import org.spatialmoments.platform.results.RunRecord;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.text.Texts;
import org.spatialmoments.platform.tree.Mistakes;
import org.spatialmoments.platform.tree.Node;

/** What the estimators make of a mapped pattern. */
record Description(RunRecord record, List<Table> tables) {
    private static final int MAP_POINTS = 10_000;

    static Description of(Estimation request, Catalogue catalogue) {
        Path file = request.file();
        Optional<Window> window = request.window();
        var mistakes = new Mistakes();
        var binder = new Binder(catalogue, mistakes);
        List<Function<PointPattern, List<Table>>> chosen =
                new Estimators(catalogue, binder, mistakes).choose(request.estimators(), request.shared());
        mistakes.throwIfAny();
        PointFile read = PointFile.read(file.toString(), Texts.read(file, PointFile.LARGEST), 2, request.columns());
        var pattern = new PointPattern(
                window.orElse(read.pattern().window()),
                read.pattern().species(),
                read.pattern().coordinates());
        checkInside(file, pattern);
        var tables = new ArrayList<>(EstimateTables.joined(chosen.parallelStream()
                .flatMap(estimator -> estimator.apply(pattern).stream())
                .toList()));
        tables.add(map(pattern));
        var record = new RunRecord(file.getFileName().toString(), binder.used());
        String origin = window.isPresent() || read.hasWindow()
                ? ""
                : ", the bounding box of the points. Give the true one with --window";
        record.put(
                "notes",
                Node.texts(Stream.concat(
                                read.notes().stream(),
                                Stream.of("the window is " + describe(pattern.window()) + origin))
                        .toList()));
        record.put("points", Node.of(pattern.count()));
        read.warnings().forEach(record::warn);
        return new Description(record, tables);
    }

    private static void checkInside(Path file, PointPattern pattern) {
        Window box = pattern.window();
        if (!(box.length(0) > 0 && box.length(1) > 0 && Double.isFinite(box.volume()) && box.volume() > 0)) {
            throw new BadInput(file + ": the window " + describe(box)
                    + " has no area that can be used. Give one as --window X0,X1,Y0,Y1");
        }
        long outside = outside(pattern, 0, 1);
        if (outside > 0) {
            String hint = outside(pattern, 1, 0) == 0
                    ? ". They would all fit with the axes swapped: check --x and --y, and that the window is given as X0,X1,Y0,Y1"
                    : "";
            throw new BadInput(file + ": " + outside + " of " + pattern.count() + " points lie outside the window "
                    + describe(box) + hint);
        }
    }

    private static long outside(PointPattern pattern, int x, int y) {
        Window box = pattern.window();
        return pattern.coordinates().stream()
                .mapToLong(points -> IntStream.range(0, points.length / 2)
                        .filter(i -> points[2 * i + x] < box.lower(0)
                                || points[2 * i + x] > box.upper(0)
                                || points[2 * i + y] < box.lower(1)
                                || points[2 * i + y] > box.upper(1))
                        .count())
                .sum();
    }

    private static String describe(Window box) {
        return IntStream.range(0, 2)
                .mapToObj(axis -> Numbers.rounded(box.lower(axis), 12) + " to " + Numbers.rounded(box.upper(axis), 12))
                .collect(Collectors.joining(" by "));
    }

    /** An even share of the points, small enough to draw. */
    private static Table map(PointPattern pattern) {
        var table = new Table(Schema.SNAPSHOT);
        int stride = 1 + (pattern.count() - 1) / MAP_POINTS;
        for (int species = 0; species < pattern.species().size(); species++) {
            double[] points = pattern.coordinates().get(species);
            for (int at = 0; at < points.length; at += 2 * stride) {
                table.add(
                        List.of(pattern.species().get(species).name()),
                        Double.NaN,
                        points[at],
                        points[at + 1],
                        Double.NaN);
            }
        }
        return table;
    }
}
