package org.spatialmoments.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.tree.Node;

/**
 * Gives each method, and each other named series, one colour and dash throughout the report. The first simulation is black, and a
 * bundled method has the same look in every report. Species have colours of their own.
 */
final class Palette {
    static final int MOST_SPECIES = 8;
    static final Look BLACK = new Look("#000000", List.of());

    static final Look REFERENCE = new Look("#a8a8a8", List.of(3, 2));

    // Okabe and Ito's colours come first, and species have Paul Tol's. Both suit colour blindness.
    private static final List<String> COLOURS = List.of(
            "#0072b2", "#8c6d31", "#777777", "#56b4e9", "#cc79a7", "#e69f00", "#009e73", "#6b8e23", "#7b3294",
            "#d55e00", "#00a0b0", "#b8005c", "#1b3a5c", "#a08000");
    private static final List<List<Integer>> DASHES = List.of(
            List.of(12, 3),
            List.of(9, 3, 2, 3, 2, 3),
            List.of(2, 2),
            List.of(4, 4),
            List.of(5, 2),
            List.of(7, 4),
            List.of(9, 3, 2, 3),
            List.of(2, 5),
            List.of());
    private static final List<String> SPECIES =
            List.of("#332288", "#cc6677", "#44aa99", "#999933", "#aa4499", "#88ccee", "#882255", "#aaaaaa");

    /** A colour, and the lengths of dashes and gaps. */
    record Look(String colour, List<Integer> dash) {
        Node.Mapping named(String name) {
            return Node.mapping()
                    .with("name", name)
                    .with("colour", colour)
                    .with("dash", Node.list(dash.stream().map(Node::of)));
        }
    }

    private final Map<String, Look> looks = new HashMap<>();
    private final List<String> bundled;
    private final boolean hasMethods;
    private int next;

    Palette(Results results) {
        bundled = results.record().texts("bundled");
        hasMethods = !results.methods().isEmpty();
        next = bundled.size();
        Function<String, String> plugin = method -> results.method(method).text("plugin");
        results.methods().stream()
                .filter(results::isStochastic)
                .findFirst()
                .ifPresent(method -> looks.put(method, BLACK));
        // Of two that run one plugin, the one that has its name keeps its look.
        results.methods().stream()
                .filter(method -> !results.isStochastic(method))
                .sorted(Comparator.comparing(method -> !method.equals(plugin.apply(method))))
                .forEach(method -> fixed(plugin.apply(method)).ifPresent(look -> looks.put(method, look)));
        results.methods().forEach(this::of);
    }

    private Optional<Look> fixed(String plugin) {
        return Optional.of(bundled.indexOf(plugin))
                .filter(index -> index >= 0)
                .map(Palette::look)
                .filter(look -> !looks.containsValue(look));
    }

    private static Look look(int index) {
        return new Look(COLOURS.get(index % COLOURS.size()), DASHES.get(index % DASHES.size()));
    }

    Look of(String name) {
        if (!looks.containsKey(name)) {
            looks.put(name, hasMethods ? fixed(name).orElseGet(() -> look(next++)) : ofSpecies(next++));
        }
        return looks.get(name);
    }

    static Look ofSpecies(int index) {
        return new Look(
                SPECIES.get(index % SPECIES.size()),
                index < SPECIES.size() ? List.of() : DASHES.get((index / SPECIES.size() - 1) % DASHES.size()));
    }
}
