package org.spatialmoments.numerics.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FourierTest {
    /** The transform of exp(2πi k·x / n) is the number of cells at k, and 0 elsewhere. */
    @ParameterizedTest
    @CsvSource({"1,1,1", "6,1,1", "4,1,6", "8,4,1", "3,4,5", "2,4,8"})
    void aPlaneWaveHasOneCoefficient(int nx, int ny, int nz) {
        int cells = nx * ny * nz;
        int kx = 1 % nx;
        int ky = 2 % ny;
        int kz = 3 % nz;
        double[] wave = new double[2 * cells];
        for (int cell = 0; cell < cells; cell++) {
            int x = cell % nx;
            int y = cell / nx % ny;
            int z = cell / nx / ny;
            double turns = 1.0 * kx * x / nx + 1.0 * ky * y / ny + 1.0 * kz * z / nz;
            wave[2 * cell] = Math.cos(2 * Math.PI * turns);
            wave[2 * cell + 1] = Math.sin(2 * Math.PI * turns);
        }
        double[] expected = new double[wave.length];
        expected[2 * (kx + nx * (ky + ny * kz))] = cells;

        var fourier = new Fourier(nx, ny, nz);
        double[] numbers = wave.clone();
        fourier.forward(numbers);
        assertThat(numbers).containsExactly(expected, within(1e-11));
        fourier.inverse(expected);
        assertThat(expected).containsExactly(wave, within(1e-11));
        fourier.backward(numbers);
        assertThat(numbers).containsExactly(MathArrays.scale(cells, wave), within(1e-11));
    }
}
