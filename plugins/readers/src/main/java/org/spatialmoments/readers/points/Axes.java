package org.spatialmoments.readers.points;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.readers.sheets.Header;
import org.spatialmoments.readers.sheets.Headings;
import org.spatialmoments.readers.sheets.Reading;
import org.spatialmoments.readers.sheets.Reading.Choice;

/** Finds the columns of the coordinates. */
public record Axes(String file, Header header, Reading reading, Remarks remarks) {
    private static final List<Choice> CHOICES = List.of(Choice.X, Choice.Y, Choice.Z);
    // The columns of the patterns that a simulation saves, whose unused axes are empty.
    private static final List<String> SAVED = List.of("method", "species", "time", "x", "y", "z");

    /** Whether a row names the coordinates. */
    public static boolean isHeader(List<String> cells, Reading reading, int dimensions) {
        Optional<String> named =
                reading.get(Choice.X).or(() -> reading.get(Choice.Y)).filter(name -> !name.matches("\\d+"));
        return named.filter(name -> cells.stream().anyMatch(name::equalsIgnoreCase))
                        .isPresent()
                || !Headings.pairs(cells).isEmpty()
                || (dimensions == 1 && cells.stream().map(Headings::key).anyMatch("x"::equals));
    }

    boolean isSavedBySimulation() {
        return header.names().containsAll(SAVED);
    }

    /** The number of dimensions, where the user hasn't said. Elsewhere z may be a height, and isn't taken unasked. */
    int dimensions() {
        if (reading.get(Choice.Z).isPresent()) {
            return 3;
        }
        if (isSavedBySimulation()
                && reading.get(Choice.X).isEmpty()
                && reading.get(Choice.Y).isEmpty()) {
            return (int) Math.max(
                    1,
                    CHOICES.stream()
                            .filter(axis -> header.isNumeric(header.names().indexOf(axis.key())))
                            .count());
        }
        return 2;
    }

    public List<Integer> columns(int dimensions) {
        for (Choice axis : CHOICES.subList(dimensions, CHOICES.size())) {
            if (reading.get(axis).isPresent()) {
                throw new Refusal(file + ": " + reading.typed(axis.key()) + " is given, but the "
                        + (reading.inManifest() ? "space" : "window") + " has "
                        + Remarks.counted(dimensions, "dimension"));
            }
        }
        List<Integer> columns = named(dimensions).orElseGet(() -> onlyNumbers(dimensions));
        if (Set.copyOf(columns).size() < dimensions) {
            throw new Refusal(file + ": two of the coordinates are in the same column. Check " + advice(dimensions));
        }
        List<String> units = columns.stream()
                .flatMap(column -> header.headings(column).stream()
                        .map(Headings::unit)
                        .filter(unit -> !unit.isEmpty())
                        .limit(1))
                .distinct()
                .toList();
        if (units.size() > 1) {
            remarks.object("the coordinates are in different units, " + String.join(" and ", units)
                    + ". Convert them to one, or if they are the same, spell them alike");
        }
        return columns;
    }

    /** The column of the axis after some, if the file has one. */
    Optional<Integer> next(List<Integer> axes) {
        if (axes.size() == CHOICES.size()) {
            return Optional.empty();
        }
        String axis = CHOICES.get(axes.size()).key();
        List<String> partners = Headings.withAxis(Headings.key(header.names().get(axes.get(0))), axis.charAt(0))
                .toList();
        Predicate<String> isPartner = name -> partners.contains(Headings.key(name));
        Predicate<String> mentionsAxis = name -> Headings.words(name).contains(axis)
                && !Headings.isMeasure(name)
                && !Headings.key(name).contains("score");
        return Stream.of(isPartner, mentionsAxis)
                .flatMap(test -> header.named(test).stream())
                .filter(column -> !axes.contains(column))
                .findFirst();
    }

    private Optional<Integer> chosen(Choice axis) {
        return reading.get(axis).map(name -> header.column(name, file + ": " + reading.typed(axis.key())));
    }

    private Optional<List<Integer>> named(int dimensions) {
        Optional<List<Integer>> plane = dimensions == 1 ? line().map(List::of) : plane();
        if (dimensions < 3 || (plane.isEmpty() && chosen(Choice.Z).isEmpty())) {
            return plane;
        }
        List<Integer> first = plane.orElseGet(() -> accepted(
                header.numeric(3).stream()
                        .filter(column -> !chosen(Choice.Z).equals(Optional.of(column)))
                        .toList(),
                2));
        int z = chosen(Choice.Z)
                .or(() -> next(first))
                .orElseThrow(() -> new Refusal(file + ": three dimensions need a z to go with " + describe(first)
                        + ", and no heading names one. Choose it with " + reading.advice(Choice.Z)));
        return Optional.of(List.of(first.get(0), first.get(1), z));
    }

    private Optional<Integer> line() {
        List<Integer> plain = header.named(name -> Headings.key(name).equals("x"));
        return chosen(Choice.X).or(plain.stream()::findFirst).or(() -> plane().map(pair -> pair.get(0)));
    }

    private Optional<List<Integer>> plane() {
        Optional<Integer> x = chosen(Choice.X);
        Optional<Integer> y = chosen(Choice.Y);
        if (x.isPresent() && y.isPresent()) {
            return Optional.of(List.of(x.get(), y.get()));
        }
        List<List<Integer>> pairs = Headings.pairs(header.names()).stream()
                .filter(pair -> x.orElse(pair.get(0)).equals(pair.get(0))
                        && y.orElse(pair.get(1)).equals(pair.get(1)))
                .toList();
        if (pairs.isEmpty() && (x.isPresent() || y.isPresent())) {
            throw new Refusal(file + ": give both coordinates, with " + advice(2));
        }
        ToIntFunction<List<Integer>> rank = pair -> Headings.rank(header.names().get(pair.get(0)));
        int best = pairs.stream().mapToInt(rank).min().orElse(0);
        List<List<Integer>> candidates =
                pairs.stream().filter(pair -> rank.applyAsInt(pair) == best).toList();
        if (candidates.size() > 1) {
            throw new Refusal(file + ": the coordinates could be "
                    + candidates.stream()
                            .limit(10)
                            .map(pair -> header.describe(pair.get(0)) + "/" + header.describe(pair.get(1)))
                            .collect(Collectors.joining(" or "))
                    + ". Choose with " + advice(2));
        }
        return candidates.stream().findFirst();
    }

    private List<Integer> onlyNumbers(int dimensions) {
        return accepted(header.numeric(dimensions), dimensions);
    }

    /** Takes the only columns of numbers as coordinates, unless their headings say that they are something else. */
    private List<Integer> accepted(List<Integer> numeric, int dimensions) {
        if (numeric.size() != dimensions) {
            throw new Refusal(file
                    + ": no columns have the usual names for coordinates, such as x and y. Those with numbers are: "
                    + describe(numeric) + ". Choose with " + advice(dimensions) + ", or rename them");
        }
        List<String> headings = numeric.stream()
                .flatMap(column -> header.headings(column).stream())
                .toList();
        // Along a transect, a distance is the coordinate.
        if (dimensions > 1 && headings.stream().anyMatch(Headings::isPolar)) {
            throw new Refusal(file + ": the only columns of numbers are " + describe(numeric)
                    + ", which look like polar coordinates or sizes. Convert them to x and y, or if they are that already, choose them with "
                    + advice(dimensions));
        }
        if (headings.stream().anyMatch(Headings::isMeasure)) {
            throw new Refusal(file + ": the only columns of numbers are " + describe(numeric)
                    + ", which don't look like coordinates. If they are, choose them with " + advice(dimensions));
        }
        if (!headings.isEmpty()) {
            remarks.warn(describe(numeric)
                    + ": no usual names for coordinates, but the only columns of numbers, and so taken as them. Confirm that with "
                    + advice(dimensions));
        }
        return numeric;
    }

    private String advice(int dimensions) {
        return reading.advice(CHOICES.subList(0, dimensions).toArray(new Choice[0]));
    }

    public String describe(List<Integer> columns) {
        return columns.isEmpty()
                ? "none"
                : columns.stream()
                        .map(header::describe)
                        .collect(Collectors.joining(columns.size() == 2 ? " and " : ", "));
    }
}
