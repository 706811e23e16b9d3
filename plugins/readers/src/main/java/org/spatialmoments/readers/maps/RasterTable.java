package org.spatialmoments.readers.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.DataReader;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Raster;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.Window;
import org.spatialmoments.readers.sheets.Header;
import org.spatialmoments.readers.sheets.NumberColumns;

/** Reads a raster from rows of x, y and a value, which lie at the centres or the lower corners of a regular grid's cells, in any order. */
@About(name = "raster-table", summary = "a raster as rows of x, y and value, from delimited text or xlsx")
public final class RasterTable implements DataReader.Rasters {
    static final Parameter<String> VALUE = Parameter.text("value", "the column of values, if there are several")
            .optional();
    static final Parameter<String> PLACES = Parameter.choice(
                    "places",
                    "whether x and y are the cells' centres, as they are if left out, or their lower corners",
                    "centres",
                    "corners")
            .optional();
    // As a share of a cell, for coordinates that were written with few digits.
    private static final double ROUNDING = 0.02;

    @Override
    public boolean implicit() {
        return true;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(List.<Parameter<?>>of(VALUE, PLACES), Coding.KEYS, Placed.KEYS)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Raster read(Arguments given, DataFile file) {
        int dimensions = Math.min(2, file.dimensions().orElse(2));
        Placed table = Placed.of(given, file, dimensions, 1);
        var columns = new ArrayList<>(table.axes());
        columns.add(valueColumn(given, table, file.name()));
        List<DoubleStream.Builder> cells =
                Stream.generate(DoubleStream::builder).limit(columns.size()).toList();
        var placeless = new ArrayList<Long>();
        new NumberColumns(table.sheet(), table.header(), columns)
                .readWithGaps(
                        row -> true,
                        (row, numbers) -> {
                            if (Arrays.stream(numbers, 0, dimensions).anyMatch(Double::isNaN)) {
                                placeless.add(row.line());
                            }
                            IntStream.range(0, numbers.length)
                                    .forEach(column -> cells.get(column).add(numbers[column]));
                        },
                        file.remarks());
        if (!placeless.isEmpty()) {
            throw new Refusal(file.name() + ":" + placeless.get(0) + ": the row lacks a coordinate");
        }
        List<double[]> data =
                cells.stream().map(column -> column.build().toArray()).toList();
        Raster raster = grid(data.subList(0, dimensions), file.name());
        var seen = new BitSet();
        double[] place = new double[dimensions];
        for (int row = 0; row < data.get(0).length; row++) {
            for (int axis = 0; axis < dimensions; axis++) {
                place[axis] = data.get(axis)[row];
            }
            int cell = raster.extent().cellAt(raster.cells(), place, 0);
            if (seen.get(cell)) {
                throw new Refusal(file.name() + ": two rows are at " + Window.describe(place));
            }
            seen.set(cell);
            raster.values()[cell] = (float) data.get(dimensions)[row];
        }
        Degrees.check(table.heading(), raster.extent(), file.remarks());
        return Coding.plain(Double.NaN)
                .decode(
                        given.find(PLACES).equals(Optional.of("corners")) ? fromCorners(raster) : raster,
                        given,
                        file.remarks());
    }

    private static Raster fromCorners(Raster centred) {
        Window extent = centred.extent();
        double[] lower = new double[extent.dimensions()];
        double[] upper = lower.clone();
        Arrays.setAll(lower, axis -> extent.lower(axis) + centred.width(axis) / 2);
        Arrays.setAll(upper, axis -> extent.upper(axis) + centred.width(axis) / 2);
        return new Raster(Window.box(lower, upper), centred.cells(), centred.values());
    }

    private static int valueColumn(Arguments given, Placed table, String name) {
        Header header = table.header();
        if (given.find(VALUE).isPresent()) {
            return header.column(given.get(VALUE), name);
        }
        List<Integer> others = header.numeric(table.axes().size() + 1).stream()
                .filter(column -> !table.axes().contains(column))
                .toList();
        List<Integer> chosen = others.size() > 1 ? header.named("value"::equalsIgnoreCase) : others;
        if (chosen.size() != 1) {
            throw new Refusal(name + ": beside the coordinates it needs one column of numbers, and has "
                    + (others.isEmpty()
                            ? "none"
                            : Remarks.listed(others.stream()
                                            .map(header::describe)
                                            .toList())
                                    + ". Choose with {file: ..., value: ...} in the place of its name"));
        }
        return chosen.get(0);
    }

    private static Raster grid(List<double[]> coordinates, String name) {
        double[] lower = new double[coordinates.size()];
        double[] upper = lower.clone();
        long[] cells = new long[lower.length];
        for (int axis = 0; axis < lower.length; axis++) {
            double[] rising = Arrays.stream(coordinates.get(axis)).sorted().toArray();
            double first = rising.length == 0 ? 0 : rising[0];
            double span = rising.length == 0 ? 0 : rising[rising.length - 1] - first;
            double[] gaps = IntStream.range(1, rising.length)
                    .mapToDouble(at -> rising[at] - rising[at - 1])
                    .filter(gap -> gap > 1e-7 * span)
                    .sorted()
                    .toArray();
            if (gaps.length == 0) {
                throw new Refusal(name + ": it needs at least two values of " + Window.AXES.get(axis)
                        + ", which give the size of a cell");
            }
            // Each gap is a whole number of cells, and counting them one by one lets no rounding add up.
            double usual = gaps[(gaps.length - 1) / 2];
            long steps = Arrays.stream(gaps)
                    .mapToLong(gap -> Math.max(1, Math.round(gap / usual)))
                    .sum();
            double width = span / (double) steps;
            for (double coordinate : rising) {
                if (Math.abs(Math.IEEEremainder(coordinate - first, width)) > ROUNDING * width) {
                    throw new Refusal(name + ": its places aren't on a regular grid: " + Window.AXES.get(axis) + " = "
                            + Numbers.rounded(coordinate, 9) + " lies between steps of " + Numbers.brief(width)
                            + " from " + Numbers.rounded(first, 9) + ". Interpolate them to one first");
                }
            }
            cells[axis] = steps + 1;
            lower[axis] = first - width / 2;
            upper[axis] = first + span + width / 2;
        }
        return Raster.missing(name, Window.box(lower, upper), cells);
    }
}
