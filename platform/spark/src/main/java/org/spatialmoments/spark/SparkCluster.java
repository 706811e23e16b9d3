package org.spatialmoments.spark;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.spatialmoments.platform.host.PluginJar;
import org.spatialmoments.platform.host.Release;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.manifest.Method;
import org.spatialmoments.platform.text.Failure;
import org.spatialmoments.platform.text.Texts;
import org.spatialmoments.platform.work.Cluster;
import org.spatialmoments.platform.work.Outcome;
import org.spatialmoments.platform.work.OutcomeCodec;
import org.spatialmoments.platform.work.Unit;

/**
 * Computes each unit as a Spark job of one task. The driver stores results as they come, exactly as it does for threads, and
 * Spark runs a task again if its worker is lost.
 */
public final class SparkCluster implements Cluster {
    @Override
    public Session open(String master, Experiment experiment) {
        // Under spark-submit, the master and all else are already set.
        SparkConf settings = new SparkConf()
                .setIfMissing("spark.master", master)
                .setIfMissing("spark.app.name", "moments " + experiment.name())
                .setIfMissing("spark.ui.enabled", "false");
        boolean local = settings.get("spark.master").startsWith("local");
        if (local) {
            settings.setIfMissing("spark.driver.host", "127.0.0.1")
                    .setIfMissing("spark.driver.bindAddress", "127.0.0.1");
        }
        JavaSparkContext context;
        try {
            context = new JavaSparkContext(settings);
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            throw new Failure("Spark can't start with the master " + Texts.quoted(master) + ": " + e.getMessage());
        }
        if (!local) {
            PluginJar.filesIn(Release.apiJar().getParent())
                    .forEach(jar -> context.addJar(jar.toUri().toString()));
            context.addJar(SparkCluster.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toString());
        }
        return new Jobs(
                context,
                context.broadcast(new Shipment(
                        UUID.randomUUID(),
                        experiment.source(),
                        experiment.catalogue().jars())));
    }

    private record Jobs(JavaSparkContext context, Broadcast<Shipment> shipment) implements Session {
        /** Twice the cores, so that a task is waiting whenever one finishes. */
        @Override
        public int parallelism() {
            return 2 * context.defaultParallelism();
        }

        @Override
        public Outcome compute(Method method, Unit unit, Optional<Duration> limit) {
            Broadcast<Shipment> shipped = shipment;
            long limitMillis = limit.map(Duration::toMillis).orElse(0L);
            try {
                byte[] bytes = context.parallelize(List.of(unit), 1)
                        .map(task -> shipped.value().compute(task, limitMillis))
                        .collect()
                        .get(0);
                return OutcomeCodec.decode(bytes).orElseThrow();
            } catch (Exception e) {
                throw new Failure("Spark gave up on a unit of work; the same command continues from what is stored. "
                        + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
            }
        }

        @Override
        public void close() {
            context.close();
        }
    }
}
