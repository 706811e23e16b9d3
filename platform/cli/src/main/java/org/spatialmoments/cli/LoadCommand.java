package org.spatialmoments.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.spatialmoments.platform.Platform;
import org.spatialmoments.platform.manifest.Experiment;
import picocli.CommandLine.Command;

/**
 * Keeps a manifest open for a client's many solves. Each further line of input is a request for {@link Replies}. Any line stops the solve
 * that is under way, and an empty one does only that.
 */
@Command
final class LoadCommand extends ManifestCommand {
    private final ServeCommand client;

    LoadCommand(ServeCommand client) {
        this.client = client;
    }

    @Override
    int run(Platform platform) {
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
        client.send(replies.greeting(readsInput() ? "" : experiment.source().text()));
        // Each solve has a thread of its own, so a plugin that ignores its interruption holds up no later one.
        ExecutorService threads = Executors.newCachedThreadPool();
        Future<?> solving = CompletableFuture.completedFuture(null);
        for (String line = client.nextLine(); line != null; line = client.nextLine()) {
            solving.cancel(true);
            String request = line;
            if (!request.isBlank()) {
                solving = threads.submit(() -> client.send(replies.to(request)));
            }
        }
        threads.shutdownNow();
        return 0;
    }
}
