package org.spatialmoments.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.ServiceLoader;
import org.spatialmoments.cli.shards.Shards;
import org.spatialmoments.platform.Platform;
import org.spatialmoments.platform.RunOptions;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.manifest.Source;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.work.Cluster;
import org.spatialmoments.platform.work.Shard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs an experiment. */
@Command(
        description =
                "Run an experiment, and write its tables and report. An interrupted run continues where it stopped.")
final class RunCommand extends ManifestCommand {
    @Option(names = "--out", paramLabel = "DIR", order = 1, description = "The results folder. Default: results/NAME.")
    private Path folder;

    @Mixin
    private Effort effort;

    @Option(
            names = "--watch",
            order = 5,
            description = "Stay up, and run again whenever the manifest, its files or a plugin changes.")
    private boolean watch;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            order = 6,
            description = "Compute only the I-th of N shares, for merge to join.")
    private String shard;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            order = 7,
            description = "Compute on Apache Spark, as local[4] or spark://host:7077.")
    private String master;

    @Override
    public Integer call() {
        if (master != null) {
            cluster().check(master);
        }
        return super.call();
    }

    private static Cluster cluster() {
        return ServiceLoader.load(Cluster.class, Cluster.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "--spark needs the Spark module, which this installation lacks. See docs/long-runs.md"));
    }

    @Override
    int run(Platform platform) {
        if (!watch) {
            return once(platform, source());
        }
        if (shard != null || readsInput()) {
            throw new BadInput("--watch and " + (shard != null ? "--shard" : "standard input") + " don't go together");
        }
        new Watch(this, platform).loop(source -> once(platform, source));
        return 0;
    }

    private int once(Platform platform, Source source) {
        Optional<Shard> share = Optional.ofNullable(shard).map(Shard::parse);
        Experiment experiment = platform.read(source);
        RunOptions options = effort.applyTo(options(
                folder,
                experiment.name() + share.map(one -> "-shard-" + one.index()).orElse("")));
        if (master == null) {
            return compute(platform, experiment, share, options);
        }
        try (Cluster.Session session = cluster().open(master, experiment, new Progress(err(), verbose()))) {
            return compute(platform, experiment, share, options.withWorkers(session));
        }
    }

    private int compute(Platform platform, Experiment experiment, Optional<Shard> share, RunOptions options) {
        if (share.isEmpty()) {
            return show(platform.run(experiment, options));
        }
        boolean succeeded = new Shards(platform, options).run(experiment, share.get());
        out().println("Shard " + share.get() + " is in " + options.out()
                + ". When all are done, join them with moments merge.");
        if (!succeeded) {
            err().println("some units failed; the merged summary will say why");
        }
        return succeeded ? 0 : Commands.FAILED;
    }

    @Override
    Optional<Duration> timeLimit() {
        return effort.timeLimit();
    }
}
