package org.spatialmoments.numerics.statistics;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** The discrete Fourier transform on a periodic grid, whose first axis runs fastest. Each number is its real part, and then its imaginary one. */
public final class Fourier {
    static {
        // The platform has its own threads, and the library's would keep a program from ending.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private final int[] cells;
    private final DoubleFFT_1D[] lines;

    public Fourier(int... cells) {
        this.cells = cells;
        lines = Arrays.stream(cells).mapToObj(DoubleFFT_1D::new).toArray(DoubleFFT_1D[]::new);
    }

    /** The least length from some number up that has no prime factor above 5. */
    public static int quickLength(double least) {
        for (int length = (int) Math.max(1, Math.min(1 << 30, Math.ceil(least * (1 - 1e-9)))); ; length++) {
            int rest = length;
            for (int prime : new int[] {2, 3, 5}) {
                while (rest % prime == 0) {
                    rest /= prime;
                }
            }
            if (rest == 1) {
                return length;
            }
        }
    }

    public void forward(double[] numbers) {
        transform(numbers, true);
    }

    /** The inverse, but for a factor of the number of cells. */
    public void backward(double[] numbers) {
        transform(numbers, false);
    }

    /** Line by line, which serves any number of axes. */
    private void transform(double[] numbers, boolean forward) {
        for (int axis = 0, stride = 2; axis < cells.length; stride *= cells[axis], axis++) {
            double[] line = new double[2 * cells[axis]];
            for (int block = 0; block < numbers.length && cells[axis] > 1; block += stride * cells[axis]) {
                for (int first = block; first < block + stride; first += 2) {
                    for (int along = 0; along < cells[axis]; along++) {
                        line[2 * along] = numbers[first + along * stride];
                        line[2 * along + 1] = numbers[first + along * stride + 1];
                    }
                    if (forward) {
                        lines[axis].complexForward(line);
                    } else {
                        lines[axis].complexInverse(line, false);
                    }
                    for (int along = 0; along < cells[axis]; along++) {
                        numbers[first + along * stride] = line[2 * along];
                        numbers[first + along * stride + 1] = line[2 * along + 1];
                    }
                }
            }
        }
    }
}
