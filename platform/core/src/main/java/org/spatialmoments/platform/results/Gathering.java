package org.spatialmoments.platform.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.spatialmoments.api.Replicate;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;
import org.spatialmoments.platform.manifest.Method;
import org.spatialmoments.platform.text.Failure;
import org.spatialmoments.platform.work.Outcome;
import org.spatialmoments.platform.work.Unit;
import org.spatialmoments.platform.work.UnitStore;

/** Gives a method its stored units, in place of computing them. */
final class Gathering {
    /** Takes the rows that replicates give directly. */
    @FunctionalInterface
    interface Sink {
        void write(Table table) throws IOException;
    }

    /** A full disk ends the run, while whatever a plugin throws ends only its method. */
    private static final class Unwritten extends UncheckedIOException {
        private static final long serialVersionUID = 1;

        Unwritten(IOException cause) {
            super(cause);
        }
    }

    private final Method method;
    private final UnitStore store;
    private List<Replicate> block = List.of();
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
        try {
            return method.solve(
                    () -> read(0).solution().orElseThrow(), this::replicate, replicate -> pass(replicate, sink));
        } catch (Unwritten unwritten) {
            throw unwritten.getCause();
        }
    }

    private Replicate replicate(int index) {
        int within = index % Unit.blockSize(method.computation().seconds());
        if (within == 0) {
            block = read(index).replicates();
        }
        return block.get(within);
    }

    private void pass(Replicate replicate, Sink sink) {
        events += replicate.events();
        try {
            for (Table table : replicate.tables()) {
                sink.write(table);
            }
        } catch (IOException e) {
            throw new Unwritten(e);
        }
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
