package org.spatialmoments.fitting;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/** What the search found for the real data, as a point of a cube. It is stored as the numbers of replicate 0. */
record Best(
        SearchSpace searchSpace,
        double[] point,
        boolean converged,
        int solves,
        List<Identifiability.Doubt> doubts,
        double[] data,
        double[] predicted) {
    private static final List<Identifiability.Doubt> DOUBTS = List.of(Identifiability.Doubt.values());
    // The first number is 1 if the search converged, and this much more if the cube's own guesses come last.
    private static final int WITH_GUESSES = 2;

    double[] values() {
        return searchSpace.values(point);
    }

    double[] packed() {
        double[] head = {WITH_GUESSES + (converged ? 1 : 0), solves};
        double[] codes = doubts.stream().mapToDouble(DOUBTS::indexOf).toArray();
        return MathArrays.concatenate(head, point, codes, data, predicted, searchSpace.guesses());
    }

    static Best unpacked(double[] numbers, SearchSpace first) {
        int axes = first.size();
        int at = 2 + 2 * axes;
        int end = numbers.length - (numbers[0] >= WITH_GUESSES ? axes : 0);
        int size = (end - at) / 2;
        return new Best(
                end < numbers.length ? first.guessing(Arrays.copyOfRange(numbers, end, numbers.length)) : first,
                Arrays.copyOfRange(numbers, 2, 2 + axes),
                numbers[0] % WITH_GUESSES == 1,
                (int) numbers[1],
                Arrays.stream(numbers, 2 + axes, at)
                        .mapToObj(doubt -> DOUBTS.get((int) doubt))
                        .toList(),
                Arrays.copyOfRange(numbers, at, at + size),
                Arrays.copyOfRange(numbers, at + size, end));
    }
}
