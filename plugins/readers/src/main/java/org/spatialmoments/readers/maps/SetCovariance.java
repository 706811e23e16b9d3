package org.spatialmoments.readers.maps;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spatialmoments.api.Window;

/**
 * The area that some polygons share with a shifted copy of themselves, as a table.
 *
 * <p>Lines in one direction cut the polygons into segments. If the ends on one line are at x_i, with the sign s_i = 1 where a segment
 * begins and −1 where it ends, then a shift by r along it loses the length n r + Σ s_i s_j max(0, r − (x_j − x_i)), summed over i &lt; j,
 * where n is the number of segments. A sum over many lines gives the area that is lost. A shift (x, y) is tabulated by |x| + |y| and
 * by the share of y in that, which take no root and no angle to look up.
 */
final class SetCovariance {
    private static final int DIRECTIONS = 256;
    private static final int LENGTHS = 1024;
    private static final int MOST_LINES = 1024;
    private static final int FEWEST_LINES = 64;
    // Pairs of ends in one direction. A very ragged outline gets fewer lines.
    private static final double MOST_PAIRS = 2e5;

    private final List<double[]> rings;
    private final double area;
    private final double step;
    private final double[] centre;
    private final int lines;
    // The share of the area that is lost, by length and then direction, so that short shifts lie together.
    private final float[] lost = new float[(LENGTHS + 1) * (DIRECTIONS + 1)];

    SetCovariance(List<double[]> rings, double area, double perimeter) {
        this.rings = rings;
        this.area = area;
        Window bounds = Window.around(rings, 2);
        centre = bounds.centre();
        step = (bounds.length(0) + bounds.length(1)) / LENGTHS;
        double ends = perimeter / (bounds.length(0) + bounds.length(1));
        lines = (int) Math.max(FEWEST_LINES, Math.min(MOST_LINES, MOST_PAIRS / (ends * ends)));
        for (int direction = 0; direction <= DIRECTIONS; direction++) {
            double turn = 2.0 * direction / DIRECTIONS;
            tabulate(direction, 1 - turn, Math.min(turn, 2 - turn));
        }
    }

    private void tabulate(int direction, double x, double y) {
        double norm = Math.hypot(x, y);
        // Along the lines in steps of the table, and across them in true lengths.
        List<double[]> turned = rings.stream()
                .map(ring -> IntStream.range(0, ring.length)
                        .mapToDouble(at -> {
                            double east = ring[at & ~1] - centre[0];
                            double north = ring[at | 1] - centre[1];
                            return at % 2 == 0
                                    ? (east * x + north * y) / (norm * norm * step)
                                    : (north * x - east * y) / norm;
                        })
                        .toArray())
                .toList();
        Window bounds = Window.around(turned, 2);
        double spacing = bounds.length(1) / lines;
        double[] bends = new double[LENGTHS + 2];
        for (double[] ends : ends(turned, bounds.lower(1), spacing)) {
            bends[0] += ends.length / 2.0;
            for (int j = 1; j < ends.length; j++) {
                for (int i = 0; i < j; i++) {
                    double gap = Math.min(LENGTHS, ends[j] - ends[i]);
                    int sign = (j - i) % 2 == 0 ? 1 : -1;
                    bends[(int) gap] += sign * (1 - gap % 1);
                    bends[(int) gap + 1] += sign * (gap % 1);
                }
            }
        }
        double slope = 0;
        double loss = 0;
        for (int length = 1; length <= LENGTHS; length++) {
            slope += bends[length - 1];
            loss += slope;
            lost[length * (DIRECTIONS + 1) + direction] = (float) (loss * step * norm * spacing / area);
        }
    }

    /** For each line, where it crosses the rings, in order. */
    private double[][] ends(List<double[]> turned, double lowest, double spacing) {
        double[][] ends = new double[lines][4];
        int[] counts = new int[lines];
        for (double[] ring : turned) {
            for (int at = 2; at < ring.length; at += 2) {
                double from = (ring[at - 1] - lowest) / spacing - 0.5;
                double to = (ring[at + 1] - lowest) / spacing - 0.5;
                for (int line = (int) Math.ceil(Math.min(from, to)); line < Math.max(from, to); line++) {
                    ends[line] =
                            counts[line] < ends[line].length ? ends[line] : Arrays.copyOf(ends[line], 2 * counts[line]);
                    ends[line][counts[line]++] = ring[at - 2] + (ring[at] - ring[at - 2]) * (line - from) / (to - from);
                }
            }
        }
        Arrays.setAll(ends, line -> Arrays.copyOf(ends[line], counts[line]));
        Arrays.stream(ends).forEach(Arrays::sort);
        return ends;
    }

    double at(double x, double y) {
        double size = Math.abs(x) + Math.abs(y);
        double length = size / step;
        if (!(length > 0 && length < LENGTHS)) {
            return length == 0 ? area : 0;
        }
        // A shift and its opposite share as much.
        double direction = (1 - (y < 0 ? -x : x) / size) * (DIRECTIONS / 2.0);
        int row = (int) length;
        int column = Math.min(DIRECTIONS - 1, (int) direction);
        int at = row * (DIRECTIONS + 1) + column;
        double near = lost[at] + (direction - column) * (lost[at + 1] - lost[at]);
        double far = lost[at + DIRECTIONS + 1]
                + (direction - column) * (lost[at + DIRECTIONS + 2] - lost[at + DIRECTIONS + 1]);
        return area * Math.max(0, 1 - near - (length - row) * (far - near));
    }
}
