package org.spatialmoments.api;

import java.util.List;

/** Work that is checked and ready. Solvers implement one of its two forms. */
public sealed interface Computation {
    /** A rough cost of one solve or replicate. It must depend on the problem alone, never on a clock. */
    default double seconds() {
        return 0.02;
    }

    /** What the user should know before it runs. Both {@code check} and {@code run} say it. */
    default List<String> warnings() {
        return List.of();
    }

    /** Work that is done in one piece. */
    @FunctionalInterface
    non-sealed interface Single extends Computation {
        Solution solve();

        /** The same work, with checks that cost more and are needless beside a simulation; this one if there are none. */
        default Single crossChecked() {
            return this;
        }
    }

    /** Independent replicates, which may run in any order and on any machine. */
    non-sealed interface Ensemble extends Computation {
        /** No replicate may depend on this parameter, so that raising it keeps the replicates already stored. */
        Parameter<Long> REPLICATES = Parameter.whole("replicates", "independent runs to average", 1, 100_000_000)
                .orElse(100L);

        int replicates();

        /** Runs one replicate, whose random numbers depend only on the arguments and its index. */
        Replicate run(int index);

        Tally tally();

        /** A replicate that an earlier release stored, such as 1.0.0, in the form that today's tally takes. */
        default Replicate migrated(Replicate stored, String release) {
            return stored;
        }

        /** The mean of some replicates in a row, computed here and now. */
        default Solution solve(int first, int count) {
            Tally tally = tally();
            for (int index = first; index < first + count; index++) {
                Replicate replicate = run(index);
                tally.add(replicate);
                if (replicate.breakdown().isPresent()) {
                    break;
                }
            }
            return tally.finish();
        }
    }

    /** Sums up replicates, which arrive in order and end with the first that stopped early. */
    interface Tally {
        void add(Replicate replicate);

        Solution finish();
    }
}
