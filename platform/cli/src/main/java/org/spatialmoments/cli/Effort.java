package org.spatialmoments.cli;

import java.time.Duration;
import java.util.Optional;
import org.spatialmoments.platform.RunOptions;
import org.spatialmoments.platform.text.BadInput;
import picocli.CommandLine.Option;

/** The options that say how hard and how long to work. */
final class Effort {
    private static final int MOST_THREADS = 4096;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 3,
            description = "How many units of work run at once. Default: all cores.")
    private Integer threads;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            order = 4,
            description = "Fails a method if one unit of its work takes longer.")
    private Double timeLimit;

    RunOptions applyTo(RunOptions options) {
        if (threads != null && (threads < 1 || threads > MOST_THREADS)) {
            throw new BadInput("--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
        }
        if (timeLimit != null && !(timeLimit > 0)) {
            throw new BadInput("--time-limit must be above 0");
        }
        RunOptions limited = timeLimit().map(options::withTimeLimit).orElse(options);
        return threads == null ? limited : limited.withThreads(threads);
    }

    Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit)
                .map(seconds -> Duration.ofMillis((long) Math.ceil(1e3 * Math.min(seconds, 1e9))));
    }
}
