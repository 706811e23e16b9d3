package org.spatialmoments.numerics.space;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.statistics.Fourier;

/** A periodic grid of displacements, on which convolution is a product of Fourier transforms. */
final class GridSpace implements Space {

    private final Lattice lattice;
    private final GridNodes nodes;
    private final int[] opposites;
    private final double[] spectrum;
    private final Fourier fourier;

    GridSpace(Lattice lattice, List<Shape> kernels) {
        this.lattice = lattice;
        nodes = new GridNodes(lattice, kernels);
        opposites = IntStream.range(0, nodes.size()).map(nodes::opposite).toArray();
        spectrum = new double[2 * lattice.size()];
        fourier = new Fourier(IntStream.range(0, lattice.dimensions())
                .map(axis -> lattice.across())
                .toArray());
    }

    @Override
    public int size() {
        return nodes.size();
    }

    @Override
    public double[] kernel(Shape shape) {
        double[] means = GridKernels.kernel(lattice, shape);
        return shape instanceof RadialShape radial ? nodes.byNode(means, radial) : nodes.byNode(means);
    }

    @Override
    public double[] field(DoubleUnaryOperator function, List<Double> breaks) {
        return nodes.byNode(GridKernels.field(lattice, function, breaks));
    }

    @Override
    public int opposite(int node) {
        return opposites[node];
    }

    @Override
    public double distance(int node) {
        return nodes.distance(node);
    }

    @Override
    public double volume(int node) {
        return nodes.share(node) * lattice.cellVolume();
    }

    @Override
    public double integrate(double[] first, double[] second) {
        double sum = 0;
        for (int node = 0; node < first.length; node++) {
            sum += nodes.share(node) * first[node] * second[node];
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
        Arrays.fill(spectrum, 0);
        for (int node = 0; node < field.length; node++) {
            spectrum[2 * nodes.cell(node)] += nodes.share(node) * local[node] / localSize;
            spectrum[2 * nodes.cell(node) + 1] += nodes.share(node) * field[node] / fieldSize;
        }
        fourier.forward(spectrum);
        for (int at = 0; at < spectrum.length; at += 2) {
            double real = spectrum[at];
            double imaginary = spectrum[at + 1];
            spectrum[at] = real * real - imaginary * imaginary;
            spectrum[at + 1] = 2 * real * imaginary;
        }
        fourier.inverse(spectrum);
        double scale = localSize * fieldSize * lattice.cellVolume() / 2;
        for (int node = 0; node < result.length; node++) {
            result[node] = scale * spectrum[2 * nodes.cell(node) + 1];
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
        for (int actor = 0; actor < kernel.length; actor++) {
            double weight = kernel[actor] * nodes.share(actor) * lattice.cellVolume();
            for (int row = 0; row < lattice.size() && weight != 0; row += across) {
                int start =
                        lattice.moved(nodes.cell(actor), 0, -lattice.coordinate(row, 1), -lattice.coordinate(row, 2));
                int along = start % across;
                for (int node = nodes.first(row); node < nodes.first(row + across); node++) {
                    int x = nodes.cell(node) - row;
                    int between = start - x + (x > along ? across : 0);
                    for (int third = nodes.first(between); third < nodes.first(between + 1); third++) {
                        result[node] += weight * nodes.share(third) * function.at(node, actor, third);
                    }
                }
            }
        }
    }

    @Override
    public double valueAt(double[] field, double distance) {
        return new DirectionalMean(lattice, cell -> {
                    double mean = 0;
                    for (int node = nodes.first(cell); node < nodes.first(cell + 1); node++) {
                        mean += nodes.share(node) * field[node];
                    }
                    return mean;
                })
                .at(distance);
    }

    @Override
    public double cost() {
        return 20 * size() * Math.log(size());
    }

    @Override
    public String describe() {
        return "a periodic grid of " + lattice.across() + " cells along a side of " + Numbers.brief(lattice.side());
    }
}
