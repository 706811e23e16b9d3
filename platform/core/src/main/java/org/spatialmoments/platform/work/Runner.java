package org.spatialmoments.platform.work;

import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.manifest.Method;
import org.spatialmoments.platform.manifest.Scenario;
import org.spatialmoments.platform.text.Failure;

/** Computes the units of an experiment that its store lacks, and stores each as it finishes. */
public final class Runner {
    private final Experiment experiment;
    private final UnitStore store;
    private final Workers workers;
    private final Listener listener;
    private final Optional<Duration> limit;
    private final Map<String, Double> costs = new HashMap<>();
    // For each job that was cut short, the block where: later ones can't count.
    private final Map<String, Integer> cutShort = new HashMap<>();
    private int underWay;
    private double total;
    private double done;
    private Throwable fatal;

    public Runner(
            Experiment experiment, UnitStore store, Workers workers, Listener listener, Optional<Duration> limit) {
        this.experiment = experiment;
        this.store = store;
        this.workers = workers;
        this.listener = listener;
        this.limit = limit;
        experiment.jobs().forEach(job -> costs.put(job.key(), Math.max(1e-9, job.seconds())));
    }

    static Iterator<Unit> units(Experiment experiment, Shard shard) {
        var number = new AtomicLong();
        return experiment.jobs().stream()
                .flatMap(Unit::of)
                .filter(unit -> shard.holds(number.getAndIncrement()))
                .iterator();
    }

    /**
     * Runs a shard's units, and returns whether none failed.
     *
     * @param retry whether to compute again the stored units that were cut short
     */
    public boolean run(Shard shard, boolean retry) {
        BitSet wanted = survey(shard, retry);
        ExecutorService threads = Executors.newCachedThreadPool(task -> {
            var thread = new Thread(task, "worker");
            thread.setDaemon(true);
            return thread;
        });
        var succeeded = new AtomicBoolean(true);
        try {
            Scenario scenario = null;
            int scenarioIndex = -1;
            int number = 0;
            for (Iterator<Unit> units = units(experiment, shard); units.hasNext(); ) {
                Unit unit = units.next();
                if (!wanted.get(number++)) {
                    continue;
                }
                if (unit.scenario() != scenarioIndex) {
                    scenarioIndex = unit.scenario();
                    scenario = experiment.scenario(scenarioIndex);
                }
                Method method = scenario.methods().get(unit.method());
                if (admit(unit)) {
                    threads.execute(() -> work(method, unit, succeeded));
                }
            }
            awaitFewerThan(1);
        } finally {
            threads.shutdownNow();
            listener.finished();
        }
        return succeeded.get();
    }

    private BitSet survey(Shard shard, boolean retry) {
        var wanted = new BitSet();
        int number = 0;
        int damaged = 0;
        for (Iterator<Unit> units = units(experiment, shard); units.hasNext(); number++) {
            Unit unit = units.next();
            Optional<Outcome> stored = store.read(unit.key(), unit.first());
            damaged += stored.isEmpty() && store.has(unit.key(), unit.first()) ? 1 : 0;
            if (!retry && stored.filter(Outcome::isCutShort).isPresent()) {
                cutShort.merge(unit.key(), unit.first(), Math::min);
            } else if (stored.filter(outcome -> !outcome.isCutShort()
                            && (outcome.solution().isPresent()
                                    || outcome.replicates().size() >= unit.to() - unit.first()))
                    .isEmpty()) {
                wanted.set(number);
                total += cost(unit);
            }
        }
        if (damaged > 0) {
            listener.message(damaged + " stored units of work are damaged, and will be computed again");
        }
        listener.started(wanted.cardinality(), number - wanted.cardinality());
        return wanted;
    }

    private double cost(Unit unit) {
        return costs.get(unit.key()) * (unit.to() - unit.first());
    }

    private synchronized boolean admit(Unit unit) {
        awaitFewerThan(workers.parallelism());
        if (unit.first() > cutShort.getOrDefault(unit.key(), Integer.MAX_VALUE)) {
            done += cost(unit);
            return false;
        }
        underWay++;
        return true;
    }

    private synchronized void awaitFewerThan(int count) {
        try {
            while (underWay >= count || (fatal != null && underWay > 0)) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        if (fatal != null) {
            throw fatal instanceof Failure failure ? failure : new Failure("the run can't go on", fatal);
        }
    }

    private void work(Method method, Unit unit, AtomicBoolean succeeded) {
        boolean endsJob = false;
        Throwable thrown = null;
        try {
            // A block that an earlier run began, with fewer replicates, is only filled up.
            Optional<Outcome> begun = store.read(unit.key(), unit.first()).filter(stored -> !stored.isCutShort());
            Outcome more = workers.compute(
                    method,
                    unit.startingAt(unit.first()
                            + begun.map(stored -> stored.replicates().size()).orElse(0)),
                    limit);
            store.write(unit, begun.map(stored -> stored.followedBy(more)).orElse(more));
            endsJob = more.isCutShort();
            succeeded.compareAndSet(true, more.failure().isEmpty());
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            thrown = e;
        } finally {
            finish(unit, endsJob, thrown);
        }
    }

    private synchronized void finish(Unit unit, boolean endsJob, Throwable thrown) {
        if (endsJob) {
            cutShort.merge(unit.key(), unit.first(), Math::min);
        }
        fatal = fatal == null ? thrown : fatal;
        underWay--;
        done += cost(unit);
        listener.advanced(done / total);
        notifyAll();
    }
}
