package org.spatialmoments.numerics.space;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.fft.DoubleFFT_2D;
import org.jtransforms.fft.DoubleFFT_3D;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Shape;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** A periodic grid of displacements, on which convolution is a product of Fourier transforms. */
final class GridSpace implements Space {
    private static final int DIRECTIONS = 96;

    static {
        // Units of work already fill the cores, and the library's own threads would outlive a run.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private final Lattice lattice;
    private final int size;
    private final int[] opposites;
    private final double[] distances;
    private final double[] spectrum;
    private final Consumer<double[]> forward;
    private final Consumer<double[]> inverse;

    GridSpace(int dimensions, double side, int across) {
        lattice = new Lattice(dimensions, side, across);
        size = lattice.size();
        opposites = new int[size];
        distances = new double[size];
        for (int cell = 0; cell < size; cell++) {
            int x = lattice.coordinate(cell, 0);
            int y = lattice.coordinate(cell, 1);
            int z = lattice.coordinate(cell, 2);
            opposites[cell] = lattice.cell(-x, -y, -z);
            distances[cell] = lattice.spacing() * Math.sqrt((double) x * x + y * y + z * z);
        }
        spectrum = new double[2 * size];
        if (dimensions == 1) {
            var transform = new DoubleFFT_1D(across);
            forward = transform::complexForward;
            inverse = values -> transform.complexInverse(values, true);
        } else if (dimensions == 2) {
            var transform = new DoubleFFT_2D(across, across);
            forward = transform::complexForward;
            inverse = values -> transform.complexInverse(values, true);
        } else {
            var transform = new DoubleFFT_3D(across, across, across);
            forward = transform::complexForward;
            inverse = values -> transform.complexInverse(values, true);
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double[] kernel(Shape shape) {
        return GridKernels.kernel(lattice, shape);
    }

    @Override
    public double[] field(DoubleUnaryOperator function, List<Double> breaks) {
        return GridKernels.field(lattice, function, breaks);
    }

    @Override
    public int opposite(int node) {
        return opposites[node];
    }

    @Override
    public double distance(int node) {
        return distances[node];
    }

    @Override
    public double integrate(double[] first, double[] second) {
        double sum = 0;
        for (int cell = 0; cell < size; cell++) {
            sum += first[cell] * second[cell];
        }
        return sum * lattice.cellVolume();
    }

    @Override
    public Convolution convolution(double[] kernel) {
        return (field, result) -> convolve(kernel, field, result);
    }

    /** Both fields share one complex transform: a ∗ b is half the imaginary part of (a + ib) ∗ (a + ib). */
    @Override
    public void convolve(double[] local, double[] field, double[] result) {
        double localSize = largest(local);
        double fieldSize = largest(field);
        for (int cell = 0; cell < size; cell++) {
            spectrum[2 * cell] = local[cell] / localSize;
            spectrum[2 * cell + 1] = field[cell] / fieldSize;
        }
        forward.accept(spectrum);
        for (int at = 0; at < spectrum.length; at += 2) {
            double real = spectrum[at];
            double imaginary = spectrum[at + 1];
            spectrum[at] = real * real - imaginary * imaginary;
            spectrum[at + 1] = 2 * real * imaginary;
        }
        inverse.accept(spectrum);
        double scale = localSize * fieldSize * lattice.cellVolume() / 2;
        for (int cell = 0; cell < size; cell++) {
            result[cell] = scale * spectrum[2 * cell + 1];
        }
    }

    private static double largest(double[] field) {
        double largest = Double.MIN_NORMAL;
        for (double value : field) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    @Override
    public void addTriplets(double[] kernel, TripletFunction function, double[] result) {
        int across = lattice.across();
        for (int actor = 0; actor < size; actor++) {
            double weight = kernel[actor] * lattice.cellVolume();
            for (int row = 0; row < size && weight != 0; row += across) {
                int start = lattice.moved(actor, 0, -lattice.coordinate(row, 1), -lattice.coordinate(row, 2));
                int along = start % across;
                for (int x = 0; x < across; x++) {
                    result[row + x] += weight * function.at(row + x, actor, start - x + (x > along ? across : 0));
                }
            }
        }
    }

    @Override
    public double valueAt(double[] field, double distance) {
        double radius = distance / lattice.spacing();
        if (2 * distance > lattice.side() * Math.sqrt(lattice.dimensions())) {
            // The grid knows nothing of such distances but their limit.
            return field[
                    lattice.cell(
                            lattice.across() / 2,
                            lattice.dimensions() > 1 ? lattice.across() / 2 : 0,
                            lattice.dimensions() > 2 ? lattice.across() / 2 : 0)];
        }
        double sum = 0;
        for (int i = 0; i < DIRECTIONS; i++) {
            // Two directions on a line, even angles on a circle, and a Fibonacci spiral on a sphere.
            double height = lattice.dimensions() == 3 ? 1 - (2 * i + 1.0) / DIRECTIONS : 0;
            double turn = switch (lattice.dimensions()) {
                case 1 -> Math.PI;
                case 2 -> 2 * Math.PI / DIRECTIONS;
                default -> Math.PI * (3 - Math.sqrt(5));
            };
            double ring = radius * Math.sqrt(1 - height * height);
            double[] point = {ring * Math.cos(i * turn), ring * Math.sin(i * turn), radius * height};
            sum += interpolate(field, point, new int[3], 0);
        }
        return sum / DIRECTIONS;
    }

    /** Cubic interpolation, axis by axis. */
    private double interpolate(double[] field, double[] point, int[] cell, int axis) {
        if (axis == lattice.dimensions()) {
            return field[lattice.cell(cell[0], cell[1], cell[2])];
        }
        int base = (int) Math.floor(point[axis]);
        double x = point[axis] - base;
        double[] weights = {
            -x * (x - 1) * (x - 2) / 6,
            (x + 1) * (x - 1) * (x - 2) / 2,
            -(x + 1) * x * (x - 2) / 2,
            (x + 1) * x * (x - 1) / 6
        };
        double value = 0;
        for (int i = 0; i < weights.length; i++) {
            cell[axis] = base + i - 1;
            value += weights[i] * interpolate(field, point, cell, axis + 1);
        }
        return value;
    }

    @Override
    public double cost() {
        return 20 * size * Math.log(size);
    }

    @Override
    public String describe() {
        return "a periodic grid of " + lattice.across() + " cells along a side of " + Numbers.brief(lattice.side());
    }
}
