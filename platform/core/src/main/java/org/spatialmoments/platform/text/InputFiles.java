package org.spatialmoments.platform.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import org.spatialmoments.api.Spelling;
import org.spatialmoments.api.Texts;

/** Reads users' files whole. */
public final class InputFiles {
    /** The size limit of a data file or a plugin, in bytes. */
    public static final long LARGEST = 1L << 30;

    private InputFiles() {}

    /** The bytes of a file of at most some size. */
    public static byte[] read(Path file, long limit) {
        try (InputStream input = Files.newInputStream(file)) {
            long size = Files.size(file);
            if (size <= limit && size > 0.6 * Runtime.getRuntime().maxMemory()) {
                throw new BadInput(file + ": its " + (size >> 20)
                        + " MB don't fit in memory. Raise the heap, as with JAVA_OPTS=-Xmx4g");
            }
            // A pipe has no size. Any other file is read in one piece, which takes half the memory.
            byte[] bytes = size > limit
                    ? new byte[0]
                    : size > 0 ? Files.readAllBytes(file) : input.readNBytes((int) limit + 1);
            if (bytes.length > limit || size > limit) {
                throw new BadInput(file + ": the file is over the size limit of " + (limit >> 20) + " MB");
            }
            return bytes;
        } catch (IOException e) {
            throw new BadInput(file + ": can't be read: " + Failure.explain(e) + meant(file));
        }
    }

    /** Offers the file that a missing one was most likely meant to be. */
    private static String meant(Path file) {
        String[] siblings = Files.exists(file)
                ? null
                : file.toAbsolutePath().getParent().toFile().list();
        var names = new TreeSet<String>(siblings == null ? List.of() : List.of(siblings));
        List<String> nearest = Spelling.nearest(String.valueOf(file.getFileName()), names);
        return nearest.isEmpty() ? "" : ". Did you mean " + Texts.quoted(nearest.get(0)) + "?";
    }
}
