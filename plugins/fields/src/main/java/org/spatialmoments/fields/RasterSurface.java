package org.spatialmoments.fields;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spatialmoments.api.Interval;
import org.spatialmoments.api.Raster;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Window;

/** A raster as a surface. It keeps the range of each block of cells, so that a large box is enclosed quickly. */
final class RasterSurface implements Surface {
    private static final int BLOCK = 16;

    private final Raster raster;
    // Along three axes, of which the last may have one cell.
    private final int[] cells = {1, 1, 1};
    private final int[] blocks = new int[3];
    private final float[] lows;
    private final float[] highs;
    private final boolean[] varies = new boolean[3];

    RasterSurface(Raster raster) {
        this.raster = raster;
        System.arraycopy(raster.cells(), 0, cells, 0, raster.cells().length);
        Arrays.setAll(blocks, axis -> (cells[axis] + BLOCK - 1) / BLOCK);
        lows = new float[blocks[0] * blocks[1] * blocks[2]];
        highs = new float[lows.length];
        for (int block = 0; block < lows.length; block++) {
            int[] first = {
                block % blocks[0] * BLOCK, block / blocks[0] % blocks[1] * BLOCK, block / blocks[0] / blocks[1] * BLOCK
            };
            int[] last = IntStream.range(0, 3)
                    .map(axis -> Math.min(cells[axis], first[axis] + BLOCK) - 1)
                    .toArray();
            Interval range = range(raster.values(), raster.values(), cells, first, last);
            lows[block] = (float) range.low();
            highs[block] = (float) range.high();
        }
        float[] values = raster.values();
        for (int axis = 0, stride = 1; axis < 3; stride *= cells[axis], axis++) {
            for (int at = stride; at < values.length && !varies[axis]; at++) {
                varies[axis] = at / stride % cells[axis] > 0 && Float.compare(values[at], values[at - stride]) != 0;
            }
        }
    }

    /** Over a box of a grid, with the first and the last included. A missing value makes the lower end −∞. */
    private static Interval range(float[] lows, float[] highs, int[] counts, int[] first, int[] last) {
        float low = Float.POSITIVE_INFINITY;
        float high = Float.NEGATIVE_INFINITY;
        for (int z = first[2]; z <= last[2]; z++) {
            for (int y = first[1]; y <= last[1]; y++) {
                for (int row = (z * counts[1] + y) * counts[0], at = row + first[0]; at <= row + last[0]; at++) {
                    low = lows[at] >= low ? low : Float.isNaN(lows[at]) ? Float.NEGATIVE_INFINITY : lows[at];
                    high = highs[at] > high ? highs[at] : high;
                }
            }
        }
        return new Interval(low, high);
    }

    @Override
    public double at(double[] place, double time) {
        return raster.at(place);
    }

    @Override
    public boolean variesAlong(int axis) {
        return varies[axis];
    }

    @Override
    public boolean variesInTime() {
        return false;
    }

    @Override
    public Optional<Interval> enclose(Window box, double from, double to) {
        int[] first = new int[3];
        int[] last = new int[3];
        double covered = 1;
        for (int axis = 0; axis < Math.min(box.dimensions(), raster.cells().length); axis++) {
            first[axis] = raster.cellAt(axis, box.lower(axis));
            last[axis] = raster.cellAt(axis, box.upper(axis));
            covered *= last[axis] - first[axis] + 1;
        }
        if (covered <= 4 * BLOCK * BLOCK) {
            return Optional.of(range(raster.values(), raster.values(), cells, first, last));
        }
        Arrays.setAll(first, axis -> first[axis] / BLOCK);
        Arrays.setAll(last, axis -> last[axis] / BLOCK);
        return Optional.of(range(lows, highs, blocks, first, last));
    }

    @Override
    public String describe() {
        return "a raster";
    }
}
