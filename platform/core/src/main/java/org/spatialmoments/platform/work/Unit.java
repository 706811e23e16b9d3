package org.spatialmoments.platform.work;

import java.io.Serializable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.platform.manifest.Job;

/**
 * A unit of work: a block of a job's replicates, or the whole of a job that has none. It is a plain value, and its result
 * depends on nothing else.
 *
 * @param path see {@link Job#path}
 * @param first the block's first replicate, which with the key names the unit
 * @param from the first replicate that is still to be computed
 * @param to the replicate after the last
 */
public record Unit(String key, int scenario, int method, String path, int first, int from, int to)
        implements Serializable {
    // Long enough that storing a block costs little beside it, and short enough that cores finish together.
    private static final double SECONDS = 0.1;
    private static final int LARGEST = 512;

    /** The replicates in a block. It doesn't depend on their number, so that more of them leave the blocks as they were. */
    public static int blockSize(double secondsEach) {
        return Integer.highestOneBit((int) Math.max(1, Math.min(LARGEST, SECONDS / Math.max(secondsEach, 1e-9))));
    }

    /** One replicate, or the whole, of a method that isn't to be stored. */
    public static Unit trial(int replicate) {
        return new Unit("", 0, 0, "", replicate, replicate, replicate + 1);
    }

    static long count(Job job) {
        return 1L + (job.replicates() - 1) / blockSize(job.seconds());
    }

    static Stream<Unit> of(Job job) {
        int size = blockSize(job.seconds());
        int all = job.replicates();
        return IntStream.iterate(0, first -> first < all, first -> first + size)
                .mapToObj(at -> new Unit(
                        job.key(), job.scenario(), job.method(), job.path(), at, at, Math.min(all, at + size)));
    }

    Unit startingAt(int replicate) {
        return new Unit(key, scenario, method, path, first, replicate, to);
    }
}
