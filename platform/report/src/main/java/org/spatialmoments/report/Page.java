package org.spatialmoments.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Schema;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.tree.Json;
import org.spatialmoments.platform.tree.Node;

/** What the report shows, in order. */
public record Page(String title, String version, List<Section> sections, String manifest) {
    /** A heading with its text, tables and charts. */
    public record Section(String title, List<String> paragraphs, List<Grid> grids, List<Node> charts) {
        private static final String WARNINGS = "Warnings";

        static Section ofCharts(String title, List<String> paragraphs, List<Node> charts) {
            return new Section(title, paragraphs, List.of(), charts);
        }

        /** Its class in the style sheet. A lone chart takes half the width. */
        public String style() {
            return title.equals(WARNINGS) ? "warning" : charts.size() == 1 && grids.isEmpty() ? "half" : "whole";
        }

        /** Each chart as JSON that can't close the script element that holds it. */
        public List<String> chartsAsJson() {
            return charts.stream()
                    .map(chart -> Json.compact(chart).replace("<", "\\u003c"))
                    .toList();
        }
    }

    static Page of(Results results) {
        var scenarios = new Scenarios(results);
        var endings = new Endings(results, scenarios);
        var palette = new Palette(results);
        var sections = new ArrayList<Section>();
        sections.add(new Section(
                "Input", results.notes().stream().map(Page::sentence).toList(), List.of(), List.of()));
        if (endings.winner(0, 1).isPresent()
                || endings.winner(scenarios.count() - 1, scenarios.count()).isPresent()) {
            sections.add(new Section(
                    "Methods, ranked by error",
                    List.of(
                            "The error is the mean relative distance of the density from the simulation's, over all output times after 0."),
                    new Ranking(endings).grids(),
                    List.of()));
        } else if (!results.methods().isEmpty()) {
            sections.add(new Section("Methods", List.of(), new Ranking(endings).grids(), List.of()));
        }
        if (results.tables().contains(Schema.AUDIT)) {
            sections.add(new Section(
                    "Qualities",
                    List.of("The measures behind these verdicts are under Audit, below."),
                    List.of(ResultGrids.ofAudits(results)),
                    List.of()));
        }
        Comparison.of(results, scenarios, endings)
                .ifPresent(comparison ->
                        sections.add(Section.ofCharts("Comparison", comparison.sentences(), comparison.charts())));
        sections.add(new Section(Section.WARNINGS, results.warnings(), List.of(), List.of()));
        // Of a few scenarios the curves say most, and of many the charts across them.
        List<Section> across = new SweepCharts(endings, scenarios, palette).sections();
        boolean few = IntStream.range(0, scenarios.count()).allMatch(scenarios::inDetail);
        sections.addAll(few ? List.of() : across);
        Section maps = new Maps(results, scenarios).section();
        if (results.methods().isEmpty()) {
            sections.add(maps);
        }
        sections.addAll(new Curves(results, scenarios, endings, palette).sections());
        sections.addAll(few ? across : List.of());
        if (!results.methods().isEmpty()) {
            sections.add(maps);
        }
        for (Schema schema : results.tables()) {
            ResultGrids.of(results, schema)
                    .ifPresent(grid -> sections.add(new Section(
                            capitalised(schema.name().replace('-', ' ')), List.of(), List.of(grid), List.of())));
        }
        sections.add(new Section("How it was computed", List.of(), provenance(results), List.of()));
        sections.removeIf(section -> section.charts().isEmpty()
                && section.grids().isEmpty()
                && section.paragraphs().isEmpty());
        Node manifest = results.record().get("manifest");
        return new Page(
                results.name(),
                results.record().get("version").text(),
                sections,
                manifest.isNull() ? "" : Json.indented(manifest));
    }

    private static List<Grid> provenance(Results results) {
        var methods = new Grid(
                List.of("method", "seconds", "events", "details"),
                results.methods().stream()
                        .map(results::method)
                        .map(method -> List.of(
                                method.get("label").text(),
                                Numbers.rounded(
                                        results.seconds(method.get("label").text()), 2),
                                method.get("events").text().equals("0")
                                        ? ""
                                        : method.get("events").text(),
                                method.get("note").text()
                                        + (method.get("seed").isNull()
                                                ? ""
                                                : "; seed " + method.get("seed").text())))
                        .toList());
        var plugins = new Grid(
                List.of("plugin", "kind", "version", "from", "citation"),
                results.record().get("plugins").items().stream()
                        .map(plugin -> Stream.of("name", "kind", "version", "origin", "citation")
                                .map(key -> plugin.get(key).text())
                                .toList())
                        .toList());
        return methods.rows().isEmpty() ? List.of(plugins) : List.of(methods, plugins);
    }

    private static String capitalised(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    private static String sentence(String note) {
        return (note.matches("\\p{Ll}+ .*") ? capitalised(note) : note) + ".";
    }

    /** The text of a style sheet or script that the page carries inside it. */
    public String asset(String name) {
        try (InputStream input = Page.class.getResourceAsStream(name)) {
            return new String(input.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
