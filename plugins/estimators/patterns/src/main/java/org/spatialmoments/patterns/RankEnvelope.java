package org.spatialmoments.patterns;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The global envelope test by extreme rank length (Myllymäki et al. 2017). Each curve is ranked at each distance, from the
 * nearer end. Of two curves, the one whose sorted ranks come first in dictionary order is the more extreme.
 *
 * @param p the share of all curves that are at least as extreme as the observed one; NaN if no distance has values
 * @param low with {@code high}, the hull of the curves that the test wouldn't reject at 5 %
 */
record RankEnvelope(double p, double[] low, double[] high) {
    private static final double LEVEL = 0.05;

    /** The fewest random patterns with which p can reach the level. */
    static final long FEWEST = Math.round(1 / LEVEL) - 1;

    /** @param curves the observed one, and then those of random patterns */
    static RankEnvelope of(List<double[]> curves) {
        int count = curves.size();
        int distances = curves.get(0).length;
        int[] defined = IntStream.range(0, distances)
                .filter(at -> curves.stream().noneMatch(curve -> Double.isNaN(curve[at])))
                .toArray();
        // Doubled, so that the middle rank of ties is whole.
        int[][] ranks = new int[count][defined.length];
        for (int column = 0; column < defined.length; column++) {
            int at = defined[column];
            List<Integer> order = IntStream.range(0, count)
                    .boxed()
                    .sorted((a, b) -> Double.compare(curves.get(a)[at], curves.get(b)[at]))
                    .toList();
            int first = 0;
            for (int end = 1; end <= count; end++) {
                if (end == count || curves.get(order.get(end))[at] != curves.get(order.get(first))[at]) {
                    for (int tied = first; tied < end; tied++) {
                        ranks[order.get(tied)][column] = Math.min(first + end + 1, 2 * count + 1 - first - end);
                    }
                    first = end;
                }
            }
        }
        Arrays.stream(ranks).forEach(Arrays::sort);
        int[] mostExtremeKept =
                Arrays.stream(ranks).sorted(Arrays::compare).toList().get((int) (LEVEL * count + 1e-9));
        List<double[]> kept = IntStream.range(0, count)
                .filter(curve -> Arrays.compare(ranks[curve], mostExtremeKept) >= 0)
                .mapToObj(curves::get)
                .toList();
        long asExtreme = Arrays.stream(ranks)
                .filter(each -> Arrays.compare(each, ranks[0]) <= 0)
                .count();
        return new RankEnvelope(
                defined.length == 0 ? Double.NaN : (double) asExtreme / count, least(kept), greatest(kept));
    }

    static double[] least(List<double[]> curves) {
        return IntStream.range(0, curves.get(0).length)
                .mapToDouble(at ->
                        curves.stream().mapToDouble(curve -> curve[at]).min().orElseThrow())
                .toArray();
    }

    static double[] greatest(List<double[]> curves) {
        return IntStream.range(0, curves.get(0).length)
                .mapToDouble(at ->
                        curves.stream().mapToDouble(curve -> curve[at]).max().orElseThrow())
                .toArray();
    }
}
