package org.spatialmoments.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.spatialmoments.platform.Platform;
import org.spatialmoments.platform.manifest.Experiment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs two closures side by side. */
@Command(description = "Run two closures, or two versions of one, beside the manifest's simulation, and audit both.")
final class CompareCommand extends ManifestCommand {
    @Parameters(index = "1", paramLabel = "A", description = "A closure: a name such as mine@1.0.0, or a YAML mapping.")
    private String first;

    @Parameters(index = "2", paramLabel = "B", description = "The closure to compare it with.")
    private String second;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 1,
            description = "The results folder. Default: results/NAME-compare.")
    private Path folder;

    @Mixin
    private Effort effort;

    @Override
    int run(Platform platform) {
        Experiment experiment = platform.read(source().comparing(List.of(first, second)));
        return show(platform.run(experiment, effort.applyTo(options(folder, experiment.name() + "-compare"))));
    }

    @Override
    Optional<Duration> timeLimit() {
        return effort.timeLimit();
    }
}
