package org.spatialmoments.analysis.states;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Averages over part of a run. Hann's window, sin², leaves almost nothing of a cycle that it cuts off part-way. */
public final class Windows {
    private Windows() {}

    /** So many equal steps from 0 to an end. Ends that differ by powers of two share their times exactly. */
    public static List<Double> times(double end, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> step == steps ? end : step * end / steps)
                .toList();
    }

    /** The weighted mean of the values at some whole numbers, between two that get no weight. */
    public static double mean(IntToDoubleFunction values, int from, int to) {
        double sum = 0;
        for (int at = from + 1; at < to; at++) {
            sum += Math.pow(Math.sin(Math.PI * (at - from) / (to - from)), 2) * values.applyAsDouble(at);
        }
        return 2 * sum / (to - from);
    }
}
