package org.spatialmoments.platform.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Stream;
import org.spatialmoments.platform.text.Failure;

/**
 * Exchanges some files of a folder for new ones, all or none. The old ones are first moved aside, which is the step that
 * Windows refuses for a file that is open, and can be undone.
 *
 * @param aside a folder that exists only while an exchange is under way
 */
record Exchange(Path folder, Path staging, Path aside, Mover mover) {
    /** Renames a file. */
    @FunctionalInterface
    interface Mover {
        void move(Path from, Path to) throws IOException;
    }

    Exchange(Path folder, Path staging) {
        this(
                folder,
                staging,
                folder.resolve(".replaced"),
                (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
    }

    /** Whether a run was killed in mid-exchange, and left some of its files in the staging folder. */
    boolean wasInterrupted() {
        return Files.isDirectory(aside);
    }

    /** Puts the staged files of some names in place, and takes away those of some others. */
    void run(Collection<String> staged, Collection<String> stale) throws IOException {
        Files.createDirectories(aside);
        var done = new ArrayDeque<Map.Entry<Path, Path>>();
        Path current = folder;
        try {
            for (String name : Stream.concat(staged.stream(), stale.stream()).toList()) {
                current = folder.resolve(name);
                if (Files.isDirectory(current)) {
                    throw new IOException("it is a folder");
                }
                if (Files.exists(current)) {
                    mover.move(current, aside.resolve(name));
                    done.push(Map.entry(aside.resolve(name), current));
                }
            }
            for (String name : staged) {
                current = folder.resolve(name);
                mover.move(staging.resolve(name), current);
                done.push(Map.entry(current, staging.resolve(name)));
            }
        } catch (IOException e) {
            String problem = current + " can't be replaced (" + Failure.explain(e) + ")";
            undo(done, problem);
            throw new Failure(
                    problem + ", so the earlier results are kept as they were. If a program has it open, close it. "
                            + "Then run the same command again");
        }
        discardAside();
    }

    private void undo(Iterable<Map.Entry<Path, Path>> moves, String problem) throws IOException {
        try {
            for (Map.Entry<Path, Path> back : moves) {
                mover.move(back.getKey(), back.getValue());
            }
        } catch (IOException e) {
            throw new Failure(problem + ", and the earlier results can't all be put back: the rest are in " + aside, e);
        }
        discardAside();
    }

    private void discardAside() throws IOException {
        try (Stream<Path> files = Files.list(aside)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(aside);
    }
}
