package org.spatialmoments.numerics.place;

import java.util.List;
import java.util.stream.IntStream;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.space.Vectors;

/**
 * The displacements along the periodic axes on which nothing varies. Functions of them are even, so half a period is kept, and a
 * convolution is a product of cosine transforms. On a line there is one displacement, of length 0.
 */
final class Across {
    /** One for each axis; that along which things vary has one place. */
    final List<Ring> rings;
    /** The volume that each displacement stands for. */
    final double[] volumes;

    final double[] distances;

    private final double[][] forward;
    private final double[][] backward;

    /** With displacements of at most some step, out to a range or to half the region. */
    Across(Window region, int along, double range, double step) {
        rings = IntStream.range(0, region.dimensions())
                .mapToObj(axis -> {
                    double half = Math.min(region.length(axis) / 2, range);
                    int steps = (int) Math.ceil(half / step * (1 - 1e-9));
                    return axis == along ? Ring.periodic(1, 1) : Ring.periodic(half / steps, 2 * steps);
                })
                .toList();
        int count = rings.stream().mapToInt(ring -> ring.length() / 2 + 1).reduce(1, Math::multiplyExact);
        volumes = new double[count];
        distances = new double[count];
        double cell = rings.stream().mapToDouble(Ring::width).reduce(1, (first, second) -> first * second);
        int places = rings.stream().mapToInt(Ring::length).reduce(1, Math::multiplyExact);
        IntStream.range(0, places).forEach(place -> volumes[folded(place)] += cell);
        forward = new double[count][count];
        backward = new double[count][count];
        for (int first = 0; first < count; first++) {
            for (int second = 0; second < count; second++) {
                double wave = 1;
                double squared = 0;
                for (int axis = 0, one = first, other = second; axis < rings.size(); axis++) {
                    Ring ring = rings.get(axis);
                    int kept = ring.length() / 2 + 1;
                    wave *= Math.cos(2 * Math.PI * (one % kept) * (other % kept) / ring.length());
                    squared += Math.pow(one % kept * ring.width(), 2);
                    one /= kept;
                    other /= kept;
                }
                distances[first] = Math.sqrt(squared);
                forward[first][second] = volumes[second] * wave;
                backward[first][second] = forward[first][second] / (cell * cell * places);
            }
        }
    }

    int count() {
        return volumes.length;
    }

    /** The displacement that stands for a place on the rings, and for its mirror images. */
    int folded(int place) {
        int number = 0;
        int rest = place;
        int stride = 1;
        for (Ring ring : rings) {
            number += stride * Math.min(rest % ring.length(), ring.length() - rest % ring.length());
            stride *= ring.length() / 2 + 1;
            rest /= ring.length();
        }
        return number;
    }

    double[][] waves(double[][] field) {
        return times(forward, field);
    }

    double[][] values(double[][] waves) {
        return times(backward, waves);
    }

    private static double[][] times(double[][] matrix, double[][] field) {
        if (field.length == 1) {
            return field;
        }
        double[][] product = new double[field.length][field[0].length];
        for (int row = 0; row < field.length; row++) {
            for (int column = 0; column < field.length; column++) {
                Vectors.addScaled(matrix[row][column], field[column], product[row]);
            }
        }
        return product;
    }
}
