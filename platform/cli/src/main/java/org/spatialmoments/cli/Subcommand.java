package org.spatialmoments.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.spatialmoments.api.Texts;
import org.spatialmoments.platform.Platform;
import org.spatialmoments.platform.RunOptions;
import org.spatialmoments.platform.host.ContextLoader;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.text.Failure;
import org.spatialmoments.platform.tree.Node;
import org.spatialmoments.report.Digest;
import picocli.CommandLine.Option;

/** What all commands share: the plugin folders, and the audience. */
abstract class Subcommand implements Callable<Integer> {
    private Audience audience;

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            order = 90,
            description =
                    "A folder of plugins, as jars or Java source files; may be repeated. ~/.moments/plugins and plugins/ beside the manifest are read too.")
    private List<Path> pluginFolders = new ArrayList<>();

    @Option(names = "--verbose", order = 91, description = "Show stack traces.")
    private boolean verbose;

    abstract int run(Platform platform);

    /** The manifest whose own plugins are wanted, if there is one. */
    Optional<Path> manifest() {
        return Optional.empty();
    }

    Optional<Duration> timeLimit() {
        return Optional.empty();
    }

    @Override
    public Integer call() {
        for (Path folder : pluginFolders) {
            if (!Files.exists(folder)) {
                throw new BadInput("--plugins: there is no folder " + folder);
            }
        }
        var watchdog = new Watchdog(err(), timeLimit());
        try (watchdog;
                Platform platform = Platform.open(folders())) {
            platform.warnings().forEach(this::warn);
            return ContextLoader.around(() -> run(platform));
        } catch (OutOfMemoryError e) {
            throw new Failure(Failure.explain(e));
        }
    }

    Path[] folders() {
        var folders = new ArrayList<>(pluginFolders);
        manifest().ifPresent(file -> folders.add(file.resolveSibling("plugins")));
        folders.add(Path.of(
                Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")),
                ".moments",
                "plugins"));
        return folders.toArray(new Path[0]);
    }

    void speakTo(Audience listening) {
        audience = listening;
    }

    Audience audience() {
        return audience;
    }

    PrintWriter out() {
        return audience.out();
    }

    PrintWriter err() {
        return audience.err();
    }

    boolean verbose() {
        return verbose;
    }

    void warn(String warning) {
        audience.warnings().accept(Texts.printable(warning));
    }

    /** Options that write to the given folder, or else to one under results/ with a name made safe. */
    RunOptions options(Path folder, String name) {
        String safe = name.replaceAll("[^\\p{L}\\p{N}._@+-]+", "-").replaceAll("^[.-]+|[.-]+$", "");
        Path usual = Path.of("results", safe.isEmpty() ? "experiment" : safe.substring(0, Math.min(60, safe.length())));
        return RunOptions.into(folder != null ? folder : usual)
                .withListener(new Progress(audience.progress(), verbose));
    }

    /** Prints the gist of some results, and returns the exit status. */
    int show(Results results) {
        audience.written().run();
        results.notes().forEach(note -> err().println(Texts.printable(note)));
        for (Node plugin : results.record().get("plugins").items()) {
            if (!plugin.text("origin").equals(Results.BUNDLED)) {
                err().println("from outside the distribution: "
                        + plugin.text("kind") + " " + plugin.text("name") + "@"
                        + plugin.text("version") + ", in "
                        + plugin.text("origin"));
            }
        }
        // On a terminal the digest's first lines would only repeat these.
        results.warnings().stream()
                .filter(warning -> !(Progress.IS_TERMINAL && results.headlines().contains(warning)))
                .forEach(this::warn);
        out().println(Digest.of(results.withCrossCheck()));
        out().println("Report: " + results.report());
        var failures = new LinkedHashMap<String, String>();
        results.forEach(Results.SUMMARY.name(), row -> {
            if (row.text("status").equals(Results.FAILED)) {
                failures.putIfAbsent(row.method(), row.text("reason"));
            }
        });
        failures.forEach((method, reason) -> err().println(Texts.printable(method + " failed: " + reason)));
        return failures.isEmpty() ? 0 : Commands.FAILED;
    }
}
