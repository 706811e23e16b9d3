package org.spatialmoments.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spatialmoments.platform.Platform;
import org.spatialmoments.platform.host.PluginJar;
import org.spatialmoments.platform.manifest.Source;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.text.Failure;

/** Runs again whenever the manifest, one of its files or a plugin changes. It polls, which works on every file system. */
final class Watch {
    private static final long POLL_MILLIS = 100;

    private final ManifestCommand command;
    private final Platform platform;
    private List<Path> dataFiles = List.of();

    Watch(ManifestCommand command, Platform platform) {
        this.command = command;
        this.platform = platform;
    }

    /** Goes on until the thread is interrupted. Plugins are reloaded only between runs, so a run keeps the code it began with. */
    void loop(Consumer<Source> run) {
        Map<Path, String> done = Map.of();
        Map<Path, String> previous = stamps();
        try {
            while (true) {
                Map<Path, String> now = stamps();
                // A file that is still changing is left alone until it has been the same twice.
                if (!now.equals(done) && now.equals(previous)) {
                    Optional<Path> partial = done.isEmpty() ? Optional.empty() : partialJar(now, done);
                    done = new HashMap<>(now);
                    if (partial.isPresent()) {
                        command.err().println("waiting for " + partial.get() + ", which is incomplete");
                    } else {
                        attempt(run, done);
                        command.err().println("watching for changes; press Ctrl-C to stop");
                    }
                }
                previous = now;
                Thread.sleep(POLL_MILLIS);
            }
        } catch (InterruptedException | CancellationException stopped) {
            Thread.interrupted();
        }
    }

    private void attempt(Consumer<Source> run, Map<Path, String> done) {
        Optional<Source> source = Optional.empty();
        try {
            List<String> before = platform.warnings();
            platform.reload(command.folders());
            if (!platform.warnings().equals(before)) {
                platform.warnings().forEach(command::warn);
            }
            source = Optional.of(command.source());
            run.accept(source.get());
        } catch (BadInput | Failure e) {
            Commands.explain(e, command.err(), command.verbose());
        }
        source.ifPresent(read ->
                dataFiles = read.data().keySet().stream().map(read::resolve).toList());
        dataFiles.forEach(file -> done.putIfAbsent(file, stamp(file)));
        done.keySet()
                .removeIf(file -> !watched().contains(file) && !file.toString().matches("(?is).*\\.(jar|java)"));
    }

    private Optional<Path> partialJar(Map<Path, String> now, Map<Path, String> done) {
        return jars().filter(jar -> !Objects.equals(now.get(jar), done.get(jar)))
                .filter(jar -> {
                    try {
                        PluginJar read = PluginJar.read(jar, false);
                        return !read.isSource() && !read.isComplete();
                    } catch (BadInput vanished) {
                        return true;
                    }
                })
                .findFirst();
    }

    private Stream<Path> jars() {
        return Arrays.stream(command.folders()).flatMap(folder -> PluginJar.filesIn(folder).stream());
    }

    private List<Path> watched() {
        return Stream.of(command.manifest().stream(), dataFiles.stream(), jars())
                .flatMap(files -> files)
                .distinct()
                .toList();
    }

    private Map<Path, String> stamps() {
        return watched().stream().collect(Collectors.toMap(file -> file, Watch::stamp));
    }

    private static String stamp(Path file) {
        try {
            var attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.size() + " " + attributes.lastModifiedTime() + " " + attributes.fileKey();
        } catch (IOException gone) {
            return "";
        }
    }
}
