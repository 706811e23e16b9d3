package org.spatialmoments.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.findings.Chart;
import org.spatialmoments.api.findings.Finding;
import org.spatialmoments.api.findings.Grid;
import org.spatialmoments.api.findings.ResultTables;
import org.spatialmoments.api.findings.Section;
import org.spatialmoments.api.findings.Sentences;
import org.spatialmoments.fitting.driver.FitTables;

/** What the report and the terminal say of a fit. Any table whose name begins with fit- or forecast- stands beside the estimates. */
record FitFinding(ResultTables results) {
    private static final int MOST_ESTIMATES = 6;

    Optional<Finding> finding() {
        List<ResultTables.Row> estimates = inFirstScenario(FitTables.FIT);
        String level = results.setting("fit.intervals.level").stream()
                .map(share ->
                        "From low to high is a " + Numbers.brief(100 * Double.parseDouble(share)) + " % interval.")
                .findFirst()
                .orElse("");
        var sections = new ArrayList<Section>();
        var printed = new ArrayList<String>();
        results.grid(FitTables.FIT, Grid.MOST_ROWS).ifPresent(grid -> {
            sections.add(Section.ofGrid("Fitted values", level, grid));
            printed.add(grid.text() + level);
        });
        List<Schema> own = results.tables().stream()
                .filter(table -> table.name().matches("(fit|forecast)-.*") && !table.equals(FitTables.FIT_BIAS))
                .toList();
        for (Schema table :
                own.stream().filter(each -> !each.equals(FitTables.FIT_MODEL)).toList()) {
            results.section(table, Grid.MOST_ROWS).ifPresent(section -> {
                Grid grid = section.grids().get(0);
                sections.add(
                        table.equals(FitTables.FIT_TEST)
                                ? Section.ofGrid(
                                        "Test of fit",
                                        results.legend(table.name()).caption(),
                                        grid)
                                : section);
                printed.add(table.name() + ":\n" + grid.text());
            });
        }
        sections.add(model());
        sections.addAll(charts(own));
        Set<String> covers = Stream.concat(
                        own.stream().map(Schema::name), Stream.of(FitTables.FIT.name(), Finding.MODEL))
                .collect(Collectors.toSet());
        return results.tables().contains(FitTables.FIT)
                ? Optional.of(new Finding(
                        estimates.isEmpty() ? List.of() : List.of(answer(estimates)), sections, printed, covers, true))
                : Optional.empty();
    }

    private List<Section> charts(List<Schema> tables) {
        // A fit's rings widen by ratios.
        Stream<Section> curves = tables.stream()
                .filter(table -> !table.title().isEmpty())
                .sorted(Comparator.comparing(Identifiability.PROFILE::equals))
                .map(table -> Section.ofCharts(
                        table.title(),
                        "",
                        List.of(new Chart.Curves(
                                table, table.names(Schema.Role.VALUE::equals).contains("g")))));
        Section maps = Section.ofCharts(
                "The map beside a simulation of the fitted model", "", List.of(new Chart.Maps(FitTables.FIT_MAP)));
        return Stream.concat(curves, Stream.of(maps)).toList();
    }

    private List<ResultTables.Row> inFirstScenario(Schema table) {
        return results.rows(table.name(), row -> results.scenarios().indexOf(row) == 0);
    }

    private Section model() {
        List<ResultTables.Row> all = inFirstScenario(FitTables.FIT_MODEL);
        List<String> first = all.stream()
                .filter(row -> row.method().equals(all.get(0).method()))
                .map(row -> row.text("process"))
                .toList();
        String title = "The fitted model"
                + (first.size() < all.size() ? " of " + all.get(0).method() : "")
                + (results.scenarios().count() > 1 ? ", in the first scenario" : "");
        return new Section(title, List.of(), first, List.of(), List.of());
    }

    /** The first method's estimates and its test of fit, in the first scenario. */
    private String answer(List<ResultTables.Row> all) {
        String method = all.get(0).method();
        List<String> estimates = all.stream()
                .filter(row -> row.method().equals(method))
                .map(FitFinding::estimate)
                .toList();
        String test = inFirstScenario(FitTables.FIT_TEST).stream()
                .filter(row -> row.method().equals(method))
                .findFirst()
                .map(row -> " " + Sentences.capitalised(row.text("verdict"))
                        + (Double.isNaN(row.number("p")) ? "" : " (p = " + Numbers.rounded(row.number("p"), 2) + ")")
                        + ".")
                .orElse("");
        return (results.scenarios().count() > 1 ? "In the first scenario, the" : "The") + " fit"
                + (all.size() > estimates.size() ? " by " + method : "") + " gives "
                + (estimates.size() > MOST_ESTIMATES
                        ? "the " + estimates.size() + " values below"
                        : Sentences.listed(estimates))
                + "." + test
                + (results.setting("fit.forecast").contains("true")
                        ? " The results that follow are a forecast, whose times count from the last census."
                        : " The results that follow are for the fitted values.");
    }

    private static String estimate(ResultTables.Row row) {
        boolean bounded = !Double.isNaN(row.number("low")) && !Double.isNaN(row.number("high"));
        return row.text("path").replaceFirst("^model\\.(processes\\.)?", "") + " = "
                + Numbers.rounded(row.number("estimate"), 3)
                + (bounded
                        ? " (" + Numbers.rounded(row.number("low"), 3) + " to " + Numbers.rounded(row.number("high"), 3)
                                + ")"
                        : "");
    }
}
