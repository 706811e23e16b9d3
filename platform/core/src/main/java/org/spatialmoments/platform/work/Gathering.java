package org.spatialmoments.platform.work;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import org.spatialmoments.api.Replicate;
import org.spatialmoments.api.Solution;
import org.spatialmoments.platform.manifest.Method;
import org.spatialmoments.platform.manifest.Replay;
import org.spatialmoments.platform.manifest.Scenario;
import org.spatialmoments.platform.text.Failure;

/** Gives the methods of a scenario their stored units, in place of computing them, and adds up what those cost. */
public final class Gathering implements Method.Units {
    private final Scenario scenario;
    private final String label;
    private final UnitStore store;
    private final Set<String> counted = new HashSet<>();
    private long events;
    private double seconds;

    /** @param label the method whose cost counts */
    public Gathering(Scenario scenario, String label, UnitStore store) {
        this.scenario = scenario;
        this.label = label;
        this.store = store;
    }

    public long events() {
        return events;
    }

    public double seconds() {
        return seconds;
    }

    @Override
    public Method named(Replay.Request request) {
        return request.in(scenario);
    }

    @Override
    public Solution whole(Method job) {
        return read(job, 0).solution().orElseThrow();
    }

    @Override
    public IntFunction<Replicate> replicates(Method job) {
        int size = Unit.blockSize(job.computation().seconds());
        var block = new AtomicReference<List<Replicate>>();
        return index -> {
            if (index % size == 0) {
                block.set(read(job, index).replicates());
            }
            return block.get().get(index % size);
        };
    }

    private Outcome read(Method job, int first) {
        Outcome outcome = store.read(job.key(), first)
                .orElseThrow(() ->
                        new Failure("a stored unit of work went missing during the run. Run the same command again"));
        if (job.label().equals(label) && counted.add(job.key() + first)) {
            seconds += outcome.seconds();
            events += outcome.replicates().stream()
                    .limit(job.replicates() - first)
                    .mapToLong(Replicate::events)
                    .sum();
        }
        if (outcome.failure().isPresent()) {
            throw new Failure(outcome.failure().get());
        }
        return outcome;
    }
}
