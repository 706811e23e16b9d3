package org.spatialmoments.starts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Window;

/** Notices mapped points that plainly don't fill the space in which they start. */
final class Filling {
    // A plot that leaves this share of the torus empty changes the density by more than rounding its side would.
    private static final double EMPTY_MARGIN = 0.05;
    // Random points leave a margin of so many times side / n about once in 2,000 times.
    private static final double BY_CHANCE = 10;
    private static final int POINTS_PER_QUADRAT = 5;
    private static final int MOST_QUADRATS = 16;

    private Filling() {}

    /** @param plot the window of the file: the surveyed one, or else the points' bounding box */
    static List<String> warnings(PointPattern start, Window plot) {
        Optional<String> warning = margin(start, plot);
        for (int species = 0; species < start.species().size() && warning.isEmpty(); species++) {
            warning = patch(start, species);
        }
        return warning.stream().toList();
    }

    private static Optional<String> margin(PointPattern start, Window plot) {
        Window space = start.window();
        double widest = IntStream.range(0, plot.dimensions())
                .mapToDouble(axis -> 1 - plot.length(axis) / space.length(axis))
                .max()
                .orElseThrow();
        if (widest < Math.max(EMPTY_MARGIN, Math.min(0.5, BY_CHANCE / start.count()))) {
            return Optional.empty();
        }
        return Optional.of("the points span "
                + IntStream.range(0, plot.dimensions())
                        .mapToObj(axis -> Numbers.brief(plot.length(axis)))
                        .collect(Collectors.joining(" by "))
                + (Domain.of(space).side().isPresent()
                        ? " of a torus of side " + Numbers.brief(space.length(0))
                        : " of a torus from " + space)
                + ", so the run starts at a density of "
                + Numbers.brief(start.count() / space.volume())
                + (plot.volume() > 0 ? ", where the plot has " + Numbers.brief(start.count() / plot.volume()) : "")
                + ". Simulation leaves the rest empty, and equations take the points for spread over all of it");
    }

    /** A species that leaves most of a few large quadrats empty, each of which should hold several. */
    private static Optional<String> patch(PointPattern start, int species) {
        Window space = start.window();
        int dimensions = space.dimensions();
        int across = (int) Math.round(Math.pow(MOST_QUADRATS, 1.0 / dimensions));
        while (across > 1 && start.count(species) < POINTS_PER_QUADRAT * Math.pow(across, dimensions)) {
            across--;
        }
        double[] points = start.coordinates().get(species);
        int[] counts = new int[(int) Math.pow(across, dimensions)];
        for (int at = 0; at < points.length; at += dimensions) {
            int quadrat = 0;
            for (int axis = 0; axis < dimensions; axis++) {
                double share = (points[at + axis] - space.lower(axis)) / space.length(axis);
                quadrat = across * quadrat + Math.min(across - 1, (int) (across * share));
            }
            counts[quadrat]++;
        }
        // The fullest third, which would hold a third of a random pattern.
        int fullest = (counts.length + 2) / 3;
        int held = Arrays.stream(counts).sorted().skip(counts.length - fullest).sum();
        long empty = Arrays.stream(counts).filter(count -> count == 0).count();
        return counts.length > 1 && (held >= 0.9 * start.count(species) || 4 * empty >= counts.length)
                ? Optional.of(
                        "the points of " + start.species().get(species)
                                + " fill only part of the space. Equations take them"
                                + " for spread over all of it, so only simulation follows such a start, unless you observe a profile or a map")
                : Optional.empty();
    }
}
