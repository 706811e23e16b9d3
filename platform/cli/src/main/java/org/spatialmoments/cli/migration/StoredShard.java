package org.spatialmoments.cli.migration;

import java.nio.file.Path;
import java.util.Map;
import org.spatialmoments.platform.manifest.Job;
import org.spatialmoments.platform.work.Shard;

/**
 * What a migration must know of one shard that another build wrote.
 */
public interface StoredShard {
    Path folder();

    Shard shard();

    String build();

    String fingerprint();

    /** The name of each job's units, by {@link #place}. Releases up to 1.1.0 wrote none. */
    Map<String, String> keys();

    /** The build without its mark. */
    default String release() {
        return build().replaceFirst(" .*", "");
    }

    /** A job's scenario and method, which every release counts alike, and its path among any stages. */
    static String place(Job job) {
        return job.scenario() + "." + job.method() + (job.path().isEmpty() ? "" : " " + job.path());
    }
}
