package org.spatialmoments.readers.censuses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.Texts;
import org.spatialmoments.readers.sheets.Cells;
import org.spatialmoments.readers.sheets.Headings;
import org.spatialmoments.readers.sheets.Instants;
import org.spatialmoments.readers.sheets.Row;

/** Turns a column of numbers, dates or clock times into the run's times. */
record CensusTimes(
        String file,
        String heading,
        List<Row> rows,
        int column,
        Optional<String> typedOrigin,
        String timeUnit,
        Remarks remarks) {
    private static final double DAY = 86_400;
    private static final double SERIAL_OF_1970 = 25_569;
    private static final Map<String, Double> SECONDS = Map.ofEntries(
            Map.entry("s|secs?|seconds?", 1.0),
            Map.entry("mins?|minutes?", 60.0),
            Map.entry("h|hrs?|hours?", 3600.0),
            Map.entry("d|days?", DAY),
            Map.entry("wks?|weeks?", 7 * DAY),
            Map.entry("months?", 365.25 * DAY / 12),
            Map.entry("y|yrs?|years?", 365.25 * DAY));
    private static final String EIGHT_DIGITS = "((?:19|20)\\d\\d)(0[1-9]|1[0-2])([0-3]\\d)";

    private static Optional<Double> seconds(String unit) {
        return SECONDS.entrySet().stream()
                .filter(known -> unit.strip().toLowerCase(Locale.ROOT).matches(known.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Times from an origin that is the same for every file. Numbers under a heading of dates are years, or else days, as in ForestGEO and spreadsheets. */
    static double[] fromAnyOrigin(DataFile file, String heading, List<Row> rows, int column) {
        boolean areNumbers = rows.stream().allMatch(row -> Cells.isNumber(row.cell(column)))
                && !rows.stream().allMatch(row -> row.cell(column).matches(EIGHT_DIGITS));
        String origin =
                areNumbers ? "0" : Double.isNaN(Instants.clock(rows.get(0).cell(column))) ? "1970-01-01" : "0:00:00";
        var said = new Remarks(
                new ArrayList<>(), file.remarks().warnings(), file.remarks().objections());
        var reader = new CensusTimes(file.name(), heading, rows, column, Optional.of(origin), file.timeUnit(), said);
        double[] times = reader.times();
        if (!areNumbers || !Headings.key(heading).matches("(exact|census)?date")) {
            return times;
        }
        boolean areYears = Arrays.stream(times).allMatch(time -> time >= 1500 && time <= 2200);
        double unit = reader.unit("dates");
        return Arrays.stream(times)
                .map(time -> (areYears ? (time - 1970) * 365.25 : time - SERIAL_OF_1970) * DAY / unit)
                .toArray();
    }

    /** One for each row. The first row says which kind they are. */
    double[] times() {
        String first = rows.get(0).cell(column);
        if (!Double.isNaN(Instants.clock(first))) {
            return clockTimes();
        }
        boolean packed = rows.stream().allMatch(row -> row.cell(column).matches(EIGHT_DIGITS));
        return Cells.isNumber(first) && !packed ? numbers() : dates();
    }

    private double[] numbers() {
        double[] times = all(Cells::number, "a number");
        double least = Arrays.stream(times).min().orElseThrow();
        if (typedOrigin.isEmpty() && least >= 1500 && Arrays.stream(times).allMatch(time -> time <= 2200)) {
            remarks.warn(
                    "the times look like calendar years, and were counted from the year 0. Give {file: ..., origin: "
                            + Numbers.rounded(least, 12) + "}, or the year in which the run starts");
        }
        double scale = seconds(Headings.unit(heading))
                .or(() -> seconds(Headings.key(heading)).filter(any -> heading.length() > 1))
                .flatMap(own -> seconds(timeUnit).map(wanted -> own / wanted))
                .orElse(1.0);
        if (scale != 1) {
            remarks.warn("the times under " + heading + " were converted to " + timeUnit + ", as units.time has it");
        }
        return counted(times, origin(Cells::number, "a number").orElse(0.0), 1 / scale);
    }

    private double[] clockTimes() {
        double[] times = all(Instants::clock, "a clock time");
        double[] distinct = Arrays.stream(times).distinct().toArray();
        for (int at = 1; at < distinct.length; at++) {
            if (distinct[at - 1] < DAY
                    && distinct[at - 1] - distinct[at] > DAY / 2
                    && distinct[0] >= distinct[at]
                    && distinct[0] > 0) {
                throw new Refusal(file + ": the clock times under " + heading
                        + " pass midnight, so their days are unknown. Add the dates, or count the hours on past 24");
            }
        }
        String first = rows.get(0).cell(column);
        if (typedOrigin.isEmpty() && Arrays.stream(times).min().orElseThrow() > 0) {
            remarks.warn("clock times were counted from 0:00, though the first is " + first
                    + ". If they are times of day, give {file: ..., origin: \"" + first
                    + "\"}, or the time of the start");
        }
        if (first.matches("\\d+:\\d\\d")) {
            remarks.warn("times such as " + first + " were read as hours and minutes. For minutes and seconds, write 0:"
                    + first);
        }
        return counted(times, origin(Instants::clock, "a clock time").orElse(0.0), unit("clock times"));
    }

    /** Both orders of day and month are tried, and they must not both fit and differ. */
    private double[] dates() {
        List<Boolean> orders = List.of(true, false).stream()
                .filter(dayFirst -> rows.stream().noneMatch(row -> Double.isNaN(date(row.cell(column), dayFirst))))
                .toList();
        var readings = new ArrayList<double[]>();
        for (boolean dayFirst : orders.isEmpty() ? List.of(true) : orders) {
            double[] times = all(cell -> date(cell, dayFirst), "a number, a date or a clock time");
            double earliest = Arrays.stream(times).min().orElseThrow();
            readings.add(counted(
                    times, origin(cell -> date(cell, dayFirst), "a date").orElse(earliest), unit("dates")));
        }
        if (!Arrays.equals(readings.get(0), readings.get(readings.size() - 1))) {
            throw new Refusal(file + ": the dates under " + heading + ", such as "
                    + Texts.quoted(rows.get(rows.size() - 1).cell(column))
                    + ", could have the day or the month first. Write them as 2023-03-20");
        }
        remarks.note("dates count in " + timeUnit + " from " + typedOrigin.orElse("the earliest"));
        return readings.get(0);
    }

    private static double date(String cell, boolean dayFirst) {
        return Instants.date(cell.matches(EIGHT_DIGITS) ? cell.replaceFirst(EIGHT_DIGITS, "$1-$2-$3") : cell, dayFirst);
    }

    private double[] all(ToDoubleFunction<String> reader, String kind) {
        double[] times = rows.stream()
                .mapToDouble(row -> reader.applyAsDouble(row.cell(column)))
                .toArray();
        IntStream.range(0, times.length)
                .filter(at -> Double.isNaN(times[at]))
                .mapToObj(rows::get)
                .findFirst()
                .ifPresent(row -> {
                    throw new Refusal(file + ":" + row.line() + ": " + heading + " is "
                            + Texts.quoted(row.cell(column)) + ", which isn't " + kind
                            + (row.equals(rows.get(0)) ? "" : " like those above it"));
                });
        return times;
    }

    private Optional<Double> origin(ToDoubleFunction<String> reader, String kind) {
        return typedOrigin.map(typed -> {
            double origin = reader.applyAsDouble(typed);
            if (Double.isNaN(origin)) {
                throw new Refusal(file + ": origin is " + Texts.quoted(typed) + ", and must be " + kind
                        + " like those under " + heading);
            }
            return origin;
        });
    }

    private double unit(String kind) {
        return seconds(timeUnit)
                .orElseThrow(() -> new Refusal(file + ": " + heading + " holds " + kind
                        + ", so the manifest must say what its rates are per, as with units: {time: days}. "
                        + "That takes seconds, minutes, hours, days, weeks, months or years"));
    }

    private static double[] counted(double[] times, double origin, double unit) {
        return Arrays.stream(times).map(time -> (time - origin) / unit).toArray();
    }
}
