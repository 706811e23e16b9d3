package org.spatialmoments.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spatialmoments.platform.manifest.Source;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads a manifest. */
abstract class ManifestCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "MANIFEST", description = "The experiment, in YAML; - for standard input.")
    private Path file;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            order = 2,
            description = "Changes a value of the manifest, as in model.birth=0.5; may be repeated.")
    private List<String> overrides = new ArrayList<>();

    @Override
    Optional<Path> manifest() {
        return Optional.of(file);
    }

    Source source() {
        return (readsInput() ? Source.of(audience().input()) : Source.of(file)).with(overrides);
    }

    boolean readsInput() {
        return file.toString().equals("-") && !Files.exists(file);
    }
}
