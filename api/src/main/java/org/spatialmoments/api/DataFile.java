package org.spatialmoments.api;

import java.util.List;
import java.util.OptionalInt;

/**
 * A user's file as a {@link DataReader} gets it, with what is known of its purpose.
 *
 * @param dimensions those of the space or the window, if there is one
 * @param species the names of the model's species, if there is one
 * @param timeUnit the manifest's unit of time, or nothing
 * @param inManifest whether the reader's parameters are keys of a manifest, and not flags of a command
 * @param remarks takes what the reader has to tell the user
 */
public record DataFile(
        String name,
        byte[] bytes,
        OptionalInt dimensions,
        List<String> species,
        String timeUnit,
        boolean inManifest,
        Remarks remarks) {
    /** A file of which nothing more is known. */
    public static DataFile of(String name, byte[] bytes) {
        return new DataFile(name, bytes, OptionalInt.empty(), List.of(), "", false, new Remarks());
    }

    /** Its text, in whatever encoding it was saved, with a plain line feed at the end of each line. */
    public String text() {
        return Texts.decodeTable(name, bytes);
    }
}
