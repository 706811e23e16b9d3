package org.spatialmoments.platform;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.text.Internal;
import org.spatialmoments.platform.work.Listener;
import org.spatialmoments.platform.work.Runner;
import org.spatialmoments.platform.work.UnitStore;
import org.spatialmoments.platform.work.Workers;

/** Where and how to run. None of it changes a result. */
public final class RunOptions {
    private final Path out;
    private final Function<Listener, Workers> workers;
    private final Optional<Duration> timeLimit;
    private final Listener listener;

    private RunOptions(Path out, Function<Listener, Workers> workers, Optional<Duration> timeLimit, Listener listener) {
        this.out = out;
        this.workers = workers;
        this.timeLimit = timeLimit;
        this.listener = listener;
    }

    /** Into a folder, on all cores, in silence. */
    public static RunOptions into(Path out) {
        int cores = Runtime.getRuntime().availableProcessors();
        return new RunOptions(out, told -> Workers.threads(cores, told), Optional.empty(), Listener.SILENT);
    }

    /** With so many units of work under way at once. */
    public RunOptions withThreads(int threads) {
        if (threads < 1) {
            throw new BadInput("a run needs at least 1 thread, not " + threads);
        }
        return new RunOptions(out, told -> Workers.threads(threads, told), timeLimit, listener);
    }

    /** With a time after which a unit of work counts as failed. */
    public RunOptions withTimeLimit(Duration limit) {
        return new RunOptions(out, workers, Optional.of(limit), listener);
    }

    public RunOptions withListener(Listener other) {
        return new RunOptions(out, workers, timeLimit, other);
    }

    @Internal
    public RunOptions withWorkers(Workers others) {
        return new RunOptions(out, told -> others, timeLimit, listener);
    }

    /** The results folder. */
    public Path out() {
        return out;
    }

    @Internal
    public Runner runner(Experiment experiment) {
        return new Runner(experiment, new UnitStore(out), workers.apply(listener), listener, timeLimit);
    }

    Optional<Duration> timeLimit() {
        return timeLimit;
    }

    @Internal
    public Listener listener() {
        return listener;
    }
}
