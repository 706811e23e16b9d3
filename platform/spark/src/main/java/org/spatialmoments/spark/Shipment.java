package org.spatialmoments.spark;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.IntFunction;
import org.spatialmoments.platform.host.PluginHost;
import org.spatialmoments.platform.host.PluginJar;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.manifest.Method;
import org.spatialmoments.platform.manifest.Scenario;
import org.spatialmoments.platform.manifest.Source;
import org.spatialmoments.platform.work.Outcome;
import org.spatialmoments.platform.work.OutcomeCodec;
import org.spatialmoments.platform.work.Unit;

/** An experiment and all its plugins, as sent to executors. Each executor loads them once. */
record Shipment(UUID id, Source source, List<PluginJar> jars) implements Serializable {
    private static final Object LOCK = new Object();
    private static PluginHost host;
    private static UUID loaded;
    private static IntFunction<Scenario> scenarios;

    /** Computes a unit, within a time limit if that is above 0. */
    byte[] compute(Unit unit, long limitMillis) {
        Method method = scenario(this, unit.scenario()).methods().get(unit.method());
        return OutcomeCodec.encode(Outcome.compute(
                method,
                unit,
                Optional.of(limitMillis).filter(limit -> limit > 0).map(Duration::ofMillis),
                thrown -> {}));
    }

    private static Scenario scenario(Shipment shipment, int index) {
        synchronized (LOCK) {
            if (!shipment.id.equals(loaded)) {
                host = host == null ? new PluginHost() : host;
                scenarios = Experiment.scenarios(shipment.source, host.load(shipment.jars));
                loaded = shipment.id;
            }
            return scenarios.apply(index);
        }
    }
}
