package org.spatialmoments.numerics.place;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Texts;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.EvenPoints;
import org.spatialmoments.numerics.statistics.Tiles;

/** Equal cells, and their nodes: one for each of a cell's {@link Patches}, and none outside an outline. */
final class Grid {
    private static final double MOST_SAMPLES = 3e7;
    // For a field that follows the time: the samples of all cells, and of a cell in which it varies by under some
    // share.
    private static final double SAMPLES_IN_TIME = 2e5;

    private static final int SAMPLES_IF_EVEN = 4;
    private static final double EVEN = 0.2;

    final Window region;
    /** Along each axis; 1 where nothing varies. */
    final int[] cells;
    /** The nodes of a cell run from its entry here to the next. */
    final int[] firstNode;

    final int[] cellOf;
    /** Each node's share of its cell. */
    final double[] shares;

    private final int samples;
    // For each cell that isn't one whole node, the patch of each sample, or −1 outside the region.
    private final byte[][] patchOf;

    private final Map<Surface, double[]> fixed = new HashMap<>();

    /** For some fields that stand still, with at most so many halvings of a cell into patches. */
    Grid(Window region, int[] cells, List<Surface> fields, int halvings) {
        this.region = region;
        this.cells = cells;
        int count = Arrays.stream(cells).reduce(1, Math::multiplyExact);
        List<Surface> still = fields.stream().filter(this::isLocal).distinct().toList();
        int most = Arrays.stream(cells).filter(along -> along > 1).count() > 1 ? 64 : 256;
        samples = still.isEmpty() && region.outline().isEmpty()
                ? 1
                : Integer.highestOneBit((int) Math.max(
                        16, Math.min(most, MOST_SAMPLES / count / Math.max(1, still.size()))));
        firstNode = new int[count + 1];
        patchOf = new byte[count][];
        var patches = new Patches(
                new double[still.size()][samples],
                still.stream().mapToDouble(this::roughMean).toArray(),
                cells.length);
        List<DoubleStream.Builder> means =
                Stream.generate(DoubleStream::builder).limit(still.size()).toList();
        DoubleStream.Builder sizes = DoubleStream.builder();
        for (int cell = 0; cell < count; cell++) {
            int[] inside = sample(region.cell(cells, cell), still, patches.values());
            List<int[]> found = inside.length == 0 ? List.of() : patches.of(inside, 1 << halvings);
            firstNode[cell + 1] = firstNode[cell] + found.size();
            if (found.size() > 1 || (found.size() == 1 && inside.length < samples)) {
                patchOf[cell] = numbered(found);
            }
            for (int[] patch : found) {
                sizes.add((double) patch.length / samples);
                for (int habitat = 0; habitat < still.size(); habitat++) {
                    means.get(habitat).add(patches.mean(habitat, patch));
                }
            }
        }
        shares = sizes.build().toArray();
        cellOf = new int[shares.length];

        IntStream.range(0, count).forEach(cell -> Arrays.fill(cellOf, firstNode[cell], firstNode[cell + 1], cell));
        IntStream.range(0, still.size())
                .forEach(habitat ->
                        fixed.put(still.get(habitat), means.get(habitat).build().toArray()));
    }

    private boolean isLocal(Surface field) {
        return IntStream.range(0, cells.length).anyMatch(field::variesAlong);
    }

    private double roughMean(Surface field) {
        return IntStream.range(0, 1024)
                .mapToDouble(point -> {
                    double[] place = new double[cells.length];
                    EvenPoints.place(region, point, 1024, place);
                    return region.contains(place, 0) ? Math.abs(field.at(place, 0)) : 0;
                })
                .average()
                .orElseThrow();
    }

    /** Takes each field's values at a box's samples, and returns those that lie in the region. */
    private int[] sample(Window box, List<Surface> fields, double[][] values) {
        int[] inside = new int[samples];
        int count = 0;
        double[] place = new double[cells.length];
        for (int sample = 0; sample < samples; sample++) {
            EvenPoints.place(box, sample, samples, place);
            if (region.contains(place, 0)) {
                inside[count++] = sample;
                for (int field = 0; field < values.length; field++) {
                    values[field][sample] = fields.get(field).at(place, 0);
                    if (!Double.isFinite(values[field][sample])) {
                        throw new Refusal(
                                "the habitat " + Texts.quoted(fields.get(field).describe()) + " has no finite value at "
                                        + Window.describe(place));
                    }
                }
            }
        }
        return Arrays.copyOf(inside, count);
    }

    private byte[] numbered(List<int[]> patches) {
        byte[] numbers = new byte[samples];
        Arrays.fill(numbers, (byte) -1);
        for (int patch = 0; patch < patches.size(); patch++) {
            for (int sample : patches.get(patch)) {
                numbers[sample] = (byte) patch;
            }
        }
        return numbers;
    }

    int nodes() {
        return shares.length;
    }

    int cellCount() {
        return patchOf.length;
    }

    double width(int axis) {
        return region.length(axis) / cells[axis];
    }

    /** A field's mean over each node, which must not be changed. */
    double[] values(Surface field, double time) {
        if (fixed.containsKey(field)) {
            return fixed.get(field);
        }
        double[] values = new double[nodes()];
        if (!isLocal(field)) {
            Arrays.fill(values, field.at(region.centre(), time));
            return values;
        }
        int most = Integer.highestOneBit((int) Math.max(1, Math.min(samples, SAMPLES_IN_TIME / cellCount())));
        double[] place = new double[cells.length];
        for (int cell = 0; cell < cellCount(); cell++) {
            Window box = region.cell(cells, cell);
            byte[] patches = patchOf[cell];
            int points = patches != null
                    ? samples
                    : most > SAMPLES_IF_EVEN && isEven(field, box, time) ? SAMPLES_IF_EVEN : most;
            for (int point = 0; point < points && firstNode[cell + 1] > firstNode[cell]; point++) {
                int patch = patches == null ? 0 : patches[point];
                if (patch >= 0) {
                    EvenPoints.place(box, point, points, place);
                    int node = firstNode[cell] + patch;
                    values[node] +=
                            Math.max(0, Tiles.checked(field, place, time, Double.MAX_VALUE)) / (points * shares[node]);
                }
            }
        }
        return values;
    }

    private static boolean isEven(Surface field, Window box, double time) {
        return field.enclose(box, time, time)
                .filter(range -> range.high() - range.low() <= EVEN * range.high())
                .isPresent();
    }

    /** The mean over the region of a density at the nodes, which starts at an offset. */
    double mean(double[] density, int offset) {
        double sum = 0;
        double volume = 0;
        for (int node = 0; node < shares.length; node++) {
            sum += shares[node] * density[offset + node];
            volume += shares[node];
        }
        return sum / volume;
    }

    /** Its mean in a box. Within a cell of one node it is taken to be a plane. */
    double meanWithin(double[] density, int offset, Window box) {
        int[] first = new int[cells.length];
        int[] counts = new int[cells.length];
        for (int axis = 0; axis < cells.length; axis++) {
            first[axis] = Math.min(cells[axis] - 1, (int) (inCells(axis, box.lower(axis)) + 1e-9));
            counts[axis] = Math.max(1, (int) Math.ceil(inCells(axis, box.upper(axis)) - 1e-9) - first[axis]);
        }
        double[] from = new double[cells.length];
        double[] to = new double[cells.length];
        double[] sumAndVolume = new double[2];
        for (int each = 0, all = Arrays.stream(counts).reduce(1, Math::multiplyExact); each < all; each++) {
            int cell = 0;
            for (int axis = 0, rest = each, stride = 1;
                    axis < cells.length;
                    rest /= counts[axis], stride *= cells[axis], axis++) {
                int along = first[axis] + rest % counts[axis];
                cell += stride * along;
                from[axis] = cells[axis] == 1 ? 0 : Math.max(0, inCells(axis, box.lower(axis)) - along);
                to[axis] = cells[axis] == 1 ? 1 : Math.min(1, inCells(axis, box.upper(axis)) - along);
            }
            addPart(density, offset, cell, from, to, sumAndVolume);
        }
        return sumAndVolume[1] > 0
                ? Math.max(0, sumAndVolume[0] / sumAndVolume[1])
                : cellMean(density, offset, region.cellAt(cells, box.centre(), 0), 0);
    }

    private double inCells(int axis, double coordinate) {
        return (coordinate - region.lower(axis)) / width(axis);
    }

    /** Adds the part of a cell that lies between some shares of its sides. */
    private void addPart(double[] density, int offset, int cell, double[] from, double[] to, double[] sumAndVolume) {
        for (int sample = 0; patchOf[cell] != null && sample < samples; sample++) {
            boolean inside = patchOf[cell][sample] >= 0;
            for (int axis = 0; axis < cells.length; axis++) {
                inside &= EvenPoints.share(sample, samples, axis) >= from[axis]
                        && EvenPoints.share(sample, samples, axis) < to[axis];
            }
            sumAndVolume[0] += inside ? density[offset + firstNode[cell] + patchOf[cell][sample]] / samples : 0;
            sumAndVolume[1] += inside ? 1.0 / samples : 0;
        }
        if (patchOf[cell] == null && firstNode[cell + 1] > firstNode[cell]) {
            double own = density[offset + firstNode[cell]];
            double value = own;
            double volume = 1;
            for (int axis = 0, stride = 1; axis < cells.length; stride *= cells[axis], axis++) {
                int along = cell / stride % cells[axis];
                double below = along > 0 ? own - cellMean(density, offset, cell - stride, Double.NaN) : Double.NaN;
                double above = along < cells[axis] - 1
                        ? cellMean(density, offset, cell + stride, Double.NaN) - own
                        : Double.NaN;
                value += slope(Double.isNaN(below) ? above : below, Double.isNaN(above) ? below : above)
                        * (from[axis] + to[axis] - 1)
                        / 2;
                volume *= to[axis] - from[axis];
            }
            sumAndVolume[0] += volume * value;
            sumAndVolume[1] += volume;
        }
    }

    /** The mean of two differences, limited so that it makes no new peak or trough (van Leer 1977). */
    private static double slope(double below, double above) {
        return Math.signum(below) * above > 0
                ? Math.copySign(
                        Math.min(Math.abs(below + above) / 2, 2 * Math.min(Math.abs(below), Math.abs(above))), above)
                : 0;
    }

    private double cellMean(double[] density, int offset, int cell, double ifOutside) {
        double sum = 0;
        double share = 0;
        for (int node = firstNode[cell]; node < firstNode[cell + 1]; node++) {
            sum += shares[node] * density[offset + node];
            share += shares[node];
        }
        return share > 0 ? sum / share : ifOutside;
    }
}
