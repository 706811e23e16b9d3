package org.spatialmoments.numerics.place;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.statistics.Fourier;

/**
 * A kernel m between the nodes of a grid, with its edges. Empty ground is unstable, so no rounding may seed it: a sum along one axis
 * is taken directly, and any other by transforms of one order of magnitude at a time, each cleared of its own rounding.
 */
final class GridKernel {
    private static final double LAYER = 1e-6;
    private static final int LAYERS = 8;
    private static final double ROUNDING = 1e-14;

    private final Grid grid;
    private final double[] weights;
    // For each cell, its place on the rings; and for each of those places, the cell in which a landing there ends up,
    // or −1.
    private final int[] places;
    private final int[] homes;
    private final Optional<Fourier> fourier;
    private final double[] spectrum;

    /** @param moves as for a {@link Ring} */
    GridKernel(Grid grid, Shape kernel, boolean moves, boolean isSmooth) {
        this.grid = grid;
        List<Ring> rings = IntStream.range(0, grid.cells.length)
                .mapToObj(axis -> Ring.of(grid, axis, kernel.reach(KernelTable.TAIL), moves))
                .toList();
        weights = KernelTable.of(kernel, rings, isSmooth);
        places = new int[grid.cellCount()];
        homes = new int[weights.length];
        for (int place = 0; place < homes.length; place++) {
            boolean isOwn = true;
            for (int axis = 0, rest = place, stride = 1;
                    axis < rings.size() && homes[place] >= 0;
                    rest /= rings.get(axis).length(), stride *= grid.cells[axis], axis++) {
                int along = rest % rings.get(axis).length();
                int home = rings.get(axis).homes()[along];
                homes[place] = home < 0 ? -1 : homes[place] + stride * home;
                isOwn &= home == along;
            }
            if (isOwn) {
                places[homes[place]] = place;
            }
        }
        int[] lengths = rings.stream()
                .mapToInt(Ring::length)
                .filter(length -> length > 1)
                .toArray();
        fourier = lengths.length > 1 ? Optional.of(new Fourier(lengths)) : Optional.empty();
        spectrum = new double[fourier.isPresent() ? 2 * weights.length : 0];
        for (int place = 0; 2 * place < spectrum.length; place++) {
            spectrum[2 * place] = weights[place] / weights.length;
        }
        fourier.ifPresent(transform -> transform.forward(spectrum));
    }

    /** ∫ m(x − z) f(z) dz: where what starts at the density f arrives. It must not be negative. */
    double[] spread(double[] density) {
        double[] ring = new double[weights.length];
        for (int node = 0; node < density.length; node++) {
            ring[places[grid.cellOf[node]]] += grid.shares[node] * density[node];
        }
        double[] landed = convolved(ring, 1);
        double[] cells = new double[places.length];
        for (int place = 0; place < homes.length; place++) {
            if (homes[place] >= 0) {
                cells[homes[place]] += landed[place];
            }
        }
        double[] result = new double[density.length];
        for (int node = 0; node < result.length; node++) {
            result[node] = cells[grid.cellOf[node]];
        }
        return result;
    }

    /** ∫ m(z − x) f(z) dz: the mean of f round each node, with 0 outside the region. It must not be negative. */
    double[] gather(double[] density) {
        double[] cells = new double[places.length];
        for (int node = 0; node < density.length; node++) {
            cells[grid.cellOf[node]] += grid.shares[node] * density[node];
        }
        double[] ring = new double[weights.length];
        for (int place = 0; place < homes.length; place++) {
            ring[place] = homes[place] < 0 ? 0 : cells[homes[place]];
        }
        double[] seen = convolved(ring, -1);
        double[] result = new double[density.length];
        for (int node = 0; node < result.length; node++) {
            result[node] = seen[places[grid.cellOf[node]]];
        }
        return result;
    }

    /** With the kernel, or for a sign of −1 with its reflection. */
    private double[] convolved(double[] ring, int sign) {
        double[] sum = new double[ring.length];
        if (fourier.isPresent()) {
            double top = Arrays.stream(ring).max().orElseThrow();
            for (int layer = 0; layer < LAYERS && top > 0; layer += 2) {
                addLayers(ring, top * Math.pow(LAYER, layer), sign, sum);
            }
            return sum;
        }
        for (int place = 0; place < weights.length; place++) {
            int shift = Math.floorMod(sign * place, ring.length);
            if (weights[place] != 0) {
                Band.add(weights[place], ring, 0, sum, shift, ring.length - shift);
                Band.add(weights[place], ring, ring.length - shift, sum, 0, shift);
            }
        }
        return sum;
    }

    /** The two layers of values under some top are the real and the imaginary part of one transform. */
    private void addLayers(double[] ring, double top, int sign, double[] sum) {
        double[] tops = {top, top * LAYER};
        double[] waves = new double[spectrum.length];
        boolean isEmpty = true;
        for (int place = 0; place < ring.length; place++) {
            if (ring[place] <= top && ring[place] > tops[1] * LAYER) {
                int part = ring[place] > tops[1] ? 0 : 1;
                waves[2 * place + part] = ring[place] / tops[part];
                isEmpty = false;
            }
        }
        if (isEmpty) {
            return;
        }
        fourier.orElseThrow().forward(waves);
        for (int at = 0; at < waves.length; at += 2) {
            double real = waves[at];
            waves[at] = real * spectrum[at] - waves[at + 1] * sign * spectrum[at + 1];
            waves[at + 1] = real * sign * spectrum[at + 1] + waves[at + 1] * spectrum[at];
        }
        fourier.orElseThrow().backward(waves);
        for (int at = 0; at < waves.length; at++) {
            sum[at / 2] += waves[at] > ROUNDING ? waves[at] * tops[at % 2] : 0;
        }
    }
}
