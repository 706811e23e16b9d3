package org.spatialmoments.readers.points;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.readers.sheets.Cells;
import org.spatialmoments.readers.sheets.Header;
import org.spatialmoments.readers.sheets.Headings;
import org.spatialmoments.readers.sheets.Reading;
import org.spatialmoments.readers.sheets.Reading.Choice;
import org.spatialmoments.readers.sheets.Row;

/**
 * Notices rows that would be taken as neighbours though they aren't: those of several images, plots or censuses, dead
 * stems among the living, and points that differ along an axis that was left out.
 */
final class Mixing {
    private static final Pattern SURVEY = Pattern.compile(
            "(image|img|picture|photo|file|filename|slide|sample|specimen|frame|slice|stack|section|scene|series|roi|fov|field|region|tile|well|plate|dish|core"
                    + "|plot|site|stand|transect|block|parcel|parcela|parcelle|census|censo|survey|inventory|campaign|visit|season|year|yr|day|time|timepoint|step|generation"
                    + "|method|replicate|rep|run|sim|simulation|experiment|trial|treatment|pattern|patient|subject|animal|mouse|case)(s|id|no|nr|num|number|name|code|index|year)?");
    private static final Pattern DATE = Pattern.compile("(census|survey)?date");
    private static final Pattern STATUS = Pattern.compile(
            "(df|tree|stem|live)?status|state|alive|live|living|dead|mort(ality)?|surviv(al|ed)|condition|fate|vitality");
    private static final Pattern DEAD = Pattern.compile("(?i).*\\b(dead|died|snag|stump|mort|morte?o?|muert[oa])\\b.*");
    private static final Pattern DEAD_CODE = Pattern.compile("(?i)d[a-z]?|m|0|n|no|f|false|gone|missing");
    private static final Pattern IMAGE_FILE = Pattern.compile("(?i).*\\.(tiff?|png|jpe?g|czi|nd2|lif|svs|ndpi)\\b.*");
    // One census takes weeks, so many dates needn't be many censuses.
    private static final int MOST_DATES = 12;
    private static final int MOST_VALUES = 10_000;

    /** What has been seen of one column. */
    private static final class Watched {
        final int column;
        final Map<String, Integer> counts = new LinkedHashMap<>();
        final Set<String> values = counts.keySet();
        long empty;
        final Map<List<String>, String> firstByPattern = new HashMap<>();
        boolean variesWithinAPattern;

        Watched(int column) {
            this.column = column;
        }
    }

    private final Header header;
    private final Reading reading;
    private final boolean saved;
    private final Optional<Integer> spareAxis;
    private final Optional<Integer> species;
    private final int dimensions;
    private final List<Watched> watched;
    private long rows;

    Mixing(Axes found, List<Integer> axes, Optional<Integer> species) {
        this.header = found.header();
        this.reading = found.reading();
        this.saved = found.isSavedBySimulation();
        this.spareAxis = found.next(axes);
        this.species = species;
        this.dimensions = axes.size();
        IntPredicate matters = column -> !header.isNumeric(column)
                || spareAxis.equals(Optional.of(column))
                || namesSurvey(column)
                || mentions(column, STATUS);
        List<Integer> columns = header.columns(column -> !axes.contains(column) && matters.test(column));
        watched = columns.stream().map(Watched::new).toList();
    }

    void see(Row row, List<String> pattern) {
        rows++;
        for (Watched each : watched) {
            String cell = row.cell(each.column);
            each.empty += cell.isEmpty() ? 1 : 0;
            if (each.values.size() < MOST_VALUES && !Cells.isMissing(cell)) {
                each.counts.merge(cell, 1, Integer::sum);
                each.variesWithinAPattern |= !each.firstByPattern
                        .computeIfAbsent(pattern, key -> cell)
                        .equals(cell);
            }
        }
    }

    void warn(Remarks remarks) {
        List<Watched> surveys = watched.stream().filter(this::tellsSurveysApart).toList();
        if (!surveys.isEmpty()) {
            String first = header.reference(surveys.get(0).column);
            List<String> names =
                    surveys.stream().map(each -> header.describe(each.column)).toList();
            String apart = reading.inManifest() ? "" : "take them apart with --by " + Reading.word(first) + ", or ";
            String keep =
                    reading.adviceToKeep(first, surveys.get(0).values.iterator().next());
            remarks.warn("the rows differ in " + Remarks.listed(names)
                    + ", yet were taken as one pattern. If they are several, " + apart + "keep one with " + keep);
        }
        for (Watched each : watched) {
            if (spareAxis.equals(Optional.of(each.column)) && each.variesWithinAPattern) {
                remarks.warn("the points differ in " + header.describe(each.column)
                        + ", which was left out. If it is a coordinate, " + adviceToAdd(each.column));
            } else if (!surveys.contains(each) && holdsTheDead(each)) {
                remarks.warn("the rows differ in " + header.describe(each.column)
                        + ", and all were taken. If some are dead, keep the living, as with "
                        + reading.adviceToKeep(header.reference(each.column), likelyLiving(each)));
            }
        }
    }

    /** The commonest value that doesn't look dead. A column of remarks is empty for the living. */
    private String likelyLiving(Watched each) {
        return each.counts.entrySet().stream()
                .filter(value -> value.getValue() > each.empty
                        && !DEAD.matcher(value.getKey()).matches()
                        && DEAD_CODE.matcher(value.getKey()).matches() == isCountOfDeaths(each))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(each.empty > 0 ? "" : each.values.iterator().next());
    }

    private String adviceToAdd(int axis) {
        if (reading.inManifest()) {
            return "give space: {dimensions: " + (dimensions + 1) + "}";
        }
        return dimensions == 1
                ? "give a --window of four numbers"
                : "give " + reading.advice(Choice.Z) + " " + Reading.word(header.reference(axis))
                        + ", or a --window of six numbers";
    }

    private boolean mentions(int column, Pattern word) {
        return header.headings(column).stream().anyMatch(heading -> Headings.mentions(heading, word));
    }

    private boolean namesSurvey(int column) {
        // A simulation adds a column for each value of its sweep.
        return saved
                || mentions(column, SURVEY)
                || mentions(column, DATE)
                || header.headings(column).stream()
                        .anyMatch(heading -> Headings.key(heading).matches("(pos(ition)?)?t"));
    }

    private boolean tellsSurveysApart(Watched each) {
        if (!each.variesWithinAPattern || spareAxis.equals(Optional.of(each.column))) {
            return false;
        }
        if (saved) {
            return !Set.of("species", "x", "y", "z", PointPattern.ID)
                    .contains(header.names().get(each.column));
        }
        // ImageJ labels each object with its image's name, and then with a number of its own.
        long images = each.values.stream()
                .filter(IMAGE_FILE.asMatchPredicate())
                .map(value -> value.replaceFirst("(\\.\\w+):.*", "$1"))
                .distinct()
                .count();
        boolean repeats = 4L * each.values.size() <= 3 * rows && each.values.size() < MOST_VALUES;
        return images > 1
                || (repeats
                        && images == 0
                        && namesSurvey(each.column)
                        && (!mentions(each.column, DATE) || each.values.size() <= MOST_DATES));
    }

    private boolean isCountOfDeaths(Watched each) {
        return header.headings(each.column).stream()
                .anyMatch(heading -> Headings.key(heading).matches("(is)?(dead|mort).*"));
    }

    private boolean holdsTheDead(Watched each) {
        long dead = each.values.stream().filter(DEAD.asMatchPredicate()).count();
        boolean isSpecies = species.equals(Optional.of(each.column));
        if (saved || (isSpecies && reading.get(Choice.SPECIES).isPresent())) {
            return false;
        }
        if (!each.variesWithinAPattern) {
            return dead > 0 && each.empty > 0 && each.values.size() == 1;
        }
        return dead > 0
                || (mentions(each.column, STATUS)
                        && each.values.size() <= MOST_DATES
                        && (!isSpecies || each.values.stream().anyMatch(DEAD_CODE.asMatchPredicate())));
    }
}
