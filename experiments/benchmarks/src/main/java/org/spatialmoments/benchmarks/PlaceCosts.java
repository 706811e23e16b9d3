package org.spatialmoments.benchmarks;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.spatialmoments.platform.Platform;

/** What habitats cost simulation, and what equations cost where the density depends on place. All is timed in one process. */
final class PlaceCosts {

    private PlaceCosts() {}

    private static String logistic(
            double competition, String habitat, String space, String start, double end, String method) {
        return "model: {use: logistic, birth: 1, death: 0.2, competition: " + competition
                + ", dispersal-kernel: &k {use: gaussian, sigma: 1}, competition-kernel: *k, habitat: {" + habitat
                + "}}\nspace: {" + space + "}\nstart: {" + start + "}\ntime: {end: " + end + ", every: " + end
                + "}\nmethods: {measured: " + method + "}\n";
    }

    static void measure() {
        Function<String, String> plot = habitat -> logistic(
                0.8,
                habitat,
                "side: 100" + (habitat.isEmpty() ? "" : ", edges: absorbing"),
                "density: 1",
                10,
                "{use: simulation, replicates: 16}");
        BiFunction<Integer, String, String> front = (length, method) -> logistic(
                0.16, "", "size: [" + length + "], edges: reflecting", "density: 4, habitat: step(6 - x)", 24, method);
        Function<String, String> slope = method -> logistic(
                0.8,
                "death: 1 + 0.15 * x",
                "size: [30, 20], edges: [reflecting, periodic]",
                "density: 0.5",
                12,
                method);
        try (Platform platform = Platform.open()) {
            BiConsumer<String, List<String>> compare = (what, manifests) -> Benchmarks.print(
                    what,
                    Benchmarks.ratio(manifests.stream()
                            .map(manifest -> Workloads.prepare(platform, manifest))
                            .toList()));
            compare.accept(
                    "a rolling habitat over none",
                    List.of(plot.apply("death: 1 + 0.5 * sin(x / 5) * cos(y / 7)"), plot.apply("")));
            compare.accept(
                    "a deadly strip over none", List.of(plot.apply("death: 1 + 450 * step(x - 99)"), plot.apply("")));
            for (String closure : List.of("power-2", "asymmetric", "adaptive")) {
                compare.accept(
                        closure + " on a front, over 1,000 replicates",
                        List.of(front.apply(60, closure), front.apply(60, "{use: simulation, replicates: 1000}")));
                compare.accept(
                        closure + " on a slope, over 400 replicates",
                        List.of(slope.apply(closure), slope.apply("{use: simulation, replicates: 400}")));
            }
            for (String method : List.of("mean-field", "power-2")) {
                compare.accept(
                        method + " on ten times the length",
                        List.of(front.apply(600, method), front.apply(60, method)));
            }
        }
    }
}
