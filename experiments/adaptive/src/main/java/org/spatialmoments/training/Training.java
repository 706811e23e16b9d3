package org.spatialmoments.training;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.platform.Platform;

/** Draws the problems, has the terms chosen and fitted on three quarters, and scores the installed closures on each part. */
public final class Training {
    private static final List<String> CLOSURES = List.of("adaptive", "asymmetric", "power-2", "power-3");
    private static final String METHODS = "{" + String.join(", ", CLOSURES) + ", " + TermFit.METHOD
            + ": {use: adaptive, confirm: false, cross-check: false, tolerance: 0.003, terms: {kappa: {one: 0}}}}";

    private static final List<String> FADING = List.of("neighbour", "excess", "watcher", "escape", "unevenness");
    private static final List<String> LASTING = List.of("one", "dimension", "share", "feedback");
    // A start at which few problems break down: more weight on the reactor where neighbours are few or clusters tight,
    // and the
    // product where the reactor is depleted.
    private static final Map<String, Double> GUESSES = Map.of(
            "log-alpha.unevenness", 2.0,
            "log-alpha.neighbour", -2.0,
            "log-beta.neighbour", -2.0,
            "kappa.escape", 0.5,
            "kappa.feedback", 0.5);

    private Training() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        try (Platform platform = Platform.open()) {
            Map<Boolean, List<Case>> heldOut = Arrays.stream(Family.values())
                    .flatMap(family -> IntStream.range(0, family.count)
                            .parallel()
                            .mapToObj(number -> Case.of(platform, folder, family, number, METHODS))
                            .toList()
                            .stream())
                    .collect(Collectors.partitioningBy(Case::isHeldOut));
            if (!List.of(arguments).contains("score")) {
                new TermFit(heldOut.get(false), candidates())
                        .fit()
                        .forEach((term, constant) -> System.out.println(term + ": " + constant));
            }
            score("fitted", heldOut.get(false));
            score("held out", heldOut.get(true));
        }
    }

    /** Every term that the closure allows. */
    private static Map<String, Double> candidates() {
        var candidates = new LinkedHashMap<String, Double>();
        for (String weight : List.of("log-alpha", "log-beta", "delta", "kappa")) {
            Stream.concat(weight.startsWith("log") ? Stream.empty() : LASTING.stream(), FADING.stream())
                    .map(measure -> weight + "." + measure)
                    .forEach(term -> candidates.put(term, GUESSES.getOrDefault(term, 0.0)));
        }
        return candidates;
    }

    private static void score(String part, List<Case> cases) {
        List<Scores> scores =
                CLOSURES.stream().map(closure -> Scores.of(closure, cases)).toList();
        Scores adaptive = scores.get(0);
        System.out.println("\nThe " + cases.size() + " problems that were " + part
                + "\n\n| closure | density | g | wrong fates | breakdowns |");
        scores.forEach(each -> System.out.println(each.overall()));
        System.out.println("\n| family | " + String.join(" | ", CLOSURES) + " | noise |");
        for (Family family : Family.values()) {
            System.out.println("| " + family + " | "
                    + scores.stream().map(each -> each.meanIn(family)).collect(Collectors.joining(" | ")) + " | "
                    + adaptive.noiseIn(family) + " |");
        }

        System.out.println("\nOver 10 %: " + adaptive.worst());
    }
}
