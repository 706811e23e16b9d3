package org.spatialmoments.readers.censuses;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.readers.sheets.Cells;
import org.spatialmoments.readers.sheets.Header;
import org.spatialmoments.readers.sheets.Reading;

/** Finds the columns of a table of censuses. */
record CensusColumns(String file, Header header, CensusLayout layout, Reading reading, Remarks remarks) {
    private static final String TIME =
            "t|times?|years?|days?|weeks?|months?|hours?|minutes?|generations?|dates?|date ?time|time ?stamp|elapsed( time)?";
    private static final String DENSITY = "(mean )?densit(y|ies)( mean)?|dens|mean";
    private static final String COUNT = "counts?|n|abundance|number|individuals";
    private static final String SPECIES = "species|sp|spp|spcode|taxon|type";
    private static final String ERROR = "se|s e|sem|stderr|std err(or)?|standard error";
    private static final String DEVIATION = "sd|s d|std|stdev|std dev|standard deviation";

    /**
     * A column of densities, with those of its spread.
     *
     * @param species the one that it is named for, or nothing
     */
    record Values(int column, String species, Optional<Integer> error, Optional<Integer> deviation) {}

    static boolean isHeader(List<String> cells, CensusLayout layout) {
        Predicate<String> isTime =
                cell -> layout.time().map(cell::equalsIgnoreCase).orElseGet(() -> means(cell, TIME));
        Predicate<String> isDensity = cell -> layout.density().isEmpty()
                ? means(cell, DENSITY + "|" + COUNT)
                        || layout.species().stream().anyMatch(name -> names(cell, name))
                : layout.density().stream().anyMatch(cell::equalsIgnoreCase);
        return cells.stream().anyMatch(isTime) && cells.stream().anyMatch(isDensity);
    }

    /** Whether a heading is one of some words, perhaps with a unit in brackets. */
    private static boolean means(String heading, String words) {
        return plain(heading).replaceAll("\\p{N}", "").strip().matches(words);
    }

    private static boolean names(String heading, String species) {
        return plain(heading).equals(plain(species))
                || plain(heading).matches("(density )?\\Q" + plain(species) + "\\E( density| mean)?");
    }

    private static String plain(String heading) {
        return Cells.composed(heading)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("(?<=.)[(\\[].*", "")
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip();
    }

    /** The one column that passes the first test that any does. */
    private Optional<Integer> only(String what, String advice, List<Predicate<String>> tests) {
        List<Integer> found = tests.stream()
                .map(test -> header.columns(
                        column -> header.headings(column).stream().anyMatch(test)))
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (found.size() > 1) {
            throw new Refusal(file + ": "
                    + Remarks.listed(found.stream().map(header::describe).toList()) + " could each be the " + what
                    + ". " + advice);
        }
        return found.stream().findFirst();
    }

    /** The contract's own word wins over its synonyms. */
    private Optional<Integer> column(String key, String synonyms) {
        return only(
                key,
                "Choose with {file: ..., " + key + ": ...}",
                List.of(heading -> means(heading, key), heading -> means(heading, synonyms)));
    }

    private boolean isBare() {
        return !header.isPresent() && header.numeric(2).size() == 2;
    }

    int time() {
        if (layout.time().isEmpty() && isBare()) {
            remarks.warn(
                    "there are no headings, so the first column of numbers was taken for time, and the second for density");
            return header.numeric(2).get(0);
        }
        return layout.time()
                .map(typed -> header.column(typed, file + ": time"))
                .or(() -> column("time", TIME))
                .orElseThrow(() -> lacking("time", "Name it with {file: ..., time: ...}"));
    }

    Optional<Integer> species() {
        Optional<String> typed = reading.get(Reading.Choice.SPECIES);
        return typed.isPresent()
                ? typed.filter(name -> !name.equals("none")).map(name -> header.column(name, file + ": species"))
                : column("species", SPECIES);
    }

    List<Values> values() {
        if (layout.density().size() > 1) {
            return layout.density().stream()
                    .map(typed -> header.column(typed, file + ": density"))
                    .distinct()
                    .map(column -> new Values(column, "", Optional.empty(), Optional.empty()))
                    .toList();
        }
        Optional<Integer> named =
                layout.density().stream().findFirst().map(typed -> header.column(typed, file + ": density"));
        List<Values> bySpecies = layout.species().stream()
                .flatMap(name ->
                        only("density of " + name, "Rename all but one", List.of(heading -> names(heading, name)))
                                .filter(column -> named.isEmpty() || named.get().equals(column))
                                .map(column -> new Values(
                                        column, name, spread(ERROR, plain(name)), spread(DEVIATION, plain(name))))
                                .stream())
                .toList();
        if (bySpecies.size() > 1) {
            return bySpecies;
        }
        int column = named.or(() -> column("density", DENSITY))
                .or(() -> bySpecies.stream().map(Values::column).findFirst())
                .or(() -> layout.per().flatMap(any -> column("density", COUNT)))
                .or(() -> Optional.of(1).filter(any -> isBare()).map(header.numeric(2)::get))
                .orElseThrow(() -> lacking(
                        "density, or one for each species",
                        "Name it with {file: ..., density: ...}, which also takes a list of replicates."
                                + " Counts need per: the size of their plot"));
        Optional<Values> own =
                bySpecies.stream().filter(each -> each.column == column).findFirst();
        if (layout.per().isEmpty()
                && own.isEmpty()
                && header.headings(column).stream().anyMatch(heading -> means(heading, COUNT))) {
            remarks.warn(header.describe(column)
                    + " was taken for a density. If it is a count, give per: the size of its plot");
        }
        String name = plain(header.names().get(column)).replaceFirst(" mean$", "");
        return List.of(new Values(
                column,
                own.map(Values::species).orElse(""),
                spread(ERROR, name).or(() -> spread(ERROR, "")),
                spread(DEVIATION, name).or(() -> spread(DEVIATION, ""))));
    }

    /** A column such as se, vole_se or "se vole". */
    private Optional<Integer> spread(String words, String of) {
        String pattern = of.isEmpty() ? words : "\\Q" + of + "\\E (" + words + ")|(" + words + ") \\Q" + of + "\\E";
        return only(
                "spread",
                "Rename all but one",
                List.of(heading -> plain(heading).matches(pattern)));
    }

    /** The column that says how many replicates a standard deviation is of. */
    Optional<Integer> replicates(List<Values> values) {
        return Stream.of("n", "replicates?|reps?|count|density (n|count|size|length)")
                .flatMap(words -> header
                        .columns(column -> header.headings(column).stream().anyMatch(heading -> means(heading, words)))
                        .stream())
                .filter(column -> values.stream().noneMatch(each -> each.column == column))
                .findFirst();
    }

    private Refusal lacking(String what, String advice) {
        return new Refusal(file + ": needs a column called " + what
                + (header.isPresent() ? ", and has " + Remarks.listed(header.names()) : ", and has no headings") + ". "
                + advice);
    }
}
