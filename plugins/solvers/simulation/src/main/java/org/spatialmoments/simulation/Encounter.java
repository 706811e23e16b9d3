package org.spatialmoments.simulation;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.Reaction;

/**
 * A contact, split at a ceiling. The part of the kernel under the ceiling is simulated by thinning. The part above it, a
 * pole or a sharp peak on which thinning would waste its proposals, acts only between close pairs, which get clocks of
 * their own.
 */
final class Encounter {
    // Multiples of an individual's turnover: a peak rate above the first is cut down to the second.
    private static final double SHARP = 8;
    private static final double KEPT = 1;
    private static final double MOST_CLOSE_NEIGHBOURS = 2;

    private final Reaction contact;
    private final Shape kernel;
    private final double side;
    private final double closeRange;
    private final double ceiling;
    private final Squeeze squeeze;
    private final Map<Integer, Offsets> offsets = new ConcurrentHashMap<>();

    Encounter(Reaction contact, Window torus, double turnover, double density) {
        this.contact = contact;
        kernel = contact.kernel().orElseThrow();
        side = torus.length(0);
        BoundCheck.probe(kernel);
        squeeze = new Squeeze(kernel);
        if (contact.rate() * boundBeyond(0) > SHARP * turnover) {
            double low = 0;
            double high = Math.min(side, Math.pow(MOST_CLOSE_NEIGHBOURS / density, 1.0 / kernel.dimensions())) / 2;
            for (int halving = 0; halving < 30; halving++) {
                double middle = (low + high) / 2;
                if (contact.rate() * boundBeyond(middle) > KEPT * turnover) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            closeRange = high;
            ceiling = boundBeyond(high);
        } else {
            closeRange = 0;
            ceiling = Double.POSITIVE_INFINITY;
        }
    }

    /** A bound of the kernel outside the cube of this half-width. */
    private double boundBeyond(double range) {
        double bound = 0;
        for (int face = 0; face < 2 * kernel.dimensions(); face++) {
            double[] lower = new double[kernel.dimensions()];
            double[] upper = new double[kernel.dimensions()];
            Arrays.fill(lower, -1e100);
            Arrays.fill(upper, 1e100);
            if (face % 2 == 0) {
                lower[face / 2] = range;
            } else {
                upper[face / 2] = -range;
            }
            bound = Math.max(bound, kernel.bound(lower, upper));
        }
        return bound;
    }

    Reaction contact() {
        return contact;
    }

    Squeeze squeeze() {
        return squeeze;
    }

    Shape kernel() {
        return kernel;
    }

    /** The half-width of the cube outside which the kernel stays under the ceiling; 0 if it does everywhere. */
    double closeRange() {
        return closeRange;
    }

    double ceiling() {
        return ceiling;
    }

    boolean isotropic() {
        return kernel instanceof RadialShape;
    }

    /** Where to look for the actor from the target, or the other way round, with so many cells across the torus. */
    Offsets offsets(int across, boolean fromActor) {
        boolean reflected = fromActor && !isotropic();
        return offsets.computeIfAbsent(
                reflected ? -across : across, key -> new Offsets(kernel, reflected, ceiling, side, across));
    }
}
