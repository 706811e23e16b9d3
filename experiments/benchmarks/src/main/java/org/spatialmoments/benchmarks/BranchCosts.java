package org.spatialmoments.benchmarks;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Solution;
import org.spatialmoments.platform.Platform;

/** What a branch of 100 equilibria costs, in solves that step through time to one equilibrium each. All is timed in one process. */
final class BranchCosts {
    private static final int SOLVES = 10;

    private BranchCosts() {}

    private static String logistic(double death, String time, String closure) {
        return "model: {use: logistic, birth: 1, death: " + death
                + ", competition: 3, dispersal-kernel: &k {use: gaussian, sigma: 1}, competition-kernel: *k}\n"
                + "start: {density: 0.2}\ntime: {" + time + "}\nmethods: {measured: " + closure + "}\n";
    }

    static void measure() {
        try (Platform platform = Platform.open()) {
            for (String closure : List.of("power-2", "power-3", "asymmetric", "adaptive")) {
                for (double highest : new double[] {0.45, 0.7}) {
                    Computation branch = Workloads.prepare(
                            platform,
                            logistic(0.2, "end: 1", closure)
                                    + "analyse: {equilibria: {along: model.death, at: {from: 0.05, to: " + highest
                                    + ", count: 100}}}");
                    List<Computation.Single> each = IntStream.range(0, SOLVES)
                            .mapToObj(i -> logistic(
                                    0.05 + (highest - 0.05) * (i + 0.5) / SOLVES,
                                    "end: 2000, equilibrium: 1e-4",
                                    closure))
                            .map(manifest -> (Computation.Single) Workloads.prepare(platform, manifest))
                            .toList();
                    Computation.Single stepping = () -> {
                        each.forEach(Computation.Single::solve);
                        return new Solution(List.of(), Optional.empty(), List.of(), "");
                    };
                    Benchmarks.print(
                            "a branch of " + closure + " up to a death rate of " + highest + ", in solves",
                            SOLVES * Benchmarks.ratio(List.of(branch, stepping)));
                }
            }
        }
    }
}
