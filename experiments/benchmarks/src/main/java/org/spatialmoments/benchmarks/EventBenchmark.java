package org.spatialmoments.benchmarks;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.spatialmoments.api.Computation;
import org.spatialmoments.platform.Platform;

/** The cost of one event of a simulation, with the setting up of each replicate included. */
@State(Scope.Thread)
public class EventBenchmark {
    @Param({
        "small",
        "large",
        "widest",
        "tenth",
        "million",
        "clustered",
        "host-parasite",
        "species-1",
        "species-4",
        "species-40",
        "patches",
        "predator",
        "pole"
    })
    public String workload;

    private Platform platform;
    private Computation.Ensemble simulation;
    // The first replicate also takes a snapshot.
    private int index = 1;

    /** Has JMH report the time for each event. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    public static class Counter {
        public long events;
    }

    @Setup
    public void open() {
        platform = Platform.open();
        simulation = (Computation.Ensemble) Workloads.prepare(platform, Workloads.simulation(workload));
    }

    @Benchmark
    public void replicate(Counter counter) {
        counter.events += simulation.run(index++).events();
    }

    @TearDown
    public void close() {
        platform.close();
    }
}
