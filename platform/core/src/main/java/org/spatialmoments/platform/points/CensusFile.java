package org.spatialmoments.platform.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.spatialmoments.api.Census;
import org.spatialmoments.platform.sheets.Body;
import org.spatialmoments.platform.sheets.Cells;
import org.spatialmoments.platform.sheets.Header;
import org.spatialmoments.platform.sheets.NumberColumns;
import org.spatialmoments.platform.sheets.Reading;
import org.spatialmoments.platform.sheets.Remarks;
import org.spatialmoments.platform.sheets.Sheet;
import org.spatialmoments.platform.sheets.Wanted;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.text.Texts;

/** Reads a table of densities over time. */
public final class CensusFile {
    private static final String TIME = "t|times?|years?|days?|weeks?|months?|hours?|generations?";
    private static final String DENSITY = "(mean )?densit(y|ies)|dens";
    private static final String SPECIES = "species|sp|spp|spcode|taxon|type";
    private static final String ERROR = "se|s e|sem|stderr|std err(or)?|standard error|(density se|se density)";
    private static final Wanted TABLE = new Wanted(
            2,
            cells -> cells.stream().anyMatch(cell -> means(cell, TIME))
                    && cells.stream().anyMatch(cell -> means(cell, DENSITY)));

    private final String name;
    private final Header header;
    private final Remarks remarks;

    private CensusFile(String name, Header header, Remarks remarks) {
        this.name = name;
        this.header = header;
        this.remarks = remarks;
    }

    /** Whether a heading is one of some words, perhaps with a unit in brackets. */
    private static boolean means(String heading, String words) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceFirst("[(\\[].*", "")
                .replaceAll("[^\\p{L}]+", " ")
                .strip()
                .matches(words);
    }

    public static List<Census> read(String name, byte[] bytes, Reading reading, Remarks remarks) {
        Sheet sheet = Sheet.of(name, bytes, TABLE, reading, remarks);
        return new CensusFile(name, Header.of(sheet, TABLE, reading, remarks), remarks).rows(sheet, reading);
    }

    /** The contract's own word wins over its synonyms. */
    private Optional<Integer> column(String word, String synonyms) {
        List<Integer> found = Stream.of(word, synonyms)
                .map(words -> header.columns(
                        column -> header.headings(column).stream().anyMatch(heading -> means(heading, words))))
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (found.size() > 1) {
            throw new BadInput(name + ": "
                    + Remarks.listed(found.stream().map(header::describe).toList()) + " could each be the " + word
                    + ". Rename all but one");
        }
        return found.stream().findFirst();
    }

    private List<Integer> timeAndDensity() {
        Optional<Integer> time = column("time", TIME);
        Optional<Integer> density = column("density", DENSITY);
        if (time.isPresent() && density.isPresent()) {
            return List.of(time.get(), density.get());
        }
        if (header.isPresent() || header.numeric(2).size() != 2) {
            throw new BadInput(name + ": needs a column called " + (time.isEmpty() ? "time" : "density")
                    + (header.isPresent() ? ", and has " + Remarks.listed(header.names()) : ", and has no headings")
                    + (time.isPresent() ? ". A count must be divided by the size of its plot" : ""));
        }
        remarks.warn(
                "there are no headings, so the first column of numbers was taken for time, and the second for density");
        return header.numeric(2);
    }

    private List<Census> rows(Sheet sheet, Reading reading) {
        List<Integer> columns = timeAndDensity();
        Optional<Integer> species = reading.get(Reading.Choice.SPECIES).isPresent()
                ? reading.get(Reading.Choice.SPECIES)
                        .filter(typed -> !typed.equals("none"))
                        .map(typed -> header.column(typed, name + ": species"))
                : column("species", SPECIES);
        Optional<Integer> error = column("se", ERROR);
        var censuses = new ArrayList<Census>();
        long incomplete = new NumberColumns(sheet, header, columns)
                .read(
                        new Selection(name, header, new Body(sheet, header, columns), reading, remarks),
                        (row, numbers) -> {
                            String se = error.map(row::cell).orElse("");
                            if (numbers[1] < 0 || !(Cells.isMissing(se) || Cells.number(se) >= 0)) {
                                throw new BadInput(name + ":" + row.line() + ": "
                                        + (numbers[1] < 0
                                                ? "a density can't be negative"
                                                : "se must be a number of at least 0, not " + Texts.quoted(se)));
                            }
                            censuses.add(new Census(
                                    numbers[0],
                                    species.map(row::cell).map(Cells::composed).orElse(""),
                                    numbers[1],
                                    Cells.number(se)));
                        },
                        remarks);
        if (censuses.isEmpty()) {
            throw new BadInput(name + ": no row has both a time and a density");
        }
        remarks.note(Remarks.counted(censuses.size(), "row") + " of " + header.describe(columns.get(1)) + " by "
                + header.describe(columns.get(0))
                + species.map(column -> " and " + header.describe(column)).orElse("")
                + error.map(column -> ", with standard errors from " + header.describe(column))
                        .orElse(""));
        if (incomplete > 0) {
            remarks.warn(Remarks.counted(incomplete, "row") + " without a time or a density "
                    + (incomplete == 1 ? "was" : "were") + " left out");
        }
        if (censuses.stream()
                        .map(census -> census.time() + " " + census.species())
                        .distinct()
                        .count()
                < censuses.size()) {
            remarks.warn(
                    "some rows share their time and species, and each counts as a census of the same population. If they are of different ones, keep one with "
                            + reading.adviceToKeep("COLUMN", "VALUE"));
        }
        return censuses;
    }
}
