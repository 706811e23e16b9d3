package org.spatialmoments.cli.migration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Replicate;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.manifest.Job;
import org.spatialmoments.platform.manifest.Method;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.work.Agenda;
import org.spatialmoments.platform.work.Outcome;
import org.spatialmoments.platform.work.UnitStore;

/** The units in the shards of another build, each matched with its job. Nothing is computed again, and nothing is guessed. */
public final class StoredWork {
    private final Experiment experiment;
    private final List<? extends StoredShard> shards;
    private final StoredShard record;
    // For the stem of each stored key, the shard of each block, by its first replicate.
    private final Map<String, NavigableMap<Integer, StoredShard>> blocks = new HashMap<>();
    private final Map<Job, String> stems = new LinkedHashMap<>();

    /** Refuses unless every job's units are there, whole. */
    public StoredWork(Experiment experiment, List<? extends StoredShard> shards) {
        this.experiment = experiment;
        this.shards = shards;
        record = shards.get(0);
        for (StoredShard shard : shards) {
            new UnitStore(shard.folder())
                    .contents()
                    .forEach((stem, firsts) -> firsts.forEach(first ->
                            blocks.computeIfAbsent(stem, key -> new TreeMap<>()).put(first, shard)));
        }
        boolean sameNames = experiment.fingerprint().equals(record.fingerprint());
        long units = 0;
        for (Job job : experiment.unstaged()) {
            String stem = sameNames
                    ? UnitStore.stem(job.key())
                    : record.keys().isEmpty() ? byPlace(job, units) : listed(job, record);
            stems.put(job, stem);
            checkWhole(job);
            units += blocks.get(stem).size();
        }
    }

    private Method method(Job job) {
        return experiment.scenario(job.scenario()).methods().get(job.method());
    }

    private String listed(Job job, StoredShard shard) {
        return UnitStore.stem(
                Optional.ofNullable(shard.keys().get(StoredShard.place(job))).orElseThrow(() -> lacking(job)));
    }

    /** Units were dealt to the shards in turn. So a job's first unit is known if its shard holds no other of its kind that is still free. */
    private String byPlace(Job job, long unitsBefore) {
        boolean hasReplicates = method(job).computation() instanceof Computation.Ensemble;
        List<String> candidates = blocks.keySet().stream()
                .filter(stem -> !stems.containsValue(stem) && blocks.get(stem).containsKey(0))
                .filter(stem -> blocks.get(stem).get(0).shard().index()
                        == 1 + unitsBefore % record.shard().count())
                .filter(stem -> read(stem, 0)
                        .filter(first ->
                                first.failure().isPresent() || first.solution().isEmpty() == hasReplicates)
                        .isPresent())
                .limit(2)
                .toList();
        if (candidates.size() > 1) {
            throw new BadInput(
                    "the shards were written by release " + record.build()
                            + ", built with another Java or given other plugins, so this one can't tell which of their units belongs to "
                            + describe(job)
                            + ". Give the same plugins with --plugins, or merge with that release; its results open in this one");
        }
        return candidates.stream().findFirst().orElseThrow(() -> lacking(job));
    }

    private Optional<Outcome> read(String stem, int first) {
        return Optional.ofNullable(blocks.getOrDefault(stem, new TreeMap<>()).get(first))
                .flatMap(shard -> new UnitStore(shard.folder()).read(stem, first));
    }

    /** The first replicate of each block that counts, which is none after one that was cut short. */
    private List<Integer> checkWhole(Job job) {
        var firsts = new ArrayList<Integer>();
        for (int first = 0; first < job.replicates(); ) {
            Outcome outcome = read(stems.get(job), first).orElseThrow(() -> lacking(job));
            firsts.add(first);
            first = outcome.isCutShort() || outcome.replicates().isEmpty()
                    ? job.replicates()
                    : first + outcome.replicates().size();
        }
        return firsts;
    }

    private String describe(Job job) {
        String point = experiment.sweep().describe(job.scenario());
        return method(job).label() + (point.isEmpty() ? "" : " at " + point);
    }

    private BadInput lacking(Job job) {
        return new BadInput("the shards lack a unit of work of " + describe(job)
                + ", or it is damaged. They were written by release " + record.build()
                + ", and this one would give other numbers in its place: run those shards again with that release");
    }

    /** Stores all that the shards computed. That leaves any stages that follow from the results of all of them. */
    public void copyTo(UnitStore store) {
        experiment
                .unstaged()
                .forEach(job ->
                        store.adopt(job, outcomes(job).map(migration(job)).iterator()));
        for (StoredShard shard : shards) {
            for (var agenda = new Agenda(experiment, store, shard.shard()); agenda.advance(); ) {
                for (Job job : agenda.jobs()) {
                    if (!stems.containsKey(job)) {
                        stems.put(job, listed(job, shard));
                        store.adopt(job, outcomes(job).iterator());
                    }
                }
            }
        }
    }

    private Stream<Outcome> outcomes(Job job) {
        return checkWhole(job).stream().map(first -> read(stems.get(job), first).orElseThrow());
    }

    private UnaryOperator<Outcome> migration(Job job) {
        Computation work = method(job).computation();
        List<Schema> observed = experiment.scenario(job.scenario()).problem().measurements().stream()
                .map(Measurement::schema)
                .distinct()
                .toList();
        return stored -> migrated(stored, work, observed);
    }

    private Outcome migrated(Outcome stored, Computation work, List<Schema> observed) {
        UnaryOperator<Replicate> today = old -> ((Computation.Ensemble) work).migrated(old, record.release());
        List<Replicate> replicates = stored.replicates().stream().map(today).toList();
        Optional<Solution> solution = stored.solution()
                .map(old -> new Solution(
                        old.tables().stream()
                                .map(table -> widened(table, observed))
                                .toList(),
                        old.breakdown(),
                        old.warnings(),
                        old.note()));
        return new Outcome(solution, replicates, stored.failure(), stored.seconds());
    }

    /** A stored table, with empty cells in any columns of numbers that its estimator has gained since. */
    private static Table widened(Table stored, List<Schema> observed) {
        Optional<Schema> today = observed.stream()
                .filter(schema -> schema.name().equals(stored.schema().name())
                        && schema.columns().containsAll(stored.schema().columns()))
                .findFirst();
        if (today.isEmpty()) {
            return stored;
        }
        List<String> had = stored.schema().names(role -> !role.isText());
        int[] sources = today.get().names(role -> !role.isText()).stream()
                .mapToInt(had::indexOf)
                .toArray();
        var table = new Table(today.get());
        stored.rows()
                .forEach(row -> table.add(
                        row.texts(),
                        Arrays.stream(sources)
                                .mapToDouble(at -> at < 0 ? Double.NaN : row.numbers()[at])
                                .toArray()));
        return table;
    }
}
