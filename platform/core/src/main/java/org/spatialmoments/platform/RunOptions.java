package org.spatialmoments.platform;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.spatialmoments.platform.work.Listener;
import org.spatialmoments.platform.work.Workers;

/**
 * How to run an experiment. None of it changes a result.
 *
 * @param workers where to compute; all cores of this machine if empty
 * @param timeLimit after which a unit of work counts as failed
 */
public record RunOptions(Path out, Optional<Workers> workers, Optional<Duration> timeLimit, Listener listener) {
    /** Into a folder, on all cores, in silence. */
    public static RunOptions into(Path out) {
        return new RunOptions(out, Optional.empty(), Optional.empty(), Listener.SILENT);
    }

    public RunOptions withThreads(int threads) {
        return withWorkers(Workers.threads(threads, listener));
    }

    public RunOptions withWorkers(Workers others) {
        return new RunOptions(out, Optional.of(others), timeLimit, listener);
    }

    public RunOptions withTimeLimit(Duration limit) {
        return new RunOptions(out, workers, Optional.of(limit), listener);
    }

    public RunOptions withListener(Listener other) {
        return new RunOptions(out, workers, timeLimit, other);
    }
}
