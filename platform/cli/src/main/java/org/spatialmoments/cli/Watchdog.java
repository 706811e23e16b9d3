package org.spatialmoments.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.spatialmoments.api.Texts;
import org.spatialmoments.platform.host.PluginCalls;

/** Names a plugin that keeps a command from starting its work. Nothing can stop its loop, so past the time limit the process ends. */
final class Watchdog implements AutoCloseable {
    // A cold Java may take seconds over an honest call.
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> looking;
    private final Thread command = Thread.currentThread();
    private Optional<PluginCalls.Call> named = Optional.empty();

    Watchdog(PrintWriter err, Optional<Duration> limit) {
        Runnable look = () -> PluginCalls.of(command)
                .filter(call -> call.elapsed().compareTo(PATIENCE) > 0)
                .ifPresent(call -> slow(call, err, limit));
        looking = timer.scheduleWithFixedDelay(look, PATIENCE.toMillis(), 500, TimeUnit.MILLISECONDS);
    }

    private void slow(PluginCalls.Call call, PrintWriter err, Optional<Duration> limit) {
        if (limit.filter(most -> call.elapsed().compareTo(most) > 0).isPresent()) {
            err.println(Texts.printable(call.who())
                    + " didn't return within the time limit. It may be in an endless loop" + place());
            System.exit(Commands.FAILED);
        }
        if (!named.equals(Optional.of(call))) {
            named = Optional.of(call);
            err.println(
                    "still waiting for " + Texts.printable(call.who()) + place() + ". If it loops, stop with Ctrl-C");
        }
    }

    /** The plugin that was asked may be waiting for another, such as a response. */
    private String place() {
        return Arrays.stream(command.getStackTrace())
                .filter(frame -> frame.getModuleName() == null && frame.getFileName() != null)
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
                .orElse("");
    }

    @Override
    public void close() {
        looking.cancel(false);
        timer.shutdownNow();
    }
}
