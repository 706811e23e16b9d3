package org.spatialmoments.analysis.equilibria;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The number that varies along a branch. Its places run from 0 to 1, by ratios if the range is wide.
 *
 * @param asked the values to report, rising
 * @param own the manifest's own value
 */
public record Axis(List<Double> asked, double own) {
    private static final double WIDE = 20;

    private double low() {
        return Math.min(own, asked.get(0));
    }

    private double high() {
        return Math.max(own, asked.get(asked.size() - 1));
    }

    private boolean isLogarithmic() {
        return low() > 0 && high() > WIDE * low();
    }

    boolean isPoint() {
        return !(low() < high());
    }

    double value(double place) {
        if (isPoint() || place <= 0 || place >= 1) {
            return place <= 0 ? low() : high();
        }
        return isLogarithmic() ? low() * Math.pow(high() / low(), place) : low() + place * (high() - low());
    }

    double place(double value) {
        if (isPoint()) {
            return 0;
        }
        return isLogarithmic()
                ? Math.log(value / low()) / Math.log(high() / low())
                : (value - low()) / (high() - low());
    }

    double firstAsked() {
        return place(asked.get(0));
    }

    double lastAsked() {
        return place(asked.get(asked.size() - 1));
    }

    /** The same axis, with about so many of its values at most. */
    Axis thinned(int most) {
        int stride = 1 + (asked.size() - 1) / most;
        return new Axis(
                IntStream.range(0, asked.size())
                        .filter(i -> i % stride == 0 || i == asked.size() - 1)
                        .mapToObj(asked::get)
                        .toList(),
                own);
    }

    boolean covers(double place) {
        return place >= firstAsked() && place <= lastAsked();
    }

    /** The size against which an error in a value is judged. */
    public double size(double value) {
        return Math.max(Math.abs(value), isLogarithmic() ? 0 : 0.01 * (high() - low()));
    }

    /** The manifest's own place, and so many more, evenly through what was asked for. */
    List<Double> samples(int count) {
        return Stream.concat(
                        Stream.of(place(own)),
                        IntStream.range(0, count)
                                .mapToObj(i ->
                                        Math.min(1, firstAsked() + (lastAsked() - firstAsked()) * i / (count - 1))))
                .distinct()
                .toList();
    }
}
