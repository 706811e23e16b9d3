package org.spatialmoments.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.spatialmoments.platform.Platform;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.tree.Json;
import org.spatialmoments.platform.tree.Node;
import picocli.CommandLine.Command;

/**
 * Keeps a manifest open for many solves. Each line of input is a request for {@link Replies}, and each line of output is a reply. Any
 * line stops the solve that is under way, and an empty one does only that. A manifest from standard input takes the first line.
 */
@Command(description = "Keep an experiment open, and solve it on request. The Python and R packages use this.")
final class ServeCommand extends ManifestCommand {
    private final BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    private boolean isFromInput;

    @Override
    InputStream input() {
        isFromInput = true;
        return new ByteArrayInputStream(
                Objects.requireNonNullElse(nextLine(), "").getBytes(UTF_8));
    }

    @Override
    int run(Platform platform) {
        // What a plugin prints must not be taken for a reply.
        System.setOut(System.err);
        endWithOwner();
        Experiment experiment = platform.read(source());
        experiment.remarks().warnings().forEach(this::warn);
        experiment
                .beyondOneSolve()
                .forEach(section -> warn(
                        section.equals("sweep")
                                ? "a solve takes only the first scenario of the sweep, with any values that you give it"
                                : "a solve leaves out the section " + section
                                        + ", and takes the values as they are given"));
        var replies = new Replies(experiment);
        send(replies.greeting(isFromInput ? "" : experiment.source().text()));
        // Each solve has a thread of its own, so a plugin that ignores its interruption holds up no later one.
        ExecutorService threads = Executors.newCachedThreadPool();
        Future<?> solving = CompletableFuture.completedFuture(null);
        for (String line = nextLine(); line != null; line = nextLine()) {
            solving.cancel(true);
            String request = line;
            if (!request.isBlank()) {
                solving = threads.submit(() -> send(replies.to(request)));
            }
        }
        threads.shutdownNow();
        return 0;
    }

    /** The end of the input says so sooner, unless the owner's forks still hold the pipe. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing follows an exit.
    private static void endWithOwner() {
        ProcessHandle.current().parent().ifPresent(owner -> owner.onExit().thenRun(() -> System.exit(0)));
    }

    private void send(Node reply) {
        out().println(Json.compact(reply));
    }

    private String nextLine() {
        try {
            return requests.readLine();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
