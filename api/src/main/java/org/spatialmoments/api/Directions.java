package org.spatialmoments.api;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Uniform directions, with neither rejection nor a call to sine and cosine. An angle is a tabulated one, plus a small one whose Taylor series is exact to rounding. */
final class Directions {
    private static final int SECTORS = 1024;
    private static final double SECTOR = 2 * Math.PI / SECTORS;
    private static final double[] COSINES = IntStream.range(0, SECTORS)
            .mapToDouble(i -> StrictMath.cos(i * SECTOR))
            .toArray();

    private Directions() {}

    static void draw(RandomGenerator random, int dimensions, double length, double[] vector) {
        long bits = random.nextLong();
        if (dimensions == 1) {
            vector[0] = bits < 0 ? -length : length;
            return;
        }
        double across = length;
        if (dimensions == 3) {
            // Archimedes: the height of a uniform point on a sphere is uniform.
            double height = 2 * random.nextDouble() - 1;
            vector[2] = length * height;
            across *= Math.sqrt(1 - height * height);
        }
        vector[0] = across * cosine(bits, 0);
        vector[1] = across * cosine(bits, SECTORS / 4);
    }

    /** Gives a direction in the plane to each of so many lengths, which the first array holds. */
    static void drawInPlane(RandomGenerator random, int count, double[] xs, double[] ys) {
        for (int i = 0; i < count; i++) {
            // Without the highest bit of its exponent a double is finite, and keeps the other bits.
            ys[i] = Double.longBitsToDouble(random.nextLong() & ~(1L << 62));
        }
        for (int i = 0; i < count; i++) {
            long bits = Double.doubleToRawLongBits(ys[i]);
            ys[i] = xs[i] * cosine(bits, SECTORS / 4);
            xs[i] *= cosine(bits, 0);
        }
    }

    /** That of the angle which the lowest 62 of some random bits stand for, less so many sectors. */
    private static double cosine(long bits, int back) {
        int sector = (int) bits - back;
        double small = (bits << 2 >> 12) * (0x1p-52 * SECTOR);
        double square = small * small;
        double cosine = 1 - square * (1.0 / 2 - square * (1.0 / 24));
        double sine = small * (1 - square * (1.0 / 6));
        return COSINES[sector & (SECTORS - 1)] * cosine - COSINES[(sector - SECTORS / 4) & (SECTORS - 1)] * sine;
    }
}
