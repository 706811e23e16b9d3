package org.spatialmoments.platform.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.text.Spelling;
import org.spatialmoments.platform.text.Texts;

/** Finds the columns of coordinates and species, by the names that ecologists give them. */
final class ColumnFinder {
    private static final Set<String> USUAL = Set.of("x", "gx", "px", "easting");
    private static final Map<String, String> PARTNERS = Map.of(
            "easting",
            "northing",
            "east",
            "north",
            "e",
            "n",
            "longitude",
            "latitude",
            "lon",
            "lat",
            "long",
            "lat",
            "lng",
            "lat",
            "decimallongitude",
            "decimallatitude");
    // ForestGEO's coordinates within a quadrat, which are no map of the plot.
    private static final Set<String> LOCAL = Set.of("lx", "qx");
    private static final List<Set<String>> SPECIES = List.of(
            Set.of("species", "sp", "spp", "spcode", "speciescode", "mnemonic"),
            Set.of("speciesname", "taxon", "latin", "type", "mark", "marks"));
    private static final Set<String> SURVEYS =
            Set.of("method", "replicate", "time", "census", "censusid", "plot", "site");
    private static final int MOST_NUMERIC_MARKS = 5;

    private final String file;
    private final Header header;
    private final Columns chosen;

    ColumnFinder(String file, Header header, Columns chosen) {
        this.file = file;
        this.header = header;
        this.chosen = chosen;
    }

    /** Whether a row names the coordinates. */
    static boolean isHeader(List<String> cells, Columns chosen, int dimensions) {
        Optional<String> named = chosen.x().or(chosen::y).filter(name -> !name.matches("\\d+"));
        return named.map(name -> cells.stream().anyMatch(name::equalsIgnoreCase))
                        .orElse(false)
                || !pairs(cells).isEmpty()
                || (dimensions == 1 && keys(cells).contains("x"));
    }

    static boolean isGeographic(String name) {
        return PARTNERS.getOrDefault(key(name), "").contains("lat");
    }

    static boolean isLocal(String name) {
        return LOCAL.contains(key(name));
    }

    /** A name without case, punctuation or a unit in brackets. */
    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[(\\[].*|[^\\p{L}\\p{N}]", "");
    }

    private static List<String> keys(List<String> names) {
        return names.stream().map(ColumnFinder::key).toList();
    }

    /** Every two columns whose names make them an x and a y. */
    private static List<List<Integer>> pairs(List<String> names) {
        List<String> keys = keys(names);
        var pairs = new ArrayList<List<Integer>>();
        for (int x = 0; x < keys.size(); x++) {
            String key = keys.get(x);
            String partner = PARTNERS.getOrDefault(
                    key,
                    key.startsWith("x")
                            ? "y" + key.substring(1)
                            : key.endsWith("x")
                                    ? key.substring(0, key.length() - 1) + "y"
                                    : key.replace("east", "north"));
            for (int y = 0; y < keys.size() && !partner.equals(key); y++) {
                if (keys.get(y).equals(partner)) {
                    pairs.add(List.of(x, y));
                }
            }
        }
        return pairs;
    }

    List<Integer> coordinates(int dimensions) {
        List<String> keys = keys(header.names());
        if (dimensions != 2) {
            List<Integer> named = Stream.of("x", "y", "z")
                    .limit(dimensions)
                    .map(keys::indexOf)
                    .toList();
            return named.contains(-1) ? onlyNumbers(dimensions) : named;
        }
        Optional<Integer> x = chosen.x().map(name -> column("--x", name));
        Optional<Integer> y = chosen.y().map(name -> column("--y", name));
        if (x.isPresent() && y.isPresent()) {
            if (x.equals(y)) {
                throw new BadInput(file + ": --x and --y name the same column");
            }
            return List.of(x.get(), y.get());
        }
        List<List<Integer>> pairs = pairs(header.names()).stream()
                .filter(pair -> x.orElse(pair.get(0)).equals(pair.get(0))
                        && y.orElse(pair.get(1)).equals(pair.get(1)))
                .toList();
        if (pairs.isEmpty()) {
            if (x.isPresent() || y.isPresent()) {
                throw new BadInput(file + ": give both --x and --y");
            }
            return onlyNumbers(2);
        }
        int best = pairs.stream().mapToInt(this::rank).min().orElseThrow();
        List<List<Integer>> candidates =
                pairs.stream().filter(pair -> rank(pair) == best).toList();
        if (candidates.size() > 1) {
            throw new BadInput(file + ": the coordinates could be "
                    + candidates.stream()
                            .map(pair -> header.describe(pair.get(0)) + "/" + header.describe(pair.get(1)))
                            .collect(Collectors.joining(" or "))
                    + ". Choose with --x and --y");
        }
        return candidates.get(0);
    }

    private int rank(List<Integer> pair) {
        String name = header.names().get(pair.get(0));
        return USUAL.contains(key(name)) ? 0 : isLocal(name) ? 3 : isGeographic(name) ? 2 : 1;
    }

    private List<Integer> onlyNumbers(int dimensions) {
        List<Integer> numeric = header.numeric(dimensions);
        if (numeric.size() != dimensions) {
            throw new BadInput(file
                    + ": no columns have the usual names for coordinates, such as x and y. Those with numbers are: "
                    + describe(numeric) + ". Choose with --x and --y, or rename them");
        }
        return numeric;
    }

    Optional<Integer> species(List<Integer> coordinates) {
        if (chosen.species().isPresent()) {
            return chosen.species()
                    .filter(name -> !name.equalsIgnoreCase("none"))
                    .map(name -> column("--species", name));
        }
        List<String> keys = keys(header.names());
        for (Set<String> names : SPECIES) {
            List<Integer> candidates = IntStream.range(0, keys.size())
                    .filter(column -> names.contains(keys.get(column)))
                    .boxed()
                    .toList();
            if (candidates.size() > 1) {
                throw new BadInput(file + ": the species could be any of " + describe(candidates)
                        + ". Choose with --species, or give --species none");
            }
            if (candidates.size() == 1) {
                return Optional.of(candidates.get(0));
            }
        }
        List<Integer> others = IntStream.range(0, keys.size())
                .filter(column ->
                        !coordinates.contains(column) && !values(column).isEmpty() && !header.countsRows(column))
                .boxed()
                .toList();
        return others.size() == 1 && holdsKinds(others.get(0)) ? Optional.of(others.get(0)) : Optional.empty();
    }

    /** The columns whose names say that they tell one pattern from another. */
    List<Integer> surveys() {
        List<String> keys = keys(header.names());
        return IntStream.range(0, keys.size())
                .filter(column -> SURVEYS.contains(keys.get(column)))
                .boxed()
                .toList();
    }

    /** Whether a column repeats a few values, as kinds do and sizes or tags don't. */
    private boolean holdsKinds(int column) {
        List<String> values = values(column);
        boolean numeric = values.stream().allMatch(Cells::isNumber);
        return 2 * values.size() <= header.data().size()
                && (!numeric
                        || (values.size() <= MOST_NUMERIC_MARKS
                                && values.stream().allMatch(value -> value.matches("\\d+"))));
    }

    private List<String> values(int column) {
        return header.data().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .toList();
    }

    private int column(String flag, String name) {
        List<String> names = header.names();
        List<Integer> exact = IntStream.range(0, names.size())
                .filter(column -> names.get(column).equals(name))
                .boxed()
                .toList();
        List<Integer> found = exact.isEmpty()
                ? IntStream.range(0, names.size())
                        .filter(column -> names.get(column).equalsIgnoreCase(name))
                        .boxed()
                        .toList()
                : exact;
        if (found.size() == 1) {
            return found.get(0);
        }
        if (found.isEmpty() && name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= names.size()) {
            return Integer.parseInt(name) - 1;
        }
        String advice = header.present() && found.isEmpty()
                ? Spelling.advice(
                        name, names.stream().filter(each -> !each.isEmpty()).toList())
                : "Give its number, from 1 to " + names.size() + ".";
        throw new BadInput(file + ": " + flag + ": there is " + (found.isEmpty() ? "no" : "more than one") + " column "
                + Texts.quoted(name) + ". " + advice);
    }

    private String describe(List<Integer> columns) {
        return columns.isEmpty()
                ? "none"
                : columns.stream().map(header::describe).collect(Collectors.joining(", "));
    }
}
