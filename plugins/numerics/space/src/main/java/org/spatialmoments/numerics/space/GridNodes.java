package org.spatialmoments.numerics.space;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;

/**
 * The nodes of a grid: its cells, with those that a kernel's edge or pole runs through cut into shells. The pair density
 * jumps where the kernel does, and whole cells would get the product of the two right only to first order.
 */
final class GridNodes {
    private static final int POLE_SHELLS = 3;
    private static final double SLIVER = 1e-9;

    private final Lattice lattice;
    private final double[] radii;
    private final int[] firstNode;
    private final int[] cells;
    private final int[] shells;
    private final double[] shares;

    GridNodes(Lattice lattice, List<Shape> kernels) {
        this.lattice = lattice;
        var cuts = new TreeSet<>(List.of(0.0, Double.POSITIVE_INFINITY));
        for (Shape kernel : kernels) {
            if (kernel instanceof RadialShape radial) {
                radial.edges().stream()
                        .filter(edge -> 2 * edge < lattice.side() - lattice.spacing())
                        .forEach(cuts::add);
                for (int shell = 1; shell <= POLE_SHELLS && radial.pole() > 0; shell++) {
                    cuts.add(lattice.spacing() / (1 << shell));
                }
            }
        }
        radii = cuts.stream().mapToDouble(Double::doubleValue).toArray();
        List<double[]> within = Arrays.stream(radii, 1, radii.length - 1)
                .mapToObj(radius -> GridKernels.within(lattice, radius))
                .toList();
        firstNode = new int[lattice.size() + 1];
        IntStream.Builder cellList = IntStream.builder();
        IntStream.Builder shellList = IntStream.builder();
        DoubleStream.Builder shareList = DoubleStream.builder();
        for (int cell = 0; cell < lattice.size(); cell++) {
            firstNode[cell + 1] = firstNode[cell];
            // Opposite cells must be cut alike, whatever the rounding.
            int twin = Math.min(cell, lattice.opposite(cell));
            double covered = 0;
            for (int shell = 0; shell <= within.size(); shell++) {
                double share = (shell < within.size() ? within.get(shell)[twin] : 1) - covered;
                if (share > SLIVER) {
                    cellList.add(cell);
                    shellList.add(shell);
                    shareList.add(share);
                    covered += share;
                    firstNode[cell + 1]++;
                }
            }
        }
        cells = cellList.build().toArray();
        shells = shellList.build().toArray();
        shares = shareList.build().toArray();
    }

    int size() {
        return cells.length;
    }

    int cell(int node) {
        return cells[node];
    }

    /** The node's share of its cell. */
    double share(int node) {
        return shares[node];
    }

    /** The first node of a cell; those up to the next cell's first are its own. */
    int first(int cell) {
        return firstNode[cell];
    }

    int opposite(int node) {
        return firstNode[lattice.opposite(cells[node])] + node - firstNode[cells[node]];
    }

    /** The distance in the node's shell that is nearest to its cell's centre. */
    double distance(int node) {
        return Math.max(
                radii[shells[node]] * (1 + SLIVER),
                Math.min(radii[shells[node] + 1] * (1 - SLIVER), lattice.distance(cells[node])));
    }

    /** A field's mean over each cell. */
    private double[] byCell(double[] field, double[] means) {
        Arrays.fill(means, 0);
        for (int node = 0; node < cells.length; node++) {
            means[cells[node]] += shares[node] * field[node];
        }
        return means;
    }

    /** A field with the same value throughout each cell. */
    double[] byNode(double[] means) {
        return Arrays.stream(cells).mapToDouble(cell -> means[cell]).toArray();
    }

    /** Shares out a kernel's mean over each cell among that cell's nodes. */
    double[] byNode(double[] means, RadialShape kernel) {
        double[] contrast = new double[size()];
        Arrays.setAll(
                contrast, node -> firstNode[cells[node] + 1] - firstNode[cells[node]] == 1 ? 1 : density(kernel, node));
        double[] scale = byCell(contrast, new double[means.length]);
        Arrays.setAll(
                contrast,
                node -> means[cells[node]] * (scale[cells[node]] > 0 ? contrast[node] / scale[cells[node]] : 1));
        return contrast;
    }

    private double density(RadialShape kernel, int node) {
        double inner = radii[shells[node]];
        double outer = Math.min(
                radii[shells[node] + 1],
                cells[node] == 0 ? lattice.spacing() * Math.sqrt(lattice.dimensions()) / 2 : Double.POSITIVE_INFINITY);
        if (outer - inner > lattice.spacing() || outer <= inner) {
            return kernel.density(distance(node));
        }
        return (kernel.weightWithin(outer) - kernel.weightWithin(inner))
                / (Ball.volume(lattice.dimensions(), outer) - Ball.volume(lattice.dimensions(), inner));
    }
}
