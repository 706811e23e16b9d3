package org.spatialmoments.api.findings;

import java.util.List;

/** A heading of the report, with its text, its list, its tables and its charts. One with none of those is left out. */
public record Section(String title, List<String> paragraphs, List<String> items, List<Grid> grids, List<Chart> charts) {
    /** The caption may be empty. */
    public static Section ofGrid(String title, String caption, Grid grid) {
        return new Section(
                title, caption.isEmpty() ? List.of() : List.of(caption), List.of(), List.of(grid), List.of());
    }

    /** Without charts it has no caption either. */
    public static Section ofCharts(String title, String caption, List<? extends Chart> charts) {
        return new Section(
                title,
                caption.isEmpty() || charts.isEmpty() ? List.of() : List.of(caption),
                List.of(),
                List.of(),
                List.copyOf(charts));
    }
}
