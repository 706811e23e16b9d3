package org.spatialmoments.platform.work;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spatialmoments.platform.manifest.Method;

/** Times trial runs, whose results are thrown away. */
public final class Stopwatch {
    private static final double WARMING_SECONDS = 1.5;
    private static final Duration LONGEST_TURN = Duration.ofSeconds(10);

    private Stopwatch() {}

    /** The seconds that one solve or replicate takes, unless it fails or passes a limit. */
    public static OptionalDouble once(Method method, int replicate, Duration limit) {
        Outcome outcome = Outcome.compute(method, Unit.trial(replicate), Optional.of(limit), fault -> {});
        return outcome.failure().isEmpty() ? OptionalDouble.of(outcome.seconds()) : OptionalDouble.empty();
    }

    /** Each method's least seconds, over rounds in which they take turns, so that none pays for warming Java up. */
    public static double[] inTurn(List<Method> methods) {
        double[] least = new double[methods.size()];
        Arrays.fill(least, (double) LONGEST_TURN.toSeconds());
        double spent = 0;
        for (int round = 0; round < 3 || (spent < WARMING_SECONDS && round < 1000); round++) {
            for (int i = 0; i < least.length; i++) {
                double seconds = once(methods.get(i), 0, LONGEST_TURN).orElse((double) LONGEST_TURN.toSeconds());
                least[i] = Math.min(least[i], seconds);
                spent += seconds;
            }
        }
        return least;
    }
}
