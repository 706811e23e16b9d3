package org.spatialmoments.benchmarks;

import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Solution;
import org.spatialmoments.platform.Platform;

/** The cost of one solve to time 400, at the default tolerance. */
@State(Scope.Thread)
public class SolveBenchmark {
    @Param({
        "power-3",
        "asymmetric",
        "adaptive",
        "maxent",
        "maxent-full",
        "perturbative",
        "formula-power-3",
        "formula-asymmetric",
        "formula-capped",
        "java-capped",
        "formula-curved",
        "java-curved"
    })
    public String workload;

    private Platform platform;
    private Computation.Single equations;

    @Setup
    public void open() {
        platform = Platform.open(Path.of(System.getProperty("moments.benchmarks"), "plugins"));
        String method = Workloads.method(workload);
        equations =
                (Computation.Single) Workloads.prepare(platform, Workloads.logistic(0.05, 0.05, 1, 20, 400, method));
    }

    @Benchmark
    public Solution solve() {
        return equations.solve();
    }

    @TearDown
    public void close() {
        platform.close();
    }
}
