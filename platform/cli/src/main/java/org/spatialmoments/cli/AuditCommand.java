package org.spatialmoments.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.spatialmoments.platform.Platform;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures the qualities of a closure. */
@Command(
        description =
                "Measure the qualities of a closure: positivity, symmetry, limits, and invariance under relabelling.")
final class AuditCommand extends Subcommand {
    @Parameters(paramLabel = "CLOSURE", description = "A name, or a YAML mapping such as '{use: mine, weight: 4}'.")
    private String closure;

    @Option(names = "--out", paramLabel = "DIR", description = "The results folder. Default: results/audit-CLOSURE.")
    private Path folder;

    @Mixin
    private Effort effort;

    @Override
    Optional<Duration> timeLimit() {
        return effort.timeLimit();
    }

    @Override
    int run(Platform platform) {
        return show(platform.audit(closure, effort.applyTo(options(folder, "audit-" + closure))));
    }
}
