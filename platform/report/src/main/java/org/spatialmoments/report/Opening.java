package org.spatialmoments.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Schema;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.tree.Node;
import org.spatialmoments.platform.tree.Scalars;

/** The few sentences that open a report: what was run, and what was found. */
record Opening(Results results, FinalStates finalStates) {
    private static final int MOST_NAMED = 4;
    private static final int MOST_ESTIMATES = 6;

    List<String> sentences() {
        if (!results.methods().isEmpty()) {
            String fitted = whatWasFitted();
            return Stream.of(fitted.isEmpty() ? whatWasFound() : fitted, whatRan())
                    .filter(text -> !text.isEmpty())
                    .toList();
        }
        return results.tables().contains(Schema.AUDIT)
                ? List.of(ofAudit())
                : Stream.concat(
                                new PatternVerdict(results).sentences().stream(),
                                Stream.of("These are the second-order statistics of "
                                        + results.record().text("points") + " mapped points."))
                        .toList();
    }

    private String whatRan() {
        Node manifest = results.record().get("manifest");
        List<String> species = finalStates.species();
        String simulations = finalStates.methods().stream()
                .filter(finalStates::isStochastic)
                .map(method -> results.method(method).text("note"))
                .filter(note -> !note.isEmpty())
                .findFirst()
                .map(note -> "simulated (" + note + ")")
                .orElse("");
        String solved = finalStates.rivals().isEmpty() ? "" : "solved by " + few(finalStates.rivals(), "method");
        List<Scenarios.Axis> axes = finalStates.scenarios().axes();
        String model = manifest.get("model").text("use").replaceFirst("@.*", "");
        String space = Wording.counted(Long.parseLong(manifest.get("space").text("dimensions")), "dimension");
        String how = simulations + (simulations.isEmpty() || solved.isEmpty() ? "" : " and ") + solved;
        String swept = Wording.listed(axes.stream().map(Scenarios.Axis::title).toList());
        return "The model (" + model + ") follows " + (species.size() < 2 ? "one species" : few(species, "species"))
                + " in " + space + ", up to time " + manifest.get("time").text("end") + ". It was "
                + (how.isEmpty() ? "run" : how) + "."
                + (axes.isEmpty()
                        ? ""
                        : " That was done in " + finalStates.scenarios().count() + " scenarios, over " + swept + ".");
    }

    /** The first method's estimates and its test of fit, in the first scenario. */
    private String whatWasFitted() {
        List<Results.Row> all = inFirstScenario(Schema.FIT);
        if (all.isEmpty()) {
            return "";
        }
        String method = all.get(0).method();
        List<String> estimates = all.stream()
                .filter(row -> row.method().equals(method))
                .map(Opening::estimate)
                .toList();
        String test = inFirstScenario(Schema.FIT_TEST).stream()
                .filter(row -> row.method().equals(method))
                .findFirst()
                .map(row -> " " + Page.capitalised(row.text("verdict"))
                        + (Double.isNaN(row.number("p")) ? "" : " (p = " + Numbers.rounded(row.number("p"), 2) + ")")
                        + ".")
                .orElse("");
        boolean forecast =
                results.record().get("manifest").get("fit").text("forecast").equals("true");
        return (finalStates.scenarios().count() > 1 ? "In the first scenario, the" : "The") + " fit"
                + (all.size() > estimates.size() ? " by " + method : "") + " gives "
                + (estimates.size() > MOST_ESTIMATES
                        ? "the " + estimates.size() + " values below"
                        : Wording.listed(estimates))
                + "." + test
                + (forecast
                        ? " The results that follow are a forecast, whose times count from the last census."
                        : " The results that follow are for the fitted values.");
    }

    private static String estimate(Results.Row row) {
        boolean bounded = !Double.isNaN(row.number("low")) && !Double.isNaN(row.number("high"));
        return row.text("path").replaceFirst("^model\\.(processes\\.)?", "") + " = "
                + Numbers.rounded(row.number("estimate"), 3)
                + (bounded
                        ? " (" + Numbers.rounded(row.number("low"), 3) + " to " + Numbers.rounded(row.number("high"), 3)
                                + ")"
                        : "");
    }

    private List<Results.Row> inFirstScenario(Schema table) {
        return results.rows(table.name(), row -> finalStates.scenarios().indexOf(row) == 0);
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
        int count = finalStates.scenarios().count();
        var found = new ArrayList<String>();
        List<String> species = finalStates.species();
        if (count == 1 && species.size() <= MOST_NAMED) {
            Stream<String> completed = finalStates.rivals().stream()
                    .filter(method -> finalStates.of(method, 0).completed());
            finalStates.reference(0).or(completed::findFirst).ifPresent(method -> {
                IntFunction<String> density =
                        i -> Grid.number(finalStates.of(method, 0).density(i))
                                + (species.size() > 1 ? " for " + species.get(i) : "");
                String all = Wording.listed(
                        IntStream.range(0, species.size()).mapToObj(density).toList());
                found.add((finalStates.isStochastic(method) ? "The simulation" : method) + " ends at a density of "
                        + all + ".");
            });
        }
        var ranking = new Ranking(finalStates);
        List<String> nearest = ranking.leaders();
        if (!nearest.isEmpty() && finalStates.neverSimulated().isEmpty()) {
            List<String> tied = nearest.subList(1, nearest.size());
            String others = tied.size() > MOST_NAMED ? few(tied, "other method") : Wording.listed(tied, "or");
            found.add("Nearest to the simulation is " + nearest.get(0) + ", with " + (count > 1 ? "a median" : "an")
                    + " error of " + Grid.percent(ranking.medianError(nearest.get(0)))
                    + (others.isEmpty() ? "." : ", though the simulation can't tell it from " + others + "."));
        }
        List<String> stopped = finalStates.methods().stream()
                .filter(method -> finalStates.unfinished(method, 0, count) > 0)
                .toList();
        if (!stopped.isEmpty()) {
            found.add(few(stopped, "method") + " stopped early" + (count > 1 ? " in some scenarios." : "."));
        }
        return String.join(" ", found);
    }

    private String ofAudit() {
        List<Results.Row> qualities = results.rows(Schema.AUDIT.name());
        List<String> verdicts = qualities.stream().map(row -> row.text("holds")).toList();
        List<String> lacking = qualities.stream()
                .filter(row -> row.text("holds").equals("no"))
                .map(row -> row.text("quality"))
                .toList();
        return "Of " + verdicts.size() + " qualities the closure has "
                + verdicts.stream().filter("yes"::equals).count() + ", has "
                + verdicts.stream().filter("partly"::equals).count()
                + " in part, and lacks "
                + (lacking.isEmpty() ? "none" : lacking.size() + ": " + Wording.listed(lacking))
                + ". It was evaluated on test patterns, and run on a population that was split into identical types. None of this measures its error: for that, run it beside a simulation.";
    }
}
