package org.spatialmoments.numerics.equations;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.numerics.reactions.Neighbourhood;
import org.spatialmoments.numerics.reactions.PressurePart;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.space.AngularIntegrals;
import org.spatialmoments.numerics.space.RadialSpace;
import org.spatialmoments.numerics.space.Space;
import org.spatialmoments.numerics.space.Vectors;

/**
 * A bias on a radial space. Directions follow from μ, their mean cosine with the line to a watcher. In d dimensions their density is
 * 1 + d μ cos θ, which on a line is exact. Beyond |μ| = 1 / d that would be negative, so from there on it is mixed with a narrow beam,
 * in the share that keeps μ.
 */
public final class PlacedBias {
    /** The density ∝ (1 ± cos θ)^POWER, less 1. */
    private record Beam(int dimensions, int sign) implements DoubleUnaryOperator {
        private static final int POWER = 16;

        double meanCosine() {
            return POWER / (POWER + dimensions - 1.0);
        }

        @Override
        public double applyAsDouble(double cosine) {
            // Over all directions, (1 + cos θ) / 2 has a beta distribution, whose moments are such products.
            double density = 1;
            for (int factor = 0; factor < POWER; factor++) {
                density *= (1 + sign * cosine) * (dimensions - 1 + factor) / (dimensions - 1 + 2 * factor);
            }
            return density - 1;
        }
    }

    private final RadialSpace space;
    private final int dimensions;
    private final double[] step;
    private final Map<Beam, Space.Convolution> beams = new HashMap<>();
    private final Map<Integer, double[]> pulls = new LinkedHashMap<>();
    private final Map<Integer, PlacedKernel> drifts = new HashMap<>();
    private final List<PressurePart> pressure;
    private final Space.Convolution drift;

    PlacedBias(Reaction reaction, Neighbourhood bias, double[] step, Space space) {
        this.space = (RadialSpace) space;
        this.step = step;
        dimensions = this.space.dimensions();
        for (Neighbourhood.Part part : bias.parts()) {
            var kernel = (RadialShape) part.kernel();
            double[] slope = space.field(
                    kernel::slope, Arrays.stream(kernel.knots()).boxed().toList());
            Vectors.addScaled(
                    -part.weight(), slope, pulls.computeIfAbsent(part.species(), key -> new double[space.size()]));
        }
        pressure = PressurePart.ofCrowding(reaction, bias);
        drift = this.space.weighted(AngularIntegrals.COSINE).drift(step);
    }

    public List<PressurePart> pressure() {
        return pressure;
    }

    /** For each species, the gradient that one individual gives, towards itself, by its distance. */
    public Map<Integer, double[]> pulls() {
        return pulls;
    }

    /** What the turning of some attempts, by their distance from a watcher, adds to the pairs of their arrivals with it. */
    public double[] turned(double[] attempts, double[] meanCosines) {
        double[] harmonic = new double[attempts.length];
        Arrays.setAll(harmonic, node -> Math.max(-1, Math.min(1, dimensions * meanCosines[node])) * attempts[node]);
        double[] pairs = new double[attempts.length];
        for (int sign = -1; sign <= 1 && dimensions > 1; sign += 2) {
            var beam = new Beam(dimensions, sign);
            double[] beamed = new double[attempts.length];
            for (int node = 0; node < beamed.length; node++) {
                double share = (dimensions * sign * meanCosines[node] - 1) / (dimensions * beam.meanCosine() - 1);
                beamed[node] = Math.max(0, Math.min(1, share)) * attempts[node];
                harmonic[node] -= sign * beamed[node];
            }
            if (Arrays.stream(beamed).anyMatch(each -> each != 0)) {
                double[] moved = new double[attempts.length];
                beams.computeIfAbsent(beam, key -> space.weighted(key).drift(step))
                        .apply(beamed, moved);
                Vectors.addScaled(1, moved, pairs);
            }
        }
        Vectors.addScaled(1, drift(harmonic), pairs);
        return pairs;
    }

    /** What steps whose directions are weighted by v(r) cos θ, with θ their angle to a watcher at distance r, add to the pairs. */
    private double[] drift(double[] weights) {
        double[] pairs = new double[weights.length];
        drift.apply(weights, pairs);
        return pairs;
    }

    /** The drift that one individual of a species causes, to first order. */
    public double[] driftByOne(int species) {
        return kernelOf(species).field();
    }

    /** That which a field of them causes, readable until the next. */
    public double[] driftRound(int species, double[] field) {
        return kernelOf(species).smoothed(field);
    }

    private PlacedKernel kernelOf(int species) {
        return drifts.computeIfAbsent(species, key -> new PlacedKernel(space, drift(pulls.get(species))));
    }
}
