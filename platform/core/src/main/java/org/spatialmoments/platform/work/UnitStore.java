package org.spatialmoments.platform.work;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.text.Failure;

/** The finished units of a results folder, each in a file that appears whole or not at all. */
public final class UnitStore {
    private final Path folder;

    public UnitStore(Path results) {
        folder = results.resolve("units");
    }

    private Path file(String key, int first) {
        return folder.resolve(key.substring(0, 2)).resolve(key.substring(2, 40) + "-" + first + ".unit");
    }

    boolean has(String key, int first) {
        return Files.exists(file(key, first));
    }

    /** A unit's outcome, unless it is missing or damaged. */
    public Optional<Outcome> read(String key, int first) {
        try {
            return has(key, first) ? OutcomeCodec.decode(Files.readAllBytes(file(key, first))) : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    void write(Unit unit, Outcome outcome) {
        Path file = file(unit.key(), unit.first());
        try {
            if (!Files.isDirectory(file.getParent())) {
                Files.createDirectories(file.getParent());
            }
            AtomicFiles.write(file, OutcomeCodec.encode(outcome));
        } catch (IOException e) {
            throw new Failure(
                    "can't write to " + folder.getParent() + ", where earlier results are kept as they were", e);
        }
    }

    /** Copies a shard's units from its own store, and returns how many were missing or damaged there. */
    public long copy(Experiment experiment, Shard shard, UnitStore from) {
        long lacking = 0;
        for (Iterator<Unit> units = Runner.units(experiment, shard); units.hasNext(); ) {
            Unit unit = units.next();
            Optional<Outcome> outcome = from.read(unit.key(), unit.first());
            outcome.ifPresent(found -> write(unit, found));
            lacking += outcome.isPresent() ? 0 : 1;
        }
        return lacking;
    }
}
