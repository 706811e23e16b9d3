package org.spatialmoments.numerics.equations;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.numerics.reactions.Neighbourhood;
import org.spatialmoments.numerics.space.Space;

/**
 * A bias on a radial space. The density of directions u is kept to its first harmonic, 1 + d μ · u in d dimensions, where μ is
 * the mean direction. On a line that is exact.
 */
public final class PlacedBias {
    private final Space space;
    private final Map<Integer, double[]> pulls = new LinkedHashMap<>();
    private final Map<Integer, PlacedKernel> drifts = new HashMap<>();
    private final List<PlacedCrowding.Part> parts;
    private final Space.Convolution stepOverDistance;
    private final Space.Convolution stepTimesDistance;

    PlacedBias(Neighbourhood bias, double[] step, Space space) {
        this.space = space;
        for (Neighbourhood.Part part : bias.parts()) {
            var kernel = (RadialShape) part.kernel();
            double[] slope = space.field(
                    kernel::slope, Arrays.stream(kernel.knots()).boxed().toList());
            PlacedReaction.add(
                    -part.weight(), slope, pulls.computeIfAbsent(part.species(), key -> new double[space.size()]));
        }
        parts = bias.parts().stream()
                .map(part -> PressureGauge.part(space, part.species(), part.weight(), part.kernel()))
                .toList();
        stepOverDistance = space.convolution(overDistance(step));
        stepTimesDistance = space.convolution(timesDistance(step));
    }

    public List<PlacedCrowding.Part> parts() {
        return parts;
    }

    /** For each species, the gradient that one individual gives, towards itself, by its distance. */
    public Map<Integer, double[]> pulls() {
        return pulls;
    }

    public double[] overDistance(double[] field) {
        return IntStream.range(0, field.length)
                .mapToDouble(node -> field[node] / space.distance(node))
                .toArray();
    }

    private double[] timesDistance(double[] field) {
        return IntStream.range(0, field.length)
                .mapToDouble(node -> field[node] * space.distance(node))
                .toArray();
    }

    /**
     * What steps whose directions are weighted by v(r) cos θ, with θ their angle to a watcher at distance r, add to the pairs at
     * the distance t that they lead to. By the law of cosines, cos θ = (r² + s² − t²) / 2rs for a step s: three convolutions.
     */
    public double[] drift(double[] weights) {
        double[] sum = new double[weights.length];
        double[] second = new double[weights.length];
        double[] third = new double[weights.length];
        double[] reduced = overDistance(weights);
        stepOverDistance.apply(timesDistance(weights), sum);
        stepTimesDistance.apply(reduced, second);
        stepOverDistance.apply(reduced, third);
        Arrays.setAll(
                sum,
                node -> (sum[node] + second[node] - space.distance(node) * space.distance(node) * third[node]) / 2);
        return sum;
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
