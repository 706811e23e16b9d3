package org.spatialmoments.numerics.equations;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.spatialmoments.api.GlobalShape;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.reactions.Dependence;
import org.spatialmoments.numerics.reactions.Neighbourhood;
import org.spatialmoments.numerics.reactions.PressurePart;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.space.Space;
import org.spatialmoments.numerics.space.Vectors;

/** A {@link Dependence} with its kernels on a space. */
public final class PlacedCrowding {
    /** A part of the crowding that has a finite range. */
    public record Part(int species, double weight, Shape shape, PlacedKernel kernel) {}

    private final Dependence dependence;
    private final List<Part> parts;
    private final List<PressurePart> pressure;
    private final Neighbourhood global;
    private final int[] counted;
    private final double[][] heights;

    PlacedCrowding(Reaction reaction, Dependence dependence, Space space, Function<Shape, PlacedKernel> placed) {
        this.dependence = dependence;
        pressure = PressurePart.ofCrowding(reaction, dependence.neighbourhood());
        Map<Boolean, List<Neighbourhood.Part>> byRange = dependence.neighbourhood().parts().stream()
                .collect(Collectors.partitioningBy(part -> part.kernel() instanceof GlobalShape));
        global = new Neighbourhood(byRange.get(true));
        parts = byRange.get(false).stream()
                .map(part -> new Part(part.species(), part.weight(), part.kernel(), placed.apply(part.kernel())))
                .toList();
        counted = parts.stream().mapToInt(Part::species).distinct().toArray();
        heights = new double[counted.length][space.size()];
        for (Part part : parts) {
            Vectors.addScaled(part.weight(), part.kernel().field(), heights[numberOf(part.species())]);
        }
    }

    public Dependence dependence() {
        return dependence;
    }

    public List<Part> parts() {
        return parts;
    }

    public List<PressurePart> pressure() {
        return pressure;
    }

    /** What the global parts add to x, which is the same everywhere. */
    public double background(double[] densities) {
        return global.mean(densities, 0);
    }

    /** The species of the other parts, each once. */
    public int[] counted() {
        return counted;
    }

    /** A species' place among those, or −1. */
    public int numberOf(int species) {
        int number = counted.length - 1;
        while (number >= 0 && counted[number] != species) {
            number--;
        }
        return number;
    }

    /** What one individual of the species with that number adds to x, by its place. */
    public double[] height(int number) {
        return heights[number];
    }
}
