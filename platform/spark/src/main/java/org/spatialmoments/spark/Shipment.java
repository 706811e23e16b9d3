package org.spatialmoments.spark;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.spatialmoments.api.Solution;
import org.spatialmoments.platform.host.PluginHost;
import org.spatialmoments.platform.host.PluginIndex;
import org.spatialmoments.platform.host.PluginJar;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.manifest.Source;
import org.spatialmoments.platform.work.LazyScenario;
import org.spatialmoments.platform.work.Listener;
import org.spatialmoments.platform.work.Outcome;
import org.spatialmoments.platform.work.OutcomeCodec;
import org.spatialmoments.platform.work.Unit;
import org.spatialmoments.platform.work.Workers;

/** An experiment and all its plugins, as sent to executors. Each executor loads them once. */
record Shipment(UUID id, Source source, List<PluginJar> jars) implements Serializable {
    private static final Object LOCK = new Object();
    private static PluginHost host;
    private static UUID loaded;
    private static LazyScenario latest;

    /** Some units, with the encoded results of the earlier stages of each scenario and method. */
    record Batch(List<Unit> units, Map<List<Integer>, Map<String, byte[]>> earlier) implements Serializable {
        static Batch of(List<Workers.Task> tasks) {
            var earlier = new HashMap<List<Integer>, Map<String, byte[]>>();
            tasks.forEach(task -> earlier.computeIfAbsent(
                    method(task.unit()),
                    any -> changed(task.earlier(), result -> OutcomeCodec.encode(Outcome.of(result)))));
            return new Batch(tasks.stream().map(Workers.Task::unit).toList(), earlier);
        }

        Map<String, Solution> before(Unit unit) {
            return changed(
                    earlier.get(method(unit)),
                    bytes -> OutcomeCodec.decode(bytes)
                            .flatMap(Outcome::solution)
                            .orElseThrow());
        }

        private static List<Integer> method(Unit unit) {
            return List.of(unit.scenario(), unit.method());
        }

        private static <A, B> Map<String, B> changed(Map<String, A> results, Function<A, B> change) {
            return results.keySet().stream()
                    .collect(Collectors.toMap(name -> name, name -> change.apply(results.get(name))));
        }
    }

    /** Computes some units, each within a time limit if that is above 0. */
    Map<Unit, byte[]> compute(Batch batch, long limitMillis) {
        var encoded = new HashMap<Unit, byte[]>();
        Workers.threads(1, new Listener() {})
                .computeAll(
                        tasks(this, batch),
                        Optional.of(limitMillis).filter(limit -> limit > 0).map(Duration::ofMillis))
                .forEach((unit, outcome) -> encoded.put(unit, OutcomeCodec.encode(outcome)));
        return encoded;
    }

    private static List<Workers.Task> tasks(Shipment shipment, Batch batch) {
        synchronized (LOCK) {
            if (!shipment.id.equals(loaded)) {
                host = host == null ? new PluginHost(PluginIndex.ofInstallation()) : host;
                latest = new LazyScenario(-1, Experiment.scenarios(shipment.source, host.load(shipment.jars)));
                loaded = shipment.id;
            }
            var tasks = new ArrayList<Workers.Task>();
            for (Unit unit : batch.units) {
                latest = latest.orAnother(unit.scenario());
                tasks.add(latest.task(unit, batch.before(unit)));
            }
            return tasks;
        }
    }
}
