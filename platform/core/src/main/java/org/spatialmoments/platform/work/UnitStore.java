package org.spatialmoments.platform.work;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spatialmoments.api.Replicate;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.manifest.Job;
import org.spatialmoments.platform.text.Failure;

/** The finished units of a results folder, each in a file that appears whole or not at all. */
public final class UnitStore {
    private static final int STEM = 40;
    private static final Pattern NAME = Pattern.compile("(\\p{XDigit}{" + STEM + "})-(\\d{1,9})\\.unit");

    private final Path folder;

    public UnitStore(Path results) {
        folder = results.resolve("units");
    }

    /** The part of a key that names its files. */
    public static String stem(String key) {
        return key.substring(0, STEM);
    }

    /** For the stem of each key that has units here, the first replicate of each. */
    public Map<String, List<Integer>> contents() {
        if (!Files.isDirectory(folder)) {
            return Map.of();
        }
        try (Stream<Path> files = Files.walk(folder, 2)) {
            return files.map(file -> NAME.matcher(file.getParent().getFileName() + String.valueOf(file.getFileName())))
                    .filter(Matcher::matches)
                    .collect(Collectors.groupingBy(
                            name -> name.group(1),
                            Collectors.mapping(name -> Integer.valueOf(name.group(2)), Collectors.toList())));
        } catch (IOException e) {
            throw new Failure(folder + " can't be read", e);
        }
    }

    /** Stores a job's outcomes, which come in order but in blocks of any size, in this build's blocks. */
    public void adopt(Job job, Iterator<Outcome> outcomes) {
        var waiting = new ArrayList<Replicate>();
        double seconds = 0;
        for (Unit unit : Unit.of(job).toList()) {
            while (waiting.size() < unit.to() - unit.first() && outcomes.hasNext()) {
                Outcome next = outcomes.next();
                if (next.replicates().isEmpty()) {
                    write(unit, next);
                    return;
                }
                waiting.addAll(next.replicates());
                seconds += next.seconds();
            }
            List<Replicate> block = waiting.subList(0, Math.min(waiting.size(), unit.to() - unit.first()));
            if (!block.isEmpty()) {
                write(unit, new Outcome(Optional.empty(), List.copyOf(block), Optional.empty(), seconds));
            }
            block.clear();
            seconds = 0;
        }
    }

    private Path file(String key, int first) {
        return folder.resolve(key.substring(0, 2)).resolve(key.substring(2, STEM) + "-" + first + ".unit");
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
        for (var agenda = new Agenda(experiment, from, shard); agenda.advance(); ) {
            for (Iterator<Unit> units = agenda.units(); units.hasNext(); ) {
                Unit unit = units.next();
                Optional<Outcome> outcome = from.read(unit.key(), unit.first());
                outcome.ifPresent(found -> write(unit, found));
                lacking += outcome.isPresent() ? 0 : 1;
            }
        }
        return lacking;
    }
}
