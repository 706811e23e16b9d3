package org.spatialmoments.numerics.statistics;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.fft.DoubleFFT_2D;
import org.jtransforms.fft.DoubleFFT_3D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** The discrete Fourier transform on a periodic grid, whose first axis runs fastest. Each number is its real part, and then its imaginary one. */
public final class Fourier {
    static {
        // The platform has its own threads, and the library's would keep a program from ending.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private final Consumer<double[]> forward;
    // Its flag says whether to divide by the number of cells.
    private final BiConsumer<double[], Boolean> backward;

    public Fourier(int... cells) {
        // The library takes no axis of one cell, and its last axis runs fastest.
        int[] lengths = Arrays.stream(cells).filter(count -> count > 1).toArray();
        if (lengths.length == 3) {
            var volume = new DoubleFFT_3D(lengths[2], lengths[1], lengths[0]);
            forward = volume::complexForward;
            backward = volume::complexInverse;
        } else if (lengths.length == 2) {
            var plane = new DoubleFFT_2D(lengths[1], lengths[0]);
            forward = plane::complexForward;
            backward = plane::complexInverse;
        } else {
            var line = new DoubleFFT_1D(Arrays.stream(lengths).findAny().orElse(1));
            forward = line::complexForward;
            backward = line::complexInverse;
        }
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
        forward.accept(numbers);
    }

    public void inverse(double[] numbers) {
        backward.accept(numbers, true);
    }

    /** The inverse, but for a factor of the number of cells. */
    public void backward(double[] numbers) {
        backward.accept(numbers, false);
    }
}
