package org.spatialmoments.cli.shards;

import java.util.List;
import org.spatialmoments.cli.migration.EarlierBuild;
import org.spatialmoments.cli.migration.StoredWork;
import org.spatialmoments.platform.Platform;
import org.spatialmoments.platform.RunOptions;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.results.ResultsFolder;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.work.Shard;
import org.spatialmoments.platform.work.UnitStore;

/** Computes shares of an experiment apart, and joins them. */
public record Shards(Platform platform, RunOptions options) {
    /** Computes one share of the units. Returns whether none failed. */
    public boolean run(Experiment experiment, Shard shard) {
        try (ResultsFolder folder = ResultsFolder.open(options.out(), List.of(), options.listener())) {
            boolean succeeded = options.runner(experiment).run(shard, true);
            ShardRecord.write(folder, shard, experiment);
            return succeeded;
        }
    }

    /** Joins all the shards of one experiment. */
    public Results merge(List<ShardRecord> shards) {
        ShardRecord first = shards.get(0);
        if (!first.build().equals(platform.plugins().build())) {
            return mergeOfAnotherBuild(shards, first);
        }
        Experiment experiment = platform.read(first.source());
        if (!experiment.fingerprint().equals(first.fingerprint())) {
            throw new BadInput(
                    first.folder() + " was computed with other plugins. Merge with the same ones, through --plugins");
        }
        return platform.run(experiment, options, store -> {
            for (ShardRecord shard : shards) {
                long lacking = store.copy(experiment, shard.shard(), new UnitStore(shard.folder()));
                if (lacking > 0) {
                    say(shard.folder() + " lacks " + lacking + " units of work; any that are needed are computed here");
                }
            }
            options.runner(experiment).run(Shard.WHOLE, false);
        });
    }

    private Results mergeOfAnotherBuild(List<ShardRecord> shards, ShardRecord first) {
        Experiment experiment = Experiment.read(first.source(), EarlierBuild.of(platform.plugins(), first));
        var work = new StoredWork(experiment, shards);
        say("these shards were written by release " + first.build()
                + ", and their units of work are assembled as they were stored");
        return platform.run(experiment, options, store -> {
            work.copyTo(store);
            if (experiment.unstaged().size() < experiment.jobs().size()) {
                options.runner(experiment).run(Shard.WHOLE, false);
            }
        });
    }

    private void say(String message) {
        options.listener().message(message);
    }
}
