package org.spatialmoments.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Schema;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.tree.Node;
import org.spatialmoments.platform.tree.Scalars;

/** The few sentences that open a report: what was run, and what was found. */
record Opening(Results results, Endings endings) {
    private static final int MOST_NAMED = 4;
    private static final int MOST_DESCRIBED = 6;

    List<String> sentences() {
        if (!results.methods().isEmpty()) {
            return Stream.of(whatRan(), whatWasFitted(), whatWasFound())
                    .filter(text -> !text.isEmpty())
                    .toList();
        }
        return List.of(results.tables().contains(Schema.AUDIT) ? ofAudit() : ofPattern());
    }

    private String whatRan() {
        Node manifest = results.record().get("manifest");
        List<String> species = endings.species();
        String simulations = endings.methods().stream()
                .filter(endings::isStochastic)
                .map(method -> results.method(method).text("note"))
                .filter(note -> !note.isEmpty())
                .findFirst()
                .map(note -> "simulated (" + note + ")")
                .orElse("");
        String solved = endings.rivals().isEmpty() ? "" : "solved by " + few(endings.rivals(), "method");
        List<Scenarios.Axis> axes = endings.scenarios().axes();
        String model = manifest.get("model").text("use").replaceFirst("@.*", "");
        String space = Wording.counted(Long.parseLong(manifest.get("space").text("dimensions")), "dimension");
        String how = simulations + (simulations.isEmpty() || solved.isEmpty() ? "" : " and ") + solved;
        String swept = Wording.listed(axes.stream().map(Scenarios.Axis::title).toList());
        return "The model (" + model + ") follows " + (species.size() < 2 ? "one species" : few(species, "species"))
                + " in " + space + ", up to time " + manifest.get("time").text("end") + ". It was "
                + (how.isEmpty() ? "run" : how) + "."
                + (axes.isEmpty()
                        ? ""
                        : " That was done in " + endings.scenarios().count() + " scenarios, over " + swept + ".");
    }

    private String whatWasFitted() {
        Node varied = results.record().get("manifest").get("fit").get("vary");
        List<String> paths = List.copyOf(varied.entries().keySet());
        return paths.isEmpty()
                ? ""
                : "First " + few(paths, "value") + (paths.size() == 1 ? " was" : " were")
                        + " fitted, and each method's results are for its own estimates."
                        + (results.record()
                                        .get("manifest")
                                        .get("fit")
                                        .text("forecast")
                                        .equals("true")
                                ? " They are a forecast, whose times count from the last census."
                                : "");
    }

    static Optional<String> ofIntervals(Results results) {
        Node level =
                results.record().get("manifest").get("fit").get("intervals").get("level");
        return Scalars.number(level)
                .map(share -> "From low to high is a " + Numbers.brief(100 * share.doubleValue()) + " % interval.");
    }

    private static String few(List<String> names, String noun) {
        return names.size() > MOST_NAMED ? Wording.counted(names.size(), noun) : Wording.listed(names);
    }

    private String whatWasFound() {
        int count = endings.scenarios().count();
        var found = new ArrayList<String>();
        List<String> species = endings.species();
        if (count == 1 && species.size() <= MOST_NAMED) {
            Stream<String> completed = endings.rivals().stream()
                    .filter(method -> endings.of(method, 0).completed());
            endings.reference(0).or(completed::findFirst).ifPresent(method -> {
                IntFunction<String> density =
                        i -> Grid.number(endings.of(method, 0).density(i))
                                + (species.size() > 1 ? " for " + species.get(i) : "");
                String all = Wording.listed(
                        IntStream.range(0, species.size()).mapToObj(density).toList());
                found.add((endings.isStochastic(method) ? "The simulation" : method) + " ends at a density of " + all
                        + ".");
            });
        }
        var ranking = new Ranking(endings);
        List<String> nearest = ranking.leaders();
        if (!nearest.isEmpty() && endings.neverSimulated().isEmpty()) {
            String others = few(nearest.subList(1, nearest.size()), "other method");
            found.add("Nearest to the simulation is " + nearest.get(0) + ", with " + (count > 1 ? "a median" : "an")
                    + " error of " + Grid.percent(ranking.medianError(nearest.get(0)))
                    + (others.isEmpty() ? "." : ", though the simulation can't tell it from " + others + "."));
        }
        List<String> stopped = endings.methods().stream()
                .filter(method -> endings.unfinished(method, 0, count) > 0)
                .toList();
        if (!stopped.isEmpty()) {
            found.add(few(stopped, "method") + " stopped early" + (count > 1 ? " in some scenarios." : "."));
        }
        return String.join(" ", found);
    }

    private String ofAudit() {
        List<String> verdicts = results.rows(Schema.AUDIT.name()).stream()
                .map(row -> row.text("holds"))
                .toList();
        return "The closure was evaluated on test patterns, and run on a relabelled population. Of " + verdicts.size()
                + " qualities it has "
                + verdicts.stream().filter("yes"::equals).count() + ", has "
                + verdicts.stream().filter("partly"::equals).count()
                + " in part, and lacks "
                + verdicts.stream().filter("no"::equals).count() + ".";
    }

    /** The first rows are those of all species and patterns together. */
    private String ofPattern() {
        List<Results.Row> whole = Digest.wholePattern(results);
        List<String> patterns = Curves.series(results, Schema.ESTIMATES);
        var bySpecies = new LinkedHashMap<String, List<Results.Row>>();
        results.forEach(Schema.ESTIMATES.name(), row -> {
            if (row.text("from").equals(row.text("to"))
                    && !row.text("from").equals(whole.get(0).text("from"))
                    && patterns.stream().allMatch(column -> row.text(column).isEmpty())) {
                bySpecies
                        .computeIfAbsent(row.text("from"), any -> new ArrayList<>())
                        .add(row);
            }
        });
        Stream<String> ofSpecies = bySpecies.values().stream()
                .filter(rows -> bySpecies.size() > 1)
                .sorted(Comparator.comparingDouble(rows -> -rows.get(0).number("points")))
                .limit(MOST_DESCRIBED)
                .flatMap(rows ->
                        departure("A point of " + rows.get(0).text("from") + " has", "of its own kind", rows).stream());
        String departures = Stream.concat(
                        departure(
                                bySpecies.size() > 1 ? "Over all species, a point has" : "A point has",
                                "neighbours",
                                whole)
                                .stream(),
                        ofSpecies)
                .collect(Collectors.joining());
        return "These are the second-order statistics of " + results.record().text("points") + " mapped points."
                + departures
                + (bySpecies.size() > MOST_DESCRIBED
                        ? " The table has the " + (bySpecies.size() - MOST_DESCRIBED) + " rarer species."
                        : "")
                + (departures.isEmpty() ? "" : " Only a test can tell such departures from chance.");
    }

    /** Where L − r is furthest from 0, and where it is so in the other direction, if that is at least a third as far. */
    private static Optional<String> departure(String subject, String neighbours, List<Results.Row> rows) {
        ToDoubleFunction<Results.Row> gap = row -> row.number("l") - row.number("r");
        List<Results.Row> known = rows.stream()
                .filter(row -> Math.abs(gap.applyAsDouble(row)) > 0)
                .sorted(Comparator.comparingDouble(row -> -Math.abs(gap.applyAsDouble(row))))
                .toList();
        if (known.isEmpty()) {
            return Optional.empty();
        }
        double most = gap.applyAsDouble(known.get(0));
        Function<Results.Row, String> where = row -> " within r = " + Grid.number(row.number("r"))
                + (gap.applyAsDouble(row) > 0 ? " (clustered, " : " (regular, ") + "L − r = "
                + Numbers.rounded(gap.applyAsDouble(row), 2) + ")";
        return Optional.of(" " + subject + (most > 0 ? " more " : " fewer ") + neighbours + " than at random"
                + where.apply(known.get(0))
                + known.stream()
                        .filter(row -> gap.applyAsDouble(row) / most < -1.0 / 3)
                        .findFirst()
                        .map(row -> ", but " + (most > 0 ? "fewer" : "more") + where.apply(row))
                        .orElse("")
                + ".");
    }
}
