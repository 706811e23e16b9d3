package org.spatialmoments.cli;

import org.spatialmoments.platform.Platform;
import picocli.CommandLine.Command;

/** Prints the manifest's schema. */
@Command(description = "Print a JSON Schema of the manifest, for editors to complete and check it.")
final class SchemaCommand extends Subcommand {
    @Override
    int run(Platform platform) {
        out().print(JsonSchema.of(platform.plugins()));
        return 0;
    }
}
