package org.spatialmoments.platform;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.spatialmoments.api.Window;
import org.spatialmoments.platform.points.Columns;
import org.spatialmoments.platform.text.BadInput;

/** A request to describe a mapped pattern, as {@code moments estimate} does. Programs call it. */
public final class Estimation {
    private final Path file;
    private final Columns columns;
    private final Optional<Window> window;
    private final List<String> estimators;
    private final Map<String, String> shared;

    private Estimation(
            Path file, Columns columns, Optional<Window> window, List<String> estimators, Map<String, String> shared) {
        this.file = file;
        this.columns = columns;
        this.window = window;
        this.estimators = estimators;
        this.shared = shared;
    }

    /** The usual statistics of a file, in its own window or else the points' bounding box. */
    public static Estimation of(Path file) {
        return new Estimation(file, Columns.USUAL, Optional.empty(), List.of(), Map.of());
    }

    /** In the rectangle that was surveyed. */
    public Estimation withWindow(Window surveyed) {
        if (surveyed.dimensions() != 2) {
            throw new BadInput("a mapped pattern's window has 2 dimensions, not " + surveyed.dimensions());
        }
        return new Estimation(file, columns, Optional.of(surveyed), estimators, shared);
    }

    /** With x from a column, named by its heading or its number from 1. */
    public Estimation withX(String column) {
        return withColumns(new Columns(Optional.of(column), columns.y(), columns.species()));
    }

    /** With y from a column. */
    public Estimation withY(String column) {
        return withColumns(new Columns(columns.x(), Optional.of(column), columns.species()));
    }

    /** With species from a column, or with {@code none}. */
    public Estimation withSpecies(String column) {
        return withColumns(new Columns(columns.x(), columns.y(), Optional.of(column)));
    }

    private Estimation withColumns(Columns chosen) {
        return new Estimation(file, chosen, window, estimators, shared);
    }

    /** With one more estimator, given as a name or a YAML mapping. */
    public Estimation withEstimator(String estimator) {
        return new Estimation(
                file,
                columns,
                window,
                Stream.concat(estimators.stream(), Stream.of(estimator)).toList(),
                shared);
    }

    /** With a value, in YAML, for every estimator that has a parameter of this name, such as {@code r}. */
    public Estimation withValue(String parameter, String value) {
        var more = new LinkedHashMap<>(shared);
        more.put(parameter, value);
        return new Estimation(file, columns, window, estimators, more);
    }

    Path file() {
        return file;
    }

    Columns columns() {
        return columns;
    }

    Optional<Window> window() {
        return window;
    }

    List<String> estimators() {
        return estimators;
    }

    Map<String, String> shared() {
        return shared;
    }
}
