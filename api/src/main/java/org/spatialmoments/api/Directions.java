package org.spatialmoments.api;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Uniform directions, with neither rejection nor a call to sine and cosine. */
final class Directions {
    private static final int SECTORS = 256;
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
        // A tabulated angle plus a small one, whose Taylor series is exact to rounding.
        int sector = (int) bits & (SECTORS - 1);
        double small = (bits >> 11) * (0x1p-53 * SECTOR);
        double square = small * small;
        double cosine = 1 - square * (1.0 / 2 - square * (1.0 / 24 - square * (1.0 / 720)));
        double sine = small * (1 - square * (1.0 / 6 - square * (1.0 / 120)));
        double x = across * COSINES[sector];
        double y = across * COSINES[(sector - SECTORS / 4) & (SECTORS - 1)];
        vector[0] = x * cosine - y * sine;
        vector[1] = y * cosine + x * sine;
    }
}
