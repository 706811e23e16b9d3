package org.spatialmoments.cli.shards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.spatialmoments.cli.migration.StoredShard;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.manifest.Source;
import org.spatialmoments.platform.results.ResultsFolder;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.tree.Json;
import org.spatialmoments.platform.tree.Node;
import org.spatialmoments.platform.tree.Place;
import org.spatialmoments.platform.work.Agenda;
import org.spatialmoments.platform.work.Shard;
import org.spatialmoments.platform.work.UnitStore;

/** What a finished shard leaves beside its units: which share it is, and of what. */
public record ShardRecord(
        Path folder, Shard shard, String build, String fingerprint, Source source, Map<String, String> keys)
        implements StoredShard {
    private static final String FILE = "shard.json";

    /** Marks a folder as holding a finished shard. */
    public static void write(ResultsFolder folder, Shard shard, Experiment experiment) {
        Source source = experiment.source();
        Node.Mapping data = Node.mapping();
        for (Map.Entry<String, byte[]> file : new TreeMap<>(source.data()).entrySet()) {
            data = data.with(file.getKey(), Base64.getEncoder().encodeToString(file.getValue()));
        }
        var keys = new LinkedHashMap<String, Node>();
        for (var agenda = new Agenda(experiment, new UnitStore(folder.path()), shard); agenda.advance(); ) {
            agenda.jobs().forEach(job -> keys.put(StoredShard.place(job), Node.of(job.key())));
        }
        Node record = Node.mapping()
                .with("format", ResultsFolder.FORMAT)
                .with("build", experiment.catalogue().build())
                .with("shard", shard.toString())
                .with("experiment", experiment.fingerprint())
                .with("file", Path.of(source.file()).toAbsolutePath().toString())
                .with("manifest", source.text())
                .with("set", Node.texts(source.overrides()))
                .with("data", data)
                .with("keys", new Node.Mapping(keys, Place.NOWHERE));
        try {
            Files.writeString(folder.staging().resolve(FILE), Json.indented(record));
            folder.commit(false);
        } catch (IOException e) {
            throw folder.unwritable(e);
        }
    }

    /** Reads the shards of one experiment, and refuses unless each of them is there, once. */
    public static List<ShardRecord> readAll(List<Path> folders) {
        var mistakes = new ArrayList<String>();
        folders.stream()
                .filter(folder -> !Files.exists(folder.resolve(FILE)))
                .forEach(folder -> mistakes.add(folder + " holds no finished shard"));
        List<ShardRecord> records = folders.stream()
                .filter(folder -> Files.exists(folder.resolve(FILE)))
                .map(ShardRecord::read)
                .toList();
        var found = new HashMap<Integer, Path>();
        for (ShardRecord record : records) {
            ShardRecord first = records.get(0);
            if (!record.fingerprint.equals(first.fingerprint)) {
                mistakes.add(record.folder + " is a shard of another experiment than " + first.folder
                        + ": their manifests, data or plugins differ");
            } else if (record.shard.count() != first.shard.count()) {
                mistakes.add(record.folder + " is shard " + record.shard + ", but " + first.folder + " is one of "
                        + first.shard.count());
            } else if (found.putIfAbsent(record.shard.index(), record.folder) != null) {
                mistakes.add(
                        found.get(record.shard.index()) + " and " + record.folder + " are both shard " + record.shard);
            }
        }
        int count = records.isEmpty() ? 0 : records.get(0).shard.count();
        List<String> missing = IntStream.rangeClosed(1, count)
                .filter(index -> !found.containsKey(index))
                .mapToObj(index -> index + "/" + count)
                .toList();
        if (!missing.isEmpty()) {
            mistakes.add("these shards are missing: " + String.join(", ", missing));
        }
        if (!mistakes.isEmpty()) {
            throw new BadInput(String.join("\n", mistakes));
        }
        return records;
    }

    private static ShardRecord read(Path folder) {
        Node record = Json.read(folder.resolve(FILE));
        ResultsFolder.checkFormat(folder, record.text("format"));
        var data = new ConcurrentHashMap<String, byte[]>();
        record.get("data")
                .entries()
                .forEach((name, bytes) -> data.put(name, Base64.getMimeDecoder().decode(bytes.text())));
        var keys = new HashMap<String, String>();
        record.get("keys").entries().forEach((place, key) -> keys.put(place, key.text()));
        // The first release didn't name itself.
        String build = record.get("build").isNull() ? "1.0.0" : record.text("build");
        var source = new Source(record.text("file"), record.text("manifest"), record.texts("set"), List.of(), data);
        return new ShardRecord(
                folder, Shard.parse(record.text("shard")), build, record.text("experiment"), source, keys);
    }
}
