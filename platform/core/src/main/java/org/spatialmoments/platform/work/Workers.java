package org.spatialmoments.platform.work;

import java.time.Duration;
import java.util.Optional;
import org.spatialmoments.platform.manifest.Method;

/** Where units are computed: on this machine's threads, or on a cluster. */
public interface Workers {
    /** How many units should be under way at once. It may change as a cluster grows. */
    int parallelism();

    Outcome compute(Method method, Unit unit, Optional<Duration> limit);

    /** So many threads of this process. */
    static Workers threads(int count, Listener listener) {
        return new Workers() {
            @Override
            public int parallelism() {
                return count;
            }

            @Override
            public Outcome compute(Method method, Unit unit, Optional<Duration> limit) {
                return Outcome.compute(method, unit, limit, listener::fault);
            }
        };
    }
}
