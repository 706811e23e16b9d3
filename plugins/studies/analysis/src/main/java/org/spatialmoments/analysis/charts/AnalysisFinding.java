package org.spatialmoments.analysis.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.spatialmoments.analysis.states.AnalysisTables;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.findings.Finding;
import org.spatialmoments.api.findings.ResultTables;

/** The charts of the analyses, and then their tables. */
public final class AnalysisFinding {
    private static final List<Schema> ANSWERS =
            List.of(AnalysisTables.THRESHOLDS, AnalysisTables.INVASION, AnalysisTables.BRANCHES);
    // With more, the charts say it better.
    private static final int MOST_ROWS = 40;

    private AnalysisFinding() {}

    public static Finding of(ResultTables results) {
        var sections = new ArrayList<>(new Bifurcations(results).sections());
        sections.addAll(new Invasions(results).sections());
        var printed = new ArrayList<String>();
        for (Schema table : ANSWERS) {
            results.section(table, MOST_ROWS).ifPresent(section -> {
                sections.add(section);
                printed.add(table.name() + ":\n" + section.grids().get(0).text());
            });
        }
        return new Finding(
                List.of(), sections, printed, ANSWERS.stream().map(Schema::name).collect(Collectors.toSet()), true);
    }
}
