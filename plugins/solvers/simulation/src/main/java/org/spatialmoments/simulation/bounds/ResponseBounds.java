package org.spatialmoments.simulation.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spatialmoments.api.Interval;
import org.spatialmoments.numerics.reactions.Dependence;
import org.spatialmoments.numerics.reactions.Neighbourhood;

/** The least and the greatest of a response over any range of crowding. Unless it can prove them, its turns are found from samples. */
public final class ResponseBounds {
    private static final int SAMPLES_PER_DOUBLING = 64;
    // From 2^-30 to 2^40 typical neighbours.
    private static final int LOWEST = -30;
    private static final int HIGHEST = 40;
    private static final double ROUNDING = 1e-12;

    private final Dependence dependence;
    private final boolean proven;
    private final double[] turns;
    private final double[] atTurns;
    private final double greatest;

    public ResponseBounds(Dependence dependence) {
        this.dependence = dependence;
        double[] xs = samples(dependence);
        proven = dependence.enclose(0, 0).isPresent();
        turns = proven ? new double[0] : turns(xs);
        atTurns = Arrays.stream(turns).map(dependence::at).toArray();
        DoubleStream peaks = proven
                ? IntStream.range(0, xs.length)
                        .mapToDouble(i -> dependence
                                .enclose(xs[Math.max(0, i - 1)], xs[i])
                                .orElseThrow()
                                .high())
                : DoubleStream.concat(Arrays.stream(xs).map(dependence::at), Arrays.stream(atTurns));
        greatest = peaks.max().orElseThrow();
    }

    private double[] turns(double[] xs) {
        double[] values = Arrays.stream(xs).map(dependence::at).toArray();
        var found = new ArrayList<>(dependence.listedTurns());
        double direction = 0;
        int extreme = 0;
        for (int i = 1; i < xs.length; i++) {
            double change = values[i] - values[extreme];
            if (Math.abs(change) > ROUNDING * values[extreme]) {
                if (change * direction < 0) {
                    found.add(xs[extreme]);
                    found.add(turnBetween(xs[extreme - 1], xs[extreme + 1], direction));
                }
                direction = Math.signum(change);
                extreme = i;
            }
        }
        return found.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static double[] samples(Dependence dependence) {
        double scale = dependence.typical() > 0 ? dependence.typical() : 1;
        Neighbourhood neighbourhood = dependence.neighbourhood();
        DoubleStream signed = IntStream.rangeClosed(LOWEST * SAMPLES_PER_DOUBLING, HIGHEST * SAMPLES_PER_DOUBLING)
                .mapToDouble(i -> scale * Math.pow(2, (double) i / SAMPLES_PER_DOUBLING))
                .flatMap(x ->
                        DoubleStream.of(neighbourhood.canBeNegative() ? -x : 0, neighbourhood.canBePositive() ? x : 0))
                .filter(x -> x != 0);
        return DoubleStream.concat(signed, DoubleStream.of(0)).sorted().toArray();
    }

    /** Ternary search, for a peak if the sign is 1 and a trough if it is −1. */
    private double turnBetween(double from, double to, double sign) {
        double low = from;
        double high = to;
        for (int round = 0; round < 80; round++) {
            double third = (high - low) / 3;
            if (sign * dependence.at(low + third) < sign * dependence.at(high - third)) {
                low += third;
            } else {
                high -= third;
            }
        }
        return low;
    }

    public Dependence dependence() {
        return dependence;
    }

    /** A bound for every crowding that can occur. */
    public double bound() {
        return greatest * (1 + 1e-6);
    }

    /** 1 if the response is above a height for every x in a range, −1 if it is for none, and else 0. */
    public int compare(double from, double to, double height) {
        if (proven && from < to) {
            Interval values = dependence.enclose(from, to).orElseThrow();
            return values.low() > height ? 1 : values.high() <= height ? -1 : 0;
        }
        double first = dependence.at(from);
        double last = from == to ? first : dependence.at(to);
        int verdict = first > height && last > height ? 1 : first <= height && last <= height ? -1 : 0;
        for (int i = 0; i < turns.length; i++) {
            if (turns[i] > from && turns[i] < to && (atTurns[i] > height) != (verdict > 0)) {
                return 0;
            }
        }
        return verdict;
    }
}
