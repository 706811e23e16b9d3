package org.spatialmoments.platform.work;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.text.Failure;

/** Computes the units of an experiment that its store lacks, and stores each as it finishes. */
public final class Runner {
    private static final int LARGEST_BATCH = 256;

    private final Experiment experiment;
    private final UnitStore store;
    private final Workers workers;
    private final Listener listener;
    private final Optional<Duration> limit;
    private final Map<String, Double> costs = new HashMap<>();
    // For each job that was cut short, the block where: later ones can't count.
    private final Map<String, Integer> cutShort = new HashMap<>();
    private final AtomicBoolean succeeded = new AtomicBoolean(true);
    // The units that were found stored since the listener last heard.
    private long stored;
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
    }

    /**
     * Runs a shard's units, stage by stage, and returns whether none failed.
     *
     * @param retry whether to compute again the stored units that were cut short
     */
    public boolean run(Shard shard, boolean retry) {
        ExecutorService threads = Executors.newCachedThreadPool(task -> {
            var thread = new Thread(task, "worker");
            thread.setDaemon(true);
            return thread;
        });
        try {
            boolean computed = false;
            for (var agenda = new Agenda(experiment, store, shard); agenda.advance(); ) {
                BitSet wanted = survey(agenda, retry);
                if (!wanted.isEmpty()) {
                    listener.started(wanted.cardinality(), stored);
                    stored = 0;
                    computed = true;
                    compute(agenda, wanted, threads);
                }
            }
            if (!computed || stored > 0) {
                listener.started(0, stored);
            }
        } finally {
            threads.shutdownNow();
            listener.finished();
        }
        return succeeded.get();
    }

    private void compute(Agenda agenda, BitSet wanted, Executor threads) {
        var batch = new ArrayList<Workers.Task>();
        double seconds = 0;
        int left = wanted.cardinality();
        LazyScenario scenario = new LazyScenario(-1, experiment::scenario);
        int number = 0;
        for (Iterator<Unit> units = agenda.units(); units.hasNext(); ) {
            Unit unit = units.next();
            if (!wanted.get(number++)) {
                continue;
            }
            scenario = scenario.orAnother(unit.scenario());
            batch.add(scenario.task(unit, agenda.earlier(unit)));
            seconds += cost(unit);
            left--;
            // Batches shrink towards the end, so that all cores finish together.
            if (seconds >= workers.batchSeconds()
                    || batch.size() >= Math.min(LARGEST_BATCH, left / workers.parallelism())) {
                List<Workers.Task> admitted = admit(batch);
                threads.execute(() -> work(admitted));
                batch.clear();
                seconds = 0;
            }
        }
        awaitFewerThan(1);
        listener.finished();
    }

    private synchronized BitSet survey(Agenda agenda, boolean retry) {
        agenda.jobs().forEach(job -> costs.put(job.key(), Math.max(1e-9, job.seconds())));
        total = 0;
        done = 0;
        var wanted = new BitSet();
        int number = 0;
        int damaged = 0;
        for (Iterator<Unit> units = agenda.units(); units.hasNext(); number++) {
            Unit unit = units.next();
            Optional<Outcome> found = store.read(unit.key(), unit.first());
            damaged += found.isEmpty() && store.has(unit.key(), unit.first()) ? 1 : 0;
            if (!retry && found.filter(Outcome::isCutShort).isPresent()) {
                endJobAt(unit);
            } else if (found.filter(outcome -> !outcome.isCutShort()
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
        stored += number - wanted.cardinality();
        return wanted;
    }

    private double cost(Unit unit) {
        return costs.get(unit.key()) * (unit.to() - unit.first());
    }

    /** Waits for a free worker, and returns the tasks that still count. */
    private synchronized List<Workers.Task> admit(List<Workers.Task> batch) {
        awaitFewerThan(workers.parallelism());
        underWay++;
        var admitted = new ArrayList<Workers.Task>();
        for (Workers.Task task : batch) {
            if (task.unit().first() > cutShort.getOrDefault(task.unit().key(), Integer.MAX_VALUE)) {
                done += cost(task.unit());
            } else {
                admitted.add(task);
            }
        }
        return admitted;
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

    private void work(List<Workers.Task> batch) {
        Throwable thrown = null;
        try {
            // A block that an earlier run began, with fewer replicates, is only filled up.
            var begun = new HashMap<Unit, Outcome>();
            var rest = new ArrayList<Workers.Task>();
            for (Workers.Task task : batch) {
                Unit unit = task.unit();
                Optional<Outcome> found = store.read(unit.key(), unit.first()).filter(outcome -> !outcome.isCutShort());
                Unit remainder = unit.startingAt(unit.first()
                        + found.map(outcome -> outcome.replicates().size()).orElse(0));
                found.ifPresent(outcome -> begun.put(remainder, outcome));
                rest.add(new Workers.Task(remainder, task.method(), task.earlier()));
            }
            if (!rest.isEmpty()) {
                workers.computeAll(rest, limit).forEach((unit, more) -> {
                    store.write(unit, begun.containsKey(unit) ? begun.get(unit).followedBy(more) : more);
                    succeeded.compareAndSet(true, more.failure().isEmpty());
                    if (more.isCutShort()) {
                        endJobAt(unit);
                    }
                });
            }
        } catch (RuntimeException | Error e) {
            thrown = e;
        } finally {
            finish(batch, thrown);
        }
    }

    private synchronized void endJobAt(Unit unit) {
        cutShort.merge(unit.key(), unit.first(), Math::min);
    }

    private synchronized void finish(List<Workers.Task> batch, Throwable thrown) {
        fatal = fatal == null ? thrown : fatal;
        underWay--;
        notifyAll();
        batch.forEach(task -> done += cost(task.unit()));
        listener.advanced(done / total);
    }
}
