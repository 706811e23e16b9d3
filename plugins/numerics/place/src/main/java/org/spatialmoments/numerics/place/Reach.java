package org.spatialmoments.numerics.place;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.spatialmoments.api.Shape;

/** One kernel on a grid, and on its band if it has one. Each form is made when it is first needed. */
final class Reach {
    private final Supplier<double[][]> onBand;
    private final GridKernel onGrid;
    private final Optional<Band> band;
    private final Map<Boolean, double[][]> fields = new HashMap<>();
    private double[][] arrivalWaves = new double[0][];

    /** @param moves as for a {@link Ring} */
    Reach(Grid grid, Optional<Band> band, Shape kernel, boolean moves, boolean isSmooth) {
        this.band = band;
        onGrid = new GridKernel(grid, kernel, moves, isSmooth);
        onBand = () -> band.orElseThrow().kernel(kernel, moves, isSmooth);
    }

    /** The mean of a density over the kernel's far ends, or if it is reversed, over its near ones. */
    double[] mean(double[] density, boolean reversed) {
        return reversed ? onGrid.spread(density) : onGrid.gather(density);
    }

    /** The kernel from its near end, or if it is reversed, from its far one. */
    double[][] field(boolean reversed) {
        if (fields.isEmpty()) {
            fields.put(false, onBand.get());
            fields.put(true, band.orElseThrow().reversed(fields.get(false)));
        }
        return fields.get(reversed);
    }

    /** A field whose first place has been displaced. */
    double[][] carried(double[][] field) {
        Across across = band.orElseThrow().across;
        if (arrivalWaves.length == 0) {
            arrivalWaves = across.waves(field(true));
        }
        return band.get().chained(arrivalWaves, across.waves(field));
    }
}
