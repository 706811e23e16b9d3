package org.spatialmoments.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.manifest.Job;
import org.spatialmoments.platform.manifest.Method;
import org.spatialmoments.platform.manifest.Scenario;
import org.spatialmoments.platform.work.Stopwatch;

/**
 * How long an experiment will take on one core. A method's own guess can't know how stiff its equations will be, or how large
 * its population, so short trials scale it.
 */
final class Forecast {
    private static final Duration TRIAL = Duration.ofMillis(700);
    private static final double ALL_TRIALS_SECONDS = 6;
    private static final double REPEATING_SECONDS = 0.25;
    // Work that is guessed to take longer isn't begun, since it might not even fit in memory.
    private static final double LONGEST_GUESS = 3;

    /** Seconds, or factors on them. */
    record Span(double low, double high) {
        Span plus(Span other) {
            return new Span(low + other.low, high + other.high);
        }

        Span times(double factor) {
            return new Span(low * factor, high * factor);
        }

        Span widened(Span other) {
            return new Span(Math.min(low, other.low), Math.max(high, other.high));
        }
    }

    private static final Span UNTRIED = new Span(0.3, 100);
    private static final Span STAGED = new Span(0.05, 5);

    private final Experiment experiment;
    private final long began = System.nanoTime();

    Forecast(Experiment experiment) {
        this.experiment = experiment;
    }

    /** For each method, by its place in a scenario, the seconds of all its distinct computations. */
    Map<Integer, Span> byMethod() {
        Map<Integer, List<Job>> jobs = experiment.jobs().stream()
                .collect(Collectors.groupingBy(Job::method, LinkedHashMap::new, Collectors.toList()));
        var factors = new LinkedHashMap<Integer, Span>();
        var tried = new ArrayList<Job>();
        // Every method gets one trial before any gets a second.
        for (int round = 0; round < 3; round++) {
            for (List<Job> own : jobs.values()) {
                Job longest = Collections.max(own, Comparator.comparingDouble(Job::seconds));
                Job job = round == 0 ? longest : own.get(round == 1 ? own.size() - 1 : own.size() / 2);
                if (!isStagedReplicates(job)
                        && !tried.contains(job)
                        && (System.nanoTime() - began) / 1e9 < ALL_TRIALS_SECONDS) {
                    tried.add(job);
                    factor(job).ifPresent(factor -> factors.merge(job.method(), factor, Span::widened));
                }
            }
        }
        var spans = new LinkedHashMap<Integer, Span>();
        jobs.forEach((method, own) -> spans.put(
                method,
                factors.getOrDefault(method, isStagedReplicates(own.get(0)) ? STAGED : UNTRIED)
                        .times(own.stream()
                                .mapToDouble(job -> job.replicates() * job.seconds())
                                .sum())));
        return spans;
    }

    /** No replicate of a later stage can be tried before the earlier stages are done. */
    private boolean isStagedReplicates(Job job) {
        return job.replicates() > 1 && experiment.staged().contains(job);
    }

    /** The factors by which a job's guess is out. The margins allow for Java's compiler, which a trial leaves no time to finish. */
    private Optional<Span> factor(Job job) {
        Scenario scenario = experiment.scenario(job.scenario());
        Method method = scenario.methods().get(job.method());
        double guess = Math.max(1e-9, job.seconds());
        OptionalDouble whole = trial(method);
        if (whole.isPresent()) {
            return Optional.of(new Span(0.15, 3).times(whole.getAsDouble() / guess));
        }
        double end = scenario.problem().end();
        for (double share = 1 / 16.0; share >= 1 / 4096.0 && !method.isAudit(); share /= 16) {
            Optional<Method> part = experiment.shortened(job.scenario(), method.label(), share * end);
            OptionalDouble seconds = part.isPresent() ? trial(part.get()) : OptionalDouble.empty();
            if (seconds.isPresent()) {
                double partGuess = Math.max(1e-9, part.get().computation().seconds());
                double scaled = seconds.getAsDouble() * Math.max(1 / share, guess / partGuess);
                double least = guess > LONGEST_GUESS ? guess / 3 : TRIAL.toMillis() / 1e3 / 3;
                return Optional.of(
                        new Span(Math.max(least, scaled / 30), Math.max(10 * least, 4 * scaled)).times(1 / guess));
            }
        }
        return Optional.empty();
    }

    /** The mean seconds of the later half of as many runs as there is time for. */
    private static OptionalDouble trial(Method method) {
        var runs = new ArrayList<Double>();
        for (double spent = 0; spent < REPEATING_SECONDS || (runs.size() < 2 && spent < 2 * REPEATING_SECONDS); ) {
            OptionalDouble seconds = method.computation().seconds() > LONGEST_GUESS
                    ? OptionalDouble.empty()
                    : Stopwatch.once(method, runs.size() % method.replicates(), TRIAL);
            if (seconds.isEmpty()) {
                break;
            }
            runs.add(seconds.getAsDouble());
            spent += seconds.getAsDouble() + 2e-3;
        }
        return runs.stream()
                .skip(runs.size() / 2)
                .mapToDouble(Double::doubleValue)
                .average();
    }
}
