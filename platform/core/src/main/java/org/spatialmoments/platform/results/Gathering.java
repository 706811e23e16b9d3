package org.spatialmoments.platform.results;

import java.io.IOException;
import java.util.List;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Replicate;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;
import org.spatialmoments.platform.manifest.Method;
import org.spatialmoments.platform.text.Failure;
import org.spatialmoments.platform.work.Outcome;
import org.spatialmoments.platform.work.Unit;
import org.spatialmoments.platform.work.UnitStore;

/** Reads one method's units back, and has its solver sum up the replicates in order, so that the sums never differ. */
final class Gathering {
    /** Takes the rows that replicates give directly. */
    @FunctionalInterface
    interface Sink {
        void write(Table table) throws IOException;
    }

    private final Method method;
    private final UnitStore store;
    private long events;
    private double seconds;

    Gathering(Method method, UnitStore store) {
        this.method = method;
        this.store = store;
    }

    long events() {
        return events;
    }

    double seconds() {
        return seconds;
    }

    /** The method's solution, or a {@link Failure} that says why there is none. */
    Solution solution(Sink sink) throws IOException {
        if (!(method.computation() instanceof Computation.Ensemble ensemble)) {
            return read(0).solution().orElseThrow();
        }
        Computation.Tally tally = ensemble.tally();
        int size = Unit.blockSize(ensemble.seconds());
        for (int first = 0; first < method.replicates(); first += size) {
            List<Replicate> block = read(first).replicates();
            for (Replicate replicate : block.subList(0, Math.min(block.size(), method.replicates() - first))) {
                tally.add(replicate);
                events += replicate.events();
                for (Table table : replicate.tables()) {
                    sink.write(table);
                }
                if (replicate.breakdown().isPresent()) {
                    return tally.finish();
                }
            }
        }
        return tally.finish();
    }

    private Outcome read(int first) {
        Outcome outcome = store.read(method.key(), first)
                .orElseThrow(() ->
                        new Failure("a stored unit of work went missing during the run. Run the same command again"));
        seconds += outcome.seconds();
        if (outcome.failure().isPresent()) {
            throw new Failure(outcome.failure().get());
        }
        return outcome;
    }
}
