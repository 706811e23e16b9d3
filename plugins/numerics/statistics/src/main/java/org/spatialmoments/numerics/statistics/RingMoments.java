package org.spatialmoments.numerics.statistics;

import java.util.Arrays;
import java.util.List;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Window;

/** Moments measured in rings round each individual. The covariance is constant across a ring, and 0 beyond the last. */
public record RingMoments(int dimensions, int species, double[] radii, double[] values) implements Moments {
    /** The densities of a pattern, then its pair densities by species, species and ring. */
    public static double[] measure(PointPattern pattern, double[] radii) {
        Window window = pattern.window();
        int species = pattern.species().size();
        Correction correction = Correction.chosen(Arguments.none(), window);
        double[] values = new double[species + species * species * radii.length];
        int at = species;
        for (int from = 0; from < species; from++) {
            values[from] = pattern.density(from);
            for (int to = 0; to < species; to++) {
                List<double[]> points = pattern.coordinates();
                double[] within = correction.pairsWithin(window, points.get(from), points.get(to), radii);
                for (int ring = 0; ring < radii.length; ring++) {
                    double volume = Ball.volume(window.dimensions(), radii[ring])
                            - (ring > 0 ? Ball.volume(window.dimensions(), radii[ring - 1]) : 0);
                    values[at++] = (within[ring] - (ring > 0 ? within[ring - 1] : 0)) / volume / window.volume();
                }
            }
        }
        return values;
    }

    @Override
    public double density(int index) {
        return values[index];
    }

    @Override
    public double covariance(int from, int to, double distance) {
        int found = Arrays.binarySearch(radii, distance);
        int ring = found >= 0 ? found : -found - 1;
        return ring == radii.length
                ? 0
                : values[species + (from * species + to) * radii.length + ring] - values[from] * values[to];
    }
}
