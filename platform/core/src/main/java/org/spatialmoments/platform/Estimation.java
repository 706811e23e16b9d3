package org.spatialmoments.platform;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.spatialmoments.api.Window;
import org.spatialmoments.platform.sheets.Reading;
import org.spatialmoments.platform.text.BadInput;

/** A request to describe a mapped pattern, as {@code moments estimate} does. */
public final class Estimation {
    private final Path file;
    private final Reading reading;
    private final Optional<Window> window;
    private final List<String> estimators;
    private final Map<String, String> shared;
    private final String unit;

    private Estimation(
            Path file,
            Reading reading,
            Optional<Window> window,
            List<String> estimators,
            Map<String, String> shared,
            String unit) {
        this.unit = unit;
        this.file = file;
        this.reading = reading;
        this.window = window;
        this.estimators = estimators;
        this.shared = shared;
    }

    /** The usual statistics of a file, in its own window or else the points' bounding box. */
    public static Estimation of(Path file) {
        return new Estimation(file, Reading.OF_COMMAND, Optional.empty(), List.of(), Map.of(), "");
    }

    /** In the box that was surveyed, which also sets the number of dimensions. */
    public Estimation withWindow(Window surveyed) {
        if (surveyed.dimensions() < 1 || surveyed.dimensions() > 3) {
            throw new BadInput("a mapped pattern's window has 1 to 3 dimensions, not " + surveyed.dimensions());
        }
        return new Estimation(file, reading, Optional.of(surveyed), estimators, shared, unit);
    }

    /** With the unit of length that the report's axes name. */
    public Estimation withUnit(String length) {
        return new Estimation(file, reading, window, estimators, shared, length);
    }

    /** With x from a column, named by its heading or its number from 1. */
    public Estimation withX(String column) {
        return withReading(reading.with(Reading.Choice.X, column));
    }

    /** With y from a column. */
    public Estimation withY(String column) {
        return withReading(reading.with(Reading.Choice.Y, column));
    }

    /** In three dimensions, with z from a column. */
    public Estimation withZ(String column) {
        return withReading(reading.with(Reading.Choice.Z, column));
    }

    /** With species from a column, or with {@code none}. */
    public Estimation withSpecies(String column) {
        return withReading(reading.with(Reading.Choice.SPECIES, column));
    }

    /** With the rows that share their value in a column as one individual, at their mean place. */
    public Estimation withId(String column) {
        return withReading(reading.with(Reading.Choice.ID, column));
    }

    /** From one sheet of a workbook, named or numbered from 1. */
    public Estimation withSheet(String sheet) {
        return withReading(reading.with(Reading.Choice.SHEET, sheet));
    }

    /** With cells parted by a sign, or by {@code tab} or {@code space}. */
    public Estimation withSeparator(String separator) {
        return withReading(reading.with(Reading.Choice.SEPARATOR, separator));
    }

    /** Of the rows that have a value in a column. Several values for one column are alternatives, and any such as {@code >=10} must all hold. */
    public Estimation where(String column, String value) {
        return withReading(reading.keeping(column, value));
    }

    /** With the rows of each value in a column as a pattern of their own, and with the pooled estimates. */
    public Estimation by(String column) {
        return withReading(reading.splitBy(column));
    }

    private Estimation withReading(Reading changed) {
        return new Estimation(file, changed, window, estimators, shared, unit);
    }

    /** With one more estimator, given as a name or a YAML mapping. */
    public Estimation withEstimator(String estimator) {
        return new Estimation(
                file,
                reading,
                window,
                Stream.concat(estimators.stream(), Stream.of(estimator)).toList(),
                shared,
                unit);
    }

    /** With a value, in YAML, for every estimator that has a parameter of this name, such as {@code r}. */
    public Estimation withValue(String parameter, String value) {
        var more = new LinkedHashMap<>(shared);
        more.put(parameter, value);
        return new Estimation(file, reading, window, estimators, more, unit);
    }

    Path file() {
        return file;
    }

    Reading reading() {
        return reading;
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

    String unit() {
        return unit;
    }
}
