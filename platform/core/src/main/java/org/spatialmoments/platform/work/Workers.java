package org.spatialmoments.platform.work;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.spatialmoments.api.Solution;
import org.spatialmoments.platform.manifest.Method;

/** Where units are computed: on this machine's threads, or on a cluster. */
public interface Workers {
    /** How many units should be under way at once. It may change as a cluster grows. */
    int parallelism();

    Outcome compute(Method method, Unit unit, Optional<Duration> limit);

    /** A unit, with its method for workers that don't build their own, and the results of earlier stages for those that do. */
    record Task(Unit unit, Supplier<Method> method, Map<String, Solution> earlier) {}

    /** The seconds of work that are worth sending at once. With none, units go one by one. */
    default double batchSeconds() {
        return 0;
    }

    /** Computes units in turn, and leaves out those whose job an earlier one has ended. */
    default Map<Unit, Outcome> computeAll(List<Task> tasks, Optional<Duration> limit) {
        var outcomes = new HashMap<Unit, Outcome>();
        var ended = new HashSet<String>();
        for (Task task : tasks) {
            if (!ended.contains(task.unit().key())) {
                Outcome outcome = compute(task.method().get(), task.unit(), limit);
                outcomes.put(task.unit(), outcome);
                if (outcome.isCutShort()) {
                    ended.add(task.unit().key());
                }
            }
        }
        return outcomes;
    }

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
