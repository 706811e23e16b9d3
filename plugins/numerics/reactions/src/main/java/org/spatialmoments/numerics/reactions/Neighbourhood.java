package org.spatialmoments.numerics.reactions;

import java.util.List;
import java.util.Map;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.Crowding;
import org.spatialmoments.api.GlobalShape;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;

/** A crowding, with species as indices and no part of weight 0. */
public record Neighbourhood(List<Part> parts) {
    /** What the individuals of one species add. */
    public record Part(int species, double weight, Shape kernel) {
        /** What one neighbour at the kernel's median distance adds, without its sign; 0 for a global kernel. */
        public double typical() {
            if (kernel instanceof GlobalShape) {
                return 0;
            }
            double reach = kernel.reach(0.5);
            double height = kernel instanceof RadialShape radial ? radial.density(reach) : 0;
            return Math.abs(weight) * (height > 0 ? height : 0.5 / Ball.volume(kernel.dimensions(), reach));
        }
    }

    static Neighbourhood of(Crowding crowding, Map<Species, Integer> indices) {
        return new Neighbourhood(crowding.parts().stream()
                .filter(part -> part.weight() != 0)
                .map(part -> new Part(indices.get(part.by()), part.weight(), part.kernel()))
                .toList());
    }

    Neighbourhood times(double factor) {
        return new Neighbourhood(parts.stream()
                .map(part -> new Part(part.species, factor * part.weight, part.kernel))
                .toList());
    }

    /** Its mean in a random pattern, whose densities start at an offset. */
    public double mean(double[] densities, int offset) {
        double sum = 0;
        for (Part part : parts) {
            sum += part.weight() * densities[offset + part.species()];
        }
        return sum;
    }

    public boolean canBeNegative() {
        return parts.stream().anyMatch(part -> part.weight() < 0);
    }

    public boolean canBePositive() {
        return parts.stream().anyMatch(part -> part.weight() > 0);
    }

    public boolean hasPole() {
        return parts.stream().anyMatch(part -> part.kernel() instanceof RadialShape radial && radial.pole() > 0);
    }
}
