package org.spatialmoments.fields;

import com.google.common.cache.CacheBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Field;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Raster;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.api.Window;

/** A map from a file. */
@About(name = "raster", summary = "a map from a file, constant within each of its cells")
public final class RasterField implements Field {
    static final Parameter<Raster> FILE = Parameter.of(
            "file",
            "an ESRI ASCII grid, a GeoTIFF, or a table of x, y and value at the centres of cells",
            new ValueType.RasterFile());
    // As a share of a cell, for corners that were written with few digits.
    private static final double ROUNDING = 1e-3;

    // A sweep or a fit asks for the same map again and again.
    private final Map<List<?>, Surface> latest = CacheBuilder.newBuilder()
            .maximumSize(8)
            .softValues()
            .<List<?>, Surface>build()
            .asMap();

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE);
    }

    @Override
    public Surface surface(Arguments given, Setting setting) {
        Window region = setting.domain().region("a raster");
        return latest.computeIfAbsent(List.of(given.get(FILE), region), key -> {
            Raster raster = cropped(given.get(FILE), region);
            var surface = new RasterSurface(raster);
            checkPresent(raster, surface, region);
            return surface;
        });
    }

    /** The cells that the region's box overlaps. A place on its edge then never reads a cell beyond. */
    private static Raster cropped(Raster raster, Window region) {
        Window extent = raster.extent();
        if (extent.dimensions() > region.dimensions() && raster.cells()[1] > 1) {
            throw new Refusal(FILE.name(), "the raster has " + raster.cells()[1] + " rows, and the space is a line");
        }
        int dimensions = Math.min(extent.dimensions(), region.dimensions());
        int[] first = new int[2];
        long[] cells = new long[dimensions];
        double[] lower = new double[dimensions];
        double[] upper = new double[dimensions];
        for (int axis = 0; axis < dimensions; axis++) {
            double slack = ROUNDING * Math.min(raster.width(axis), region.length(axis));
            if (extent.lower(axis) > region.lower(axis) + slack || extent.upper(axis) < region.upper(axis) - slack) {
                throw new Refusal(
                        FILE.name(),
                        "the raster doesn't cover the space: it spans " + extent + ", and the space " + region
                                + ". Give the space in the raster's coordinates, as space.window. " + Raster.CORNERS);
            }
            first[axis] = raster.cellAt(axis, region.lower(axis) + slack);
            cells[axis] = raster.cellAt(axis, region.upper(axis) - slack) + 1L - first[axis];
            lower[axis] = extent.lower(axis) + first[axis] * raster.width(axis);
            upper[axis] = lower[axis] + (double) cells[axis] * raster.width(axis);
        }
        if (dimensions == extent.dimensions()
                && IntStream.range(0, dimensions).allMatch(axis -> cells[axis] == raster.cells()[axis])) {
            return raster;
        }
        Raster part = Raster.missing("the raster", Window.box(lower, upper), cells);
        int width = part.cells()[0];
        for (int row = 0; row < part.values().length / width; row++) {
            System.arraycopy(
                    raster.values(),
                    (first[1] + row) * raster.cells()[0] + first[0],
                    part.values(),
                    row * width,
                    width);
        }
        return part;
    }

    private static void checkPresent(Raster raster, Surface surface, Window region) {
        if (Double.isFinite(surface.enclose(raster.extent(), 0, 0).orElseThrow().low())) {
            return;
        }
        float[] values = raster.values();
        for (int at = 0; at < values.length; at++) {
            if (!Float.isFinite(values[at])) {
                // A run of missing cells is tried at once, which is quick outside an outline.
                int end = at + 1;
                while (end % raster.cells()[0] != 0 && !Float.isFinite(values[end])) {
                    end++;
                }
                boolean met = meets(raster, at, end - 1, region);
                for (int cell = at; met && cell < end; cell++) {
                    if (meets(raster, cell, cell, region)) {
                        throw new Refusal(
                                FILE.name(),
                                "the raster's value is missing in the cell at "
                                        + Window.describe(raster.extent()
                                                .cell(raster.cells(), cell)
                                                .centre())
                                        + (region.outline().isPresent()
                                                ? ", which lies at least partly inside the outline. Fill it in"
                                                : ". Fill it in, or leave it out of the space with space.outline")
                                        + ". " + Raster.GAPS);
                    }
                }
                at = end - 1;
            }
        }
    }

    /** Whether the region reaches into some cells of one row, and doesn't merely touch them. */
    private static boolean meets(Raster raster, int firstCell, int lastCell, Window region) {
        Window first = raster.extent().cell(raster.cells(), firstCell);
        Window last = raster.extent().cell(raster.cells(), lastCell);
        double[] lower = new double[region.dimensions()];
        double[] upper = lower.clone();
        Arrays.setAll(
                lower,
                axis -> axis < first.dimensions() ? first.lower(axis) + 1e-6 * raster.width(axis) : region.lower(axis));
        Arrays.setAll(
                upper,
                axis -> axis < first.dimensions() ? last.upper(axis) - 1e-6 * raster.width(axis) : region.upper(axis));
        return region.meets(Window.box(lower, upper));
    }
}
