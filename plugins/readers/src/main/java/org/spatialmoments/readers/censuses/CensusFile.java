package org.spatialmoments.readers.censuses;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.spatialmoments.api.Census;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.Texts;
import org.spatialmoments.readers.censuses.CensusColumns.Values;
import org.spatialmoments.readers.sheets.Body;
import org.spatialmoments.readers.sheets.Cells;
import org.spatialmoments.readers.sheets.Header;
import org.spatialmoments.readers.sheets.NumberColumns;
import org.spatialmoments.readers.sheets.Reading;
import org.spatialmoments.readers.sheets.Row;
import org.spatialmoments.readers.sheets.Selection;
import org.spatialmoments.readers.sheets.Sheet;
import org.spatialmoments.readers.sheets.Wanted;

/** Turns the rows of a table into censuses, once its columns are known. */
final class CensusFile {
    // Subtracting a blank leaves readings a little below 0. Beyond this share of the highest, they are something else.
    private static final double MOST_BELOW_ZERO = 0.2;

    private final String name;
    private final Header header;
    private final CensusLayout layout;
    private final Remarks remarks;
    private final int time;
    private final List<Values> values;
    private final Optional<Integer> species;
    private final Optional<Integer> replicates;
    private final Optional<Integer> area;

    private CensusFile(CensusColumns columns) {
        name = columns.file();
        header = columns.header();
        layout = columns.layout();
        remarks = columns.remarks();
        time = columns.time();
        values = columns.values();
        species = values.get(0).species().isEmpty() ? columns.species() : Optional.empty();
        replicates = columns.replicates(values);
        area = layout.per().filter(per -> !Cells.isNumber(per)).map(per -> header.column(per, name + ": per"));
    }

    static List<Census> read(DataFile file, Reading reading, CensusLayout layout) {
        String name = file.name();
        Remarks remarks = file.remarks();
        var wanted = new Wanted(2, true, cells -> CensusColumns.isHeader(cells, layout));
        Sheet sheet = Sheet.of(file, wanted, reading);
        Header header = Header.of(sheet, wanted, reading, remarks);
        return new CensusFile(new CensusColumns(name, header, layout, reading, remarks)).censuses(sheet, reading);
    }

    private List<Census> censuses(Sheet sheet, Reading reading) {
        List<Integer> columns = values.stream().map(Values::column).toList();
        var all = new ArrayList<Row>();
        long lacking = new NumberColumns(sheet, header, columns)
                .readWithGaps(
                        new Selection(name, header, new Body(sheet, header, columns), reading, remarks),
                        (row, numbers) -> all.add(row),
                        remarks);
        List<Row> rows =
                all.stream().filter(row -> !Cells.isMissing(row.cell(time))).toList();
        if (rows.isEmpty()) {
            throw new Refusal(name + ": no row has both a time and a density");
        }
        double[] times = new CensusTimes(
                        name, header.describe(time), rows, time, layout.origin(), layout.timeUnit(), remarks)
                .times();
        var censuses = new ArrayList<Census>();
        for (int at = 0; at < times.length; at++) {
            for (Values each : values) {
                if (Cells.isNumber(rows.get(at).cell(each.column()))) {
                    censuses.add(census(times[at], rows.get(at), each));
                }
            }
        }
        describe(rows.size(), lacking + all.size() - rows.size());
        checkSigns(censuses);
        var distinct = new HashSet<List<String>>();
        rows.forEach(row ->
                distinct.add(List.of(row.cell(time), species.map(row::cell).orElse(""))));
        if (distinct.size() < rows.size()) {
            remarks.warn(
                    "some rows share their time and species, and each counts as a census of the same population. If they are of different ones, keep one with "
                            + reading.adviceToKeep("COLUMN", "VALUE"));
        }
        return censuses;
    }

    private Census census(double when, Row row, Values each) {
        double per = area.map(column -> number(row, column))
                .or(() -> layout.per().map(Cells::number))
                .orElse(1.0);
        if (!(per > 0)) {
            throw new Refusal(name + (area.isPresent() ? ":" + row.line() : "") + ": per must be a size above 0");
        }
        Function<Integer, Double> cell = column -> number(row, column);
        Supplier<Optional<Double>> fromDeviation = () -> each.deviation()
                .map(cell)
                .flatMap(deviation -> replicates.map(cell).map(count -> deviation / Math.sqrt(count)));
        double error = each.error().map(cell).or(fromDeviation).orElse(Double.NaN);
        String whose =
                species.isPresent() ? Cells.composed(Texts.withoutGuard(row.cell(species.get()))) : each.species();
        double density = Cells.number(row.cell(each.column())) / per;
        return new Census(when, whose, density, Double.isFinite(error) ? error / per : Double.NaN);
    }

    /** A cell that is missing, or a number of at least 0. */
    private double number(Row row, int column) {
        String cell = row.cell(column);
        if (!Cells.isMissing(cell) && !(Cells.number(cell) >= 0)) {
            throw new Refusal(name + ":" + row.line() + ": " + header.describe(column)
                    + " must be a number of at least 0, not " + Texts.quoted(cell));
        }
        return Cells.number(cell);
    }

    private void describe(int rows, long incomplete) {
        String errors = values.stream()
                .flatMap(each -> each.error().or(() -> replicates.flatMap(any -> each.deviation())).stream())
                .map(header::describe)
                .collect(Collectors.joining(", "));
        boolean deviations = values.stream()
                .anyMatch(each -> each.error().isEmpty() && each.deviation().isPresent());
        remarks.note(Remarks.counted(rows, "row") + " of "
                + Remarks.listed(values.stream()
                        .map(each -> header.describe(each.column()))
                        .toList())
                + layout.per().map(per -> " over " + per).orElse("") + " by " + header.describe(time)
                + species.map(column -> " and " + header.describe(column)).orElse("")
                + (errors.isEmpty() ? "" : ", with standard errors from " + errors)
                + replicates
                        .filter(any -> deviations)
                        .map(column -> " over the root of " + header.describe(column))
                        .orElse(""));
        if (deviations && replicates.isEmpty()) {
            remarks.warn(
                    "the standard deviations weren't used, since they give no standard error without the number of replicates. Add that in a column n, or head them se if they are each row's own error");
        }
        if (incomplete > 0) {
            remarks.warn(Remarks.counted(incomplete, "row") + " without a time or a density "
                    + (incomplete == 1 ? "was" : "were") + " left out");
        }
    }

    private void checkSigns(List<Census> censuses) {
        DoubleSummaryStatistics densities =
                censuses.stream().mapToDouble(Census::density).summaryStatistics();
        long negative = censuses.stream().filter(census -> census.density() < 0).count();
        if (negative > 0 && -densities.getMin() > MOST_BELOW_ZERO * densities.getMax()) {
            throw new Refusal(name + ": a density can't be negative, and " + densities.getMin()
                    + " is too far below 0 to be noise. Leave a missing value empty, and undo any logarithm");
        }
        if (negative > 0) {
            remarks.warn(Remarks.counted(negative, "reading") + " below 0 " + (negative == 1 ? "was" : "were")
                    + " kept, as noise of measurement");
        }
    }
}
