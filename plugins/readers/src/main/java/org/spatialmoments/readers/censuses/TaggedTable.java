package org.spatialmoments.readers.censuses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.DataReader;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.TaggedRecords;
import org.spatialmoments.api.Texts;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.readers.points.Axes;
import org.spatialmoments.readers.points.SpeciesColumn;
import org.spatialmoments.readers.sheets.Body;
import org.spatialmoments.readers.sheets.Cells;
import org.spatialmoments.readers.sheets.Header;
import org.spatialmoments.readers.sheets.Headings;
import org.spatialmoments.readers.sheets.NumberColumns;
import org.spatialmoments.readers.sheets.Reading;
import org.spatialmoments.readers.sheets.Row;
import org.spatialmoments.readers.sheets.Selection;
import org.spatialmoments.readers.sheets.Sheet;
import org.spatialmoments.readers.sheets.Wanted;

/** Reads a table of tagged individuals, such as one census of a ForestGEO plot. */
@About(
        name = "tagged-table",
        summary =
                "tagged individuals from delimited text or xlsx, with an id, a place, and perhaps a species, a status and a time")
public final class TaggedTable implements DataReader.Tagged {
    private static final Parameter<String> TIME =
            Parameter.text("time", "the column of times or dates").optional();
    // The platform's own key, which makes that column needless.
    private static final Parameter<List<Double>> TIMES =
            Parameter.list("times", "", ValueType.Real.ANY).optional();
    private static final Map<String, TaggedRecords.Status> CODES = Map.of(
            "a|alive|live",
            TaggedRecords.Status.ALIVE,
            "m|missing|missed",
            TaggedRecords.Status.MISSED,
            "d|dead|g|gone|stem[ _]dead|stem[ _]gone",
            TaggedRecords.Status.DEAD,
            "p|prior",
            TaggedRecords.Status.ABSENT);

    @Override
    public boolean implicit() {
        return true;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.<Parameter<?>>concat(
                        Arrays.stream(Reading.Choice.values()).map(Reading.Choice::parameter),
                        Stream.of(TIME, Reading.WHERE))
                .toList();
    }

    @Override
    public TaggedRecords read(Arguments given, DataFile file) {
        String name = file.name();
        int dimensions = file.dimensions().orElse(2);
        Reading reading = Reading.of(given, file);
        Remarks remarks = file.remarks();
        var wanted = new Wanted(Math.min(2, dimensions), cells -> Axes.isHeader(cells, reading, dimensions));
        Sheet sheet = Sheet.of(file, wanted, reading);
        Header header = Header.of(sheet, wanted, reading, remarks);
        var finder = new Axes(name, header, reading, remarks);
        List<Integer> axes = finder.columns(dimensions);
        int id = reading.get(Reading.Choice.ID)
                .map(column -> header.column(column, name + ": id"))
                .or(() -> usual(header, "treeid", "id", "tag"))
                .orElseThrow(
                        () -> new Refusal(
                                name
                                        + ": no column is called treeID, id or tag. Name the one that tells individuals apart with id"));
        Optional<Integer> time = given.find(TIME)
                .map(column -> header.column(column, name + ": time"))
                .or(() -> given.find(TIMES).isPresent()
                        ? Optional.empty()
                        : usual(header, "time", "exactdate", "year", "date"));
        Optional<Integer> status = usual(header, "status")
                .filter(column -> header.data().stream()
                        .anyMatch(row -> code(row.cell(column)).isPresent()));
        var selection = new Selection(name, header, new Body(sheet, header, axes), reading, remarks);
        var taken = new HashSet<>(axes);
        Stream.of(Optional.of(id), time, status).forEach(column -> column.ifPresent(taken::add));
        taken.addAll(selection.columns());
        Optional<Integer> species = new SpeciesColumn(name, header, reading, remarks).find(taken);
        status = status.filter(column -> !species.equals(Optional.of(column)));
        var rows = new Rows(name, header, selection, id, species, status, time);
        // A row without coordinates still says whether its individual is alive.
        new NumberColumns(sheet, header, axes).readEvenIfEmpty(rows::add, remarks);
        remarks.note("individuals by " + header.describe(id) + ", with coordinates from " + finder.describe(axes)
                + species.map(column -> ", species from " + header.describe(column))
                        .orElse("")
                + time.map(column -> ", times from " + header.describe(column)).orElse("")
                + (status.isPresent() ? ". The status counts " + rows.statuses() : ""));
        if (time.isEmpty()) {
            usual(header, "exactdate")
                    .ifPresent(column -> remarks.note("each individual's own date isn't used. To use it, give time: "
                            + header.reference(column) + " and units.time"));
        }
        return rows.records(file);
    }

    private static Optional<Integer> usual(Header header, String... names) {
        return Stream.of(names)
                .flatMap(name -> header.named(heading -> Headings.key(heading).equals(name)).stream())
                .findFirst();
    }

    private static Optional<TaggedRecords.Status> code(String cell) {
        return CODES.entrySet().stream()
                .filter(code -> cell.toLowerCase(Locale.ROOT).matches(code.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Collects the rows. Times are read last, since the order of day and month follows from all of them. */
    private static final class Rows {
        private final String file;
        private final Header header;
        private final Selection selection;
        private final int id;
        private final Optional<Integer> species;
        private final Optional<Integer> status;
        private final Optional<Integer> time;
        private final List<TaggedRecords.Entry> entries = new ArrayList<>();
        private final Map<String, Optional<TaggedRecords.Status>> codes = new HashMap<>();
        private final Map<String, String> names = new HashMap<>();
        private final Map<String, Integer> timeNumbers = new HashMap<>();
        private final List<Row> timeRows = new ArrayList<>();
        private final Map<String, Integer> counts = new TreeMap<>();

        Rows(
                String file,
                Header header,
                Selection selection,
                int id,
                Optional<Integer> species,
                Optional<Integer> status,
                Optional<Integer> time) {
            this.file = file;
            this.header = header;
            this.selection = selection;
            this.id = id;
            this.species = species;
            this.status = status;
            this.time = time;
        }

        void add(Row row, double[] place) {
            TaggedRecords.Status state = statusOf(row);
            if (Cells.isMissing(row.cell(id)) || Cells.isError(row.cell(id))) {
                if (state == TaggedRecords.Status.ALIVE && !Double.isNaN(place[0])) {
                    throw new Refusal(file + ":" + row.line() + ": a living individual has no " + header.describe(id)
                            + ", so it can't be followed");
                }
                return;
            }
            String name = species.map(column ->
                            names.computeIfAbsent(row.cell(column), cell -> Cells.composed(Texts.withoutGuard(cell))))
                    .orElse("all");
            double when = time.map(row::cell)
                    .filter(cell -> !Cells.isMissing(cell))
                    .map(cell -> (double) timeNumbers.computeIfAbsent(cell, any -> {
                        timeRows.add(row);
                        return timeRows.size() - 1;
                    }))
                    .orElse(Double.NaN);
            // A spreadsheet may write one tag as 17 and as 17.0.
            String tag = row.cell(id).endsWith(".0") && Cells.isNumber(row.cell(id))
                    ? row.cell(id).substring(0, row.cell(id).length() - 2)
                    : row.cell(id);
            entries.add(new TaggedRecords.Entry(tag, name, place.clone(), state, when));
        }

        private TaggedRecords.Status statusOf(Row row) {
            boolean passes = selection.test(row);
            if (status.isEmpty()) {
                return passes ? TaggedRecords.Status.ALIVE : TaggedRecords.Status.ABSENT;
            }
            String cell = row.cell(status.get());
            Optional<TaggedRecords.Status> code = codes.computeIfAbsent(cell, TaggedTable::code);
            boolean isChosen = selection.columns().contains(status.get());
            if (code.isEmpty() && passes && !isChosen && !Cells.isMissing(cell)) {
                throw new Refusal(file + ":" + row.line() + ": the status " + Texts.quoted(cell)
                        + " isn't A, D, G, M or P. Say which rows are alive with where");
            }
            TaggedRecords.Status state = passes && (isChosen || code.equals(Optional.of(TaggedRecords.Status.ALIVE)))
                    ? TaggedRecords.Status.ALIVE
                    : code.filter(known -> known != TaggedRecords.Status.ALIVE)
                            .orElse(Cells.isMissing(cell) ? TaggedRecords.Status.MISSED : TaggedRecords.Status.ABSENT);
            counts.merge(
                    Texts.quoted(cell) + " as "
                            + (state == TaggedRecords.Status.ABSENT
                                    ? "not there"
                                    : state.name().toLowerCase(Locale.ROOT)),
                    1,
                    Integer::sum);
            return state;
        }

        String statuses() {
            return Remarks.listed(counts.entrySet().stream()
                    .map(each -> each.getKey() + " (" + Remarks.counted(each.getValue(), "row") + ")")
                    .toList());
        }

        TaggedRecords records(DataFile data) {
            if (!timeRows.isEmpty()) {
                double[] times =
                        CensusTimes.fromAnyOrigin(data, header.describe(time.orElseThrow()), timeRows, time.get());
                entries.replaceAll(entry -> Double.isNaN(entry.time())
                        ? entry
                        : new TaggedRecords.Entry(
                                entry.id(), entry.species(), entry.place(), entry.status(), times[(int) entry.time()]));
            }
            return new TaggedRecords(entries);
        }
    }
}
