package org.spatialmoments.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Schema;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.tree.Json;
import org.spatialmoments.platform.tree.Node;

/** What the report shows, in order. */
public record Page(
        String title,
        String version,
        List<String> opening,
        Cautions cautions,
        List<Section> sections,
        String equations,
        String manifest) {
    /** A heading with its text, its list, its tables, and its charts. */
    public record Section(
            String title, List<String> paragraphs, List<String> items, List<Grid> grids, List<Node> charts) {
        static final String NEAREST = "Which method is nearest";

        static Section ofCharts(String title, List<String> paragraphs, List<Node> charts) {
            return new Section(title, paragraphs, List.of(), List.of(), charts);
        }

        static Section ofGrids(String title, List<String> paragraphs, List<Grid> grids) {
            return new Section(title, paragraphs, List.of(), grids, List.of());
        }

        /** Its class in the style sheet. A lone chart takes half the width, and charts that come in threes a third each. */
        public String style() {
            if (title.equals(NEAREST) && charts.size() == 1) {
                return "broad";
            }
            return charts.size() == 1 ? "half" : !charts.isEmpty() && charts.size() % 3 == 0 ? "thirds" : "whole";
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
        var finalStates = new FinalStates(results, scenarios);
        var palette = new Palette(results);
        var wording = new Wording(results, scenarios);
        var grids = new ResultGrids(results, scenarios, wording);
        var sections = new ArrayList<Section>();
        var sweep = new SweepCharts(finalStates, scenarios, palette, wording);
        sections.add(sweep.nearest());
        grids.of(Schema.FIT)
                .ifPresent(grid -> sections.add(Section.ofGrids(
                        "Fitted values", Opening.ofIntervals(results).stream().toList(), List.of(grid))));
        sections.addAll(tables(results.tables().stream().filter(Page::judgesAFit), grids, wording));
        boolean isFitted = results.tables().contains(Schema.FIT_MODEL);
        sections.addAll(isFitted ? List.of(model(results, scenarios)) : List.of());
        sections.addAll(new Bifurcations(results, scenarios, palette, wording).sections());
        sections.addAll(new Invasions(results, scenarios, palette, wording).sections());
        sections.addAll(tables(ResultGrids.ANSWERS.stream().filter(results.tables()::contains), grids, wording));
        if (!results.methods().isEmpty()) {
            sections.add(methods(new Ranking(finalStates), results.tables()));
        }
        Comparison.of(results, scenarios, finalStates)
                .ifPresent(comparison -> sections.add(
                        Section.ofCharts("Comparison", comparison.sentences(), comparison.charts(wording))));
        sections.addAll(results.tables().contains(Schema.AUDIT) ? audit(grids, wording) : List.of());
        List<Section> tables = tables(
                results.tables().stream()
                        .filter(schema -> !List.of(Schema.FIT, Schema.FIT_MODEL, Schema.AUDIT)
                                        .contains(schema)
                                && !judgesAFit(schema)
                                && !ResultGrids.ANSWERS.contains(schema)),
                grids,
                wording);
        var snapshots = new Maps(results, scenarios, finalStates.species(), wording, Schema.SNAPSHOT);
        List<Section> maps = List.of(
                new Maps(results, scenarios, finalStates.species(), wording, Schema.FIT_MAP).ofFit(),
                snapshots.ofDensities(),
                snapshots.section());
        sections.addAll(results.methods().isEmpty() ? maps : sweep.sections());
        sections.addAll(results.methods().isEmpty() ? tables : List.of());
        sections.addAll(new Curves(results, scenarios, finalStates, palette, wording).sections());
        if (!results.methods().isEmpty()) {
            sections.addAll(maps);
            sections.addAll(tables);
        }
        sections.addAll(isFitted ? List.of() : List.of(model(results, scenarios)));
        sections.add(new Section(
                "Input and method",
                List.of(),
                results.notes().stream().map(Page::sentence).toList(),
                List.of(),
                List.of()));
        sections.add(Section.ofGrids("How it was computed", List.of(), provenance(results)));
        sections.removeIf(section -> Stream.of(section.charts(), section.grids(), section.paragraphs(), section.items())
                .allMatch(List::isEmpty));
        Node manifest = results.record().get("manifest");
        String text = manifest.isNull() ? "" : Json.indented(manifest);
        return new Page(
                results.name(),
                results.record().text("version"),
                new Opening(results, finalStates).sentences(),
                Cautions.of(results, scenarios),
                sections,
                String.join("\n", results.record().texts("equations")),
                text);
    }

    private static List<Section> audit(ResultGrids grids, Wording wording) {
        return List.of(
                Section.ofGrids(
                        "Qualities",
                        wording.caption(Schema.AUDIT.name()).stream().toList(),
                        List.of(grids.ofAuditsAndStakes())),
                Section.ofGrids("How each quality was measured", List.of(), List.of(grids.ofMeasures(false))));
    }

    /** Such a table stands beside the estimates. */
    static boolean judgesAFit(Schema schema) {
        return schema.name().matches("(fit|forecast)-.*")
                && !List.of(Schema.FIT_MODEL, Schema.FIT_BIAS).contains(schema);
    }

    private static Section model(Results results, Scenarios scenarios) {
        var fitted = new LinkedHashMap<String, List<String>>();
        results.forEach(Schema.FIT_MODEL, row -> {
            if (scenarios.indexOf(row) == 0) {
                fitted.computeIfAbsent(row.method(), any -> new ArrayList<>()).add(row.text("process"));
            }
        });
        String scenario = scenarios.count() > 1 ? ", in the first scenario" : "";
        return fitted.entrySet().stream()
                .findFirst()
                .map(first -> new Section(
                        "The fitted model" + (fitted.size() > 1 ? " of " + first.getKey() : "") + scenario,
                        List.of(),
                        first.getValue(),
                        List.of(),
                        List.of()))
                .orElse(new Section(
                        "The model" + scenario
                                + (results.tables().contains(Schema.FIT) ? ", at the first guesses" : ""),
                        List.of(),
                        results.record().texts("model-in-words"),
                        List.of(),
                        List.of()));
    }

    private static List<Section> tables(Stream<Schema> schemas, ResultGrids grids, Wording wording) {
        return schemas.flatMap(schema -> grids.of(schema).stream()
                        .map(grid -> Section.ofGrids(
                                schema.equals(Schema.FIT_TEST)
                                        ? "Test of fit"
                                        : capitalised(schema.name().replace('-', ' ')),
                                wording.caption(schema.name()).stream().toList(),
                                List.of(grid))))
                .toList();
    }

    private static Section methods(Ranking ranking, List<Schema> tables) {
        Optional<String> parts = Optional.of(tables.contains(Schema.MAP) ? "cells of the map" : "slices of the profile")
                .filter(any -> tables.contains(Schema.MAP) || tables.contains(Schema.PROFILE));
        Stream<String> meaning = Stream.of(
                        parts.map(where ->
                                        "The error counts where the individuals are. It is the distance of the density from the simulation's, summed over the "
                                                + where + " and divided by the simulation's total.")
                                .orElse(
                                        "The error is the mean relative distance of the density from the simulation's, over all output times after 0."))
                .filter(sentence -> ranking.hasErrors());
        String text = String.join(
                " ", Stream.concat(meaning, ranking.remarks().stream()).toList());
        return Section.ofGrids(
                ranking.hasErrors() ? "Methods, ranked by error" : "Methods",
                text.isEmpty() ? List.of() : List.of(text),
                ranking.grids());
    }

    private static List<Grid> provenance(Results results) {
        var methods = new Grid(List.of("method", "seconds", "events", "details"), new ArrayList<>());
        for (String label : results.methods()) {
            Node method = results.method(label);
            String events = method.text("events").equals("0") ? "" : method.text("events");
            String details = method.text("note") + (method.get("seed").isNull() ? "" : "; seed " + method.text("seed"));
            methods.rows().add(List.of(label, Numbers.rounded(results.seconds(label), 2), events, details));
        }
        var plugins = new Grid(List.of("plugin", "kind", "version", "from", "citation"), new ArrayList<>());
        for (Node plugin : results.record().get("plugins").items()) {
            plugins.rows()
                    .add(Stream.of("name", "kind", "version", "origin", "citation")
                            .map(plugin::text)
                            .toList());
        }
        return methods.rows().isEmpty() ? List.of(plugins) : List.of(methods, plugins);
    }

    static String capitalised(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    private static String sentence(String note) {
        return (note.matches("\\p{Ll}{2,} .*") ? capitalised(note) : note) + ".";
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
