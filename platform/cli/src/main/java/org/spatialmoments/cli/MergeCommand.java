package org.spatialmoments.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.spatialmoments.cli.shards.ShardRecord;
import org.spatialmoments.cli.shards.Shards;
import org.spatialmoments.platform.Platform;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Joins shards. */
@Command(description = "Join the shards of one experiment into its tables and report.")
final class MergeCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The folders that run --shard wrote.")
    private List<Path> folders;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The results folder.")
    private Path folder;

    private List<ShardRecord> shards;

    @Override
    public Integer call() {
        shards = ShardRecord.readAll(folders);
        return super.call();
    }

    @Override
    Optional<Path> manifest() {
        return Optional.of(Path.of(shards.get(0).source().file()));
    }

    @Override
    int run(Platform platform) {
        return show(new Shards(platform, options(folder, "")).merge(shards));
    }
}
