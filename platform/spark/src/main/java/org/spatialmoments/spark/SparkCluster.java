package org.spatialmoments.spark;

import java.security.CodeSource;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Timer;
import java.util.UUID;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.package$;
import org.apache.spark.serializer.JavaSerializer;
import org.spatialmoments.api.Texts;
import org.spatialmoments.platform.host.PluginJar;
import org.spatialmoments.platform.host.Release;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.manifest.Method;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.text.Failure;
import org.spatialmoments.platform.work.Cluster;
import org.spatialmoments.platform.work.Listener;
import org.spatialmoments.platform.work.Outcome;
import org.spatialmoments.platform.work.OutcomeCodec;
import org.spatialmoments.platform.work.Unit;

/**
 * Computes each batch of units as a Spark job of one task. The driver stores results as they come, exactly as it does for threads, and
 * Spark runs a task again if its worker is lost.
 */
public final class SparkCluster implements Cluster {
    private static final String UNTESTED = "spark.moments.untested";
    // A job costs the driver some milliseconds, and a killed driver loses the batches under way.
    private static final double BATCH_SECONDS = 5;

    @Override
    public void check(String master) {
        var settings = new SparkConf();
        if (settings.getBoolean(UNTESTED, false)) {
            return;
        }
        String advice = ". To try it all the same, set " + UNTESTED + "=true";
        String version = package$.MODULE$.SPARK_VERSION();
        if (!version.startsWith("4.")) {
            throw new BadInput("--spark needs Spark 4, and this is Spark " + version + advice);
        }
        String used = settings.get("spark.master", master);
        if (!used.matches("local(\\[.+])?|spark://.+")) {
            throw new BadInput("--spark takes the masters local, local[N] and spark://HOST:PORT, but not "
                    + Texts.quoted(used) + advice);
        }
    }

    @Override
    public Session open(String master, Experiment experiment, Listener listener) {
        // Under spark-submit, the master and all else are already set.
        SparkConf settings = new SparkConf()
                .setIfMissing("spark.master", master)
                .setIfMissing("spark.app.name", "moments " + experiment.name())
                .setIfMissing("spark.ui.enabled", "false")
                // Kryo, a common default, can't write records, and would gain nothing on plain bytes.
                .set("spark.serializer", JavaSerializer.class.getName());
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
        var watch = new Timer("executor watch", true);
        if (!local) {
            watch.schedule(
                    new ExecutorWatch(context, listener), ExecutorWatch.PATIENCE_MILLIS, ExecutorWatch.PATIENCE_MILLIS);
            PluginJar.filesIn(Release.apiJar().getParent())
                    .forEach(jar -> context.addJar(jar.toUri().toString()));
            CodeSource own = SparkCluster.class.getProtectionDomain().getCodeSource();
            context.addJar(own.getLocation().toString());
        }
        List<PluginJar> jars = experiment.catalogue().jars();
        return new Jobs(context, watch, context.broadcast(new Shipment(UUID.randomUUID(), experiment.source(), jars)));
    }

    private record Jobs(JavaSparkContext context, Timer watch, Broadcast<Shipment> shipment) implements Session {
        /** Twice the cores, so that a task is waiting whenever one finishes. */
        @Override
        public int parallelism() {
            return 2 * context.defaultParallelism();
        }

        @Override
        public double batchSeconds() {
            return BATCH_SECONDS;
        }

        @Override
        public Outcome compute(Method method, Unit unit, Optional<Duration> limit) {
            return computeAll(List.of(new Task(unit, () -> method, Map.of())), limit)
                    .get(unit);
        }

        @Override
        public Map<Unit, Outcome> computeAll(List<Task> tasks, Optional<Duration> limit) {
            Broadcast<Shipment> shipped = shipment;
            long limitMillis = limit.map(Duration::toMillis).orElse(0L);
            try {
                var outcomes = new HashMap<Unit, Outcome>();
                context.parallelize(List.of(Shipment.Batch.of(tasks)), 1)
                        .map(batch -> shipped.value().compute(batch, limitMillis))
                        .collect()
                        .get(0)
                        .forEach((unit, bytes) ->
                                outcomes.put(unit, OutcomeCodec.decode(bytes).orElseThrow()));
                return outcomes;
            } catch (Exception e) {
                throw new Failure(
                        "Spark gave up on some units of work; the same command continues from what is stored. "
                                + String.valueOf(e.getMessage())
                                        .lines()
                                        .findFirst()
                                        .orElse(""));
            }
        }

        @Override
        public void close() {
            watch.cancel();
            context.close();
        }
    }
}
