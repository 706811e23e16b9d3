package org.spatialmoments.platform.work;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file so that a reader, or a run that follows a kill, finds the old one or the new and never a part. */
public final class AtomicFiles {
    private AtomicFiles() {}

    /** The folder's lock makes the temporary name this process's own. */
    public static void write(Path file, byte[] bytes) throws IOException {
        Path temporary = file.resolveSibling("." + file.getFileName() + ".part");
        try {
            Files.write(temporary, bytes);
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            temporary.toFile().delete();
            throw e;
        }
    }
}
