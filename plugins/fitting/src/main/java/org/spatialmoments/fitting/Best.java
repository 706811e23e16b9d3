package org.spatialmoments.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What the search found for the real data. It is stored as the numbers of replicate 0. */
record Best(
        double[] point, boolean converged, int solves, List<Valley.Doubt> doubts, double[] data, double[] predicted) {
    private static final List<Valley.Doubt> DOUBTS = List.of(Valley.Doubt.values());

    double[] packed() {
        return Stream.of(
                        new double[] {converged ? 1 : 0, solves},
                        point,
                        doubts.stream().mapToDouble(DOUBTS::indexOf).toArray(),
                        data,
                        predicted)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    static Best unpacked(double[] numbers, int axes) {
        int at = 2 + 2 * axes;
        int size = (numbers.length - at) / 2;
        return new Best(
                Arrays.copyOfRange(numbers, 2, 2 + axes),
                numbers[0] == 1,
                (int) numbers[1],
                Arrays.stream(numbers, 2 + axes, at)
                        .mapToObj(doubt -> DOUBTS.get((int) doubt))
                        .toList(),
                Arrays.copyOfRange(numbers, at, at + size),
                Arrays.copyOfRange(numbers, at + size, numbers.length));
    }
}
