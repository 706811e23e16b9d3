package org.spatialmoments.platform.work;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.spatialmoments.api.Solution;
import org.spatialmoments.platform.host.ContextLoader;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.manifest.Job;
import org.spatialmoments.platform.manifest.Method;
import org.spatialmoments.platform.manifest.Scenario;

/** Chooses the scenarios of a sweep that get a cross-check: a dozen, half where the methods differ most, and the rest evenly spread. */
public final class CrossChecks {
    public static final int MOST = 12;

    private CrossChecks() {}

    private static List<Job> distinct(Experiment experiment) {
        var keys = new HashSet<String>();
        return experiment.crossChecks().stream()
                .filter(job -> keys.add(job.key()))
                .toList();
    }

    /** Whether they are so few that all are made, and no result is needed to choose. */
    static boolean areFew(Experiment experiment) {
        return distinct(experiment).size() <= MOST;
    }

    /** The keys of those that are made. If there are many, the store must hold all other results. */
    public static Set<String> chosen(Experiment experiment, UnitStore store) {
        List<Job> all = distinct(experiment);
        var keys = new LinkedHashSet<String>();
        if (all.size() > MOST) {
            var spreads = new HashMap<String, Double>();
            experiment
                    .crossChecks()
                    .forEach(job -> spreads.merge(job.key(), spread(experiment, job.scenario(), store), Math::max));
            all.stream()
                    .map(Job::key)
                    .filter(key -> spreads.get(key) > 0)
                    .sorted(Comparator.comparingDouble(key -> -spreads.get(key)))
                    .limit(MOST / 2)
                    .forEach(keys::add);
        }
        List<String> rest =
                all.stream().map(Job::key).filter(key -> !keys.contains(key)).toList();
        int count = Math.min(rest.size(), MOST - keys.size());
        IntStream.range(0, count)
                .forEach(i -> keys.add(rest.get((int) ((long) i * (rest.size() - 1) / Math.max(1, count - 1)))));
        return keys;
    }

    /** The greatest distance of any method from the last. */
    private static double spread(Experiment experiment, int index, UnitStore store) {
        Scenario scenario = experiment.scenario(index);
        var solutions = new ArrayList<Solution>();
        for (Method method : scenario.methods()) {
            try {
                if (method.role() == Method.Role.OWN) {
                    solutions.add(
                            ContextLoader.around(() -> method.solve(new Gathering(scenario, "", store), table -> {})));
                }
            } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError failed) {
                // The assembly reports it.
            }
        }
        return solutions.stream()
                .mapToDouble(each -> experiment.error(each, solutions.get(solutions.size() - 1)))
                .filter(error -> error > 0)
                .reduce(0, Math::max);
    }
}
