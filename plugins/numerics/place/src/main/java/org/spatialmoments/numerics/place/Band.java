package org.spatialmoments.numerics.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.spatialmoments.api.GlobalShape;
import org.spatialmoments.api.Shape;

/**
 * Functions of two places that fade with their distance, where things vary along one axis. Such a <em>field</em> has an array for each
 * displacement {@link Across}, with a row for each node, and in that an entry for each node within some range of it.
 */
final class Band {
    private static final double TAIL = 1e-6;

    final Grid grid;
    final int axis;
    final Across across;
    /** The entries in a row. The first is for the node that lies {@code behind} before the row's own. */
    final int width;

    private final int behind;
    /** For each entry, the other node, or −1 beyond an edge. */
    final int[] partners;
    // For each entry, that of the same two nodes the other way round, or −1.
    private final int[] reverses;
    private final int nodes;
    private final boolean isRing;
    private final double[] lengths;

    Band(Grid grid, int axis, double range, double stepAcross) {
        this.grid = grid;
        this.axis = axis;
        across = new Across(grid.region, axis, range, stepAcross);
        nodes = grid.nodes();
        isRing = grid.region.periodic(axis);
        lengths = MathArrays.scale(grid.width(axis), grid.shares);
        int cells = grid.cellCount();
        int reach = (int) Math.min(cells - 1, Math.ceil(range / grid.width(axis)));
        int most = IntStream.range(0, cells)
                .map(cell -> grid.firstNode[Math.min(cells, cell + reach + 1)]
                        - grid.firstNode[cell]
                        - 1
                        + (isRing && cell + reach >= cells ? grid.firstNode[cell + reach + 1 - cells] : 0))
                .max()
                .orElseThrow();
        width = isRing ? Math.min(nodes, 2 * most + 1) : 2 * most + 1;
        behind = width / 2;
        partners = new int[Math.multiplyExact(nodes, width)];
        Arrays.setAll(partners, entry -> {
            int other = entry / width + entry % width - behind;
            return isRing ? Math.floorMod(other, nodes) : other >= 0 && other < nodes ? other : -1;
        });
        reverses = IntStream.range(0, partners.length)
                .map(entry -> partners[entry] < 0 ? -1 : entry(partners[entry], entry / width))
                .toArray();
    }

    /** The entry of two nodes, or −1 if they are too far apart. */
    int entry(int row, int other) {
        int column = isRing ? Math.floorMod(other - row + behind, nodes) : other - row + behind;
        return column >= 0 && column < width ? row * width + column : -1;
    }

    /** How far apart two cells are along the axis. */
    double gap(int cell, int other) {
        int cells = Math.abs(cell - other);
        return grid.width(axis) * (isRing ? Math.min(cells, grid.cellCount() - cells) : cells);
    }

    /** How far apart the places of an entry are, at some displacement across. */
    double distance(int entry, int displacement) {
        double along = gap(grid.cellOf[entry / width], grid.cellOf[partners[entry]]);
        return Math.sqrt(along * along + across.distances[displacement] * across.distances[displacement]);
    }

    /** The volume that the second place of an entry stands for. */
    double volume(int entry, int displacement) {
        return lengths[partners[entry]] * across.volumes[displacement];
    }

    /** The numbers in a field. */
    int size() {
        return across.count() * partners.length;
    }

    double[][] zero() {
        return new double[across.count()][partners.length];
    }

    /** A kernel's density from each row's node to the others. A global one is 0, as is right for all that fades. */
    double[][] kernel(Shape kernel, boolean moves, boolean isSmooth) {
        double[][] field = zero();
        if (kernel instanceof GlobalShape) {
            return field;
        }
        Ring along = Ring.of(grid, axis, kernel.reach(KernelTable.TAIL), moves);
        var rings = new ArrayList<>(across.rings);
        rings.set(axis, along);
        double[] weights = KernelTable.of(kernel, rings, isSmooth);
        int stride = rings.subList(0, axis).stream().mapToInt(Ring::length).reduce(1, Math::multiplyExact);
        double reach = kernel.reach(TAIL) + grid.width(axis);
        for (int place = 0; place < weights.length; place++) {
            int shift = place / stride % along.length();
            int displacement = across.folded(place % stride + place / stride / along.length() * stride);
            double density = weights[place] / grid.width(axis) / across.volumes[displacement];
            for (int row = 0;
                    row < nodes && density > 0 && Math.min(shift, along.length() - shift) * along.width() < reach;
                    row++) {
                int cell = along.homes()[(grid.cellOf[row] + shift) % along.length()];
                for (int other = cell < 0 ? nodes : grid.firstNode[cell]; other < grid.firstNode[cell + 1]; other++) {
                    if (entry(row, other) >= 0) {
                        field[displacement][entry(row, other)] += density;
                    }
                }
            }
        }
        return field;
    }

    /** f(y, x). */
    double[][] reversed(double[][] field) {
        double[][] result = zero();
        for (int displacement = 0; displacement < field.length; displacement++) {
            double[] from = field[displacement];
            double[] to = result[displacement];
            for (int entry = 0; entry < to.length; entry++) {
                to[entry] = reverses[entry] < 0 ? 0 : from[reverses[entry]];
            }
        }
        return result;
    }

    /** a(x) b(y), for each entry. */
    double[] outer(double[] first, double[] second) {
        double[] products = new double[partners.length];
        for (int row = 0, entry = 0; row < nodes; row++) {
            for (int column = 0; column < width; column++, entry++) {
                products[entry] = partners[entry] < 0 ? 0 : first[row] * second[partners[entry]];
            }
        }
        return products;
    }

    /** Adds a field to a sum, with a factor for each entry, and returns the sum. */
    static double[][] add(double[] factors, double[][] field, double[][] sum) {
        for (int displacement = 0; displacement < field.length; displacement++) {
            addProducts(factors, field[displacement], sum[displacement]);
        }
        return sum;
    }

    static void addProducts(double[] first, double[] second, double[] sum) {
        for (int at = 0; at < sum.length; at++) {
            sum[at] += first[at] * second[at];
        }
    }

    /** ∫ f(x, y) h(x, y) dy, for each node x. */
    double[] integral(double[][] first, double[][] second) {
        double[] sums = new double[partners.length];
        for (int displacement = 0; displacement < first.length; displacement++) {
            addProducts(across.volumes[displacement], first[displacement], second[displacement], sums);
        }
        double[] integrals = new double[nodes];
        for (int row = 0, entry = 0; row < nodes; row++) {
            for (int column = 0; column < width; column++, entry++) {
                integrals[row] += partners[entry] < 0 ? 0 : sums[entry] * lengths[partners[entry]];
            }
        }
        return integrals;
    }

    static void addProducts(double factor, double[] first, double[] second, double[] sum) {
        for (int at = 0; at < sum.length; at++) {
            sum[at] += factor * first[at] * second[at];
        }
    }

    /** ∫ f(x, z) h(z, y) dz, from the {@link Across#waves} of both. It is quickest if f is the narrower. */
    double[][] chained(double[][] first, double[][] second) {
        double[][] waves = zero();
        for (int wave = 0; wave < waves.length; wave++) {
            for (int row = 0; row < nodes; row++) {
                chain(row, first[wave], second[wave], waves[wave]);
            }
        }
        return across.values(waves);
    }

    private void chain(int row, double[] first, double[] second, double[] sum) {
        for (int column = 0, entry = row * width; column < width; column++, entry++) {
            if (first[entry] != 0) {
                int middle = partners[entry];
                // On a ring, a row may also be reached the other way round.
                for (int turn = isRing ? -1 : 0; turn <= (isRing ? 1 : 0); turn++) {
                    int shift = column - behind + turn * nodes;
                    add(
                            first[entry] * lengths[middle],
                            second,
                            middle * width + Math.max(0, -shift),
                            sum,
                            row * width + Math.max(0, shift),
                            width - Math.abs(shift));
                }
            }
        }
    }

    /** Adds a multiple of so many numbers of one array to as many of another. */
    static void add(double factor, double[] numbers, int from, double[] sum, int to, int count) {
        for (int at = 0; at < count; at++) {
            sum[to + at] += factor * numbers[from + at];
        }
    }
}
