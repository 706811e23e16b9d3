package org.spatialmoments.analysis.invasion;

import java.util.Arrays;
import java.util.List;
import org.spatialmoments.api.GlobalShape;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.reactions.Effect;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Reactions;

/**
 * How far apart founders must be for their families never to meet.
 *
 * <p>A line of descent is a random walk, with a variance s² along each axis that sums its steps. Two families at a distance L then
 * overlap as exp(−L² / 2 (2 s² + w²)), where w is the width of the widest kernel. At four times that root, it is 0.0003 of a family's
 * overlap with itself. A family that grows at a rate r for a time t has its edge s √(2 r t) away, which is further if r t > 4.
 */
final class Spacing {
    private static final double WIDTHS = 4;
    private static final double TINY = 1e-9;

    private Spacing() {}

    /** Infinite if the invader has a part in anything of global range. */
    static double of(Invader invader, Problem problem, double[] residents, double duration) {
        List<Reaction> reactions =
                Reactions.of(problem.phases().get(problem.phases().size() - 1).dynamics());
        double spread = 0;
        double growth = 0;
        for (int stage : invader.stages()) {
            double[] invaded = residents.clone();
            invaded[stage] = TINY
                    * Math.max(
                            Arrays.stream(residents).sum(),
                            1 / problem.domain().region("invasion").volume());
            double variance = 0;
            double gain = 0;
            for (Reaction reaction : reactions) {
                double rate = (reaction.trigger().meanFlux(invaded)
                                - reaction.trigger().meanFlux(residents))
                        / invaded[stage];
                if (rate != 0 && reaction.kernels().anyMatch(GlobalShape.class::isInstance)) {
                    return Double.POSITIVE_INFINITY;
                }
                gain += rate
                        * invader.stages().stream().mapToDouble(reaction::gain).sum();
                variance += Math.abs(rate)
                        * reaction.arrivals().stream()
                                .filter(arrival -> invader.includes(arrival.species()))
                                .mapToDouble(arrival -> arrival.chance() * step(invader, reaction, arrival))
                                .sum();
            }
            spread = Math.max(spread, variance * duration);
            growth = Math.max(growth, gain * duration);
        }
        double widest = Reactions.kernels(problem).stream()
                .mapToDouble(Spacing::variance)
                .reduce(0, Math::max);
        return Math.sqrt(2 * spread + widest) * Math.max(WIDTHS, 2 * Math.sqrt(growth));
    }

    /** The variance of the way from an invader to an arrival: its dispersal, and the range of an infection. */
    private static double step(Invader invader, Reaction reaction, Effect.Arrival arrival) {
        boolean isOwn = arrival.anchor()
                .filter(role -> invader.includes(reaction.trigger().species(role)))
                .isPresent();
        return arrival.displacement().map(Spacing::variance).orElse(0.0)
                + (isOwn
                        ? 0
                        : reaction.influences()
                                .mapToDouble(pair -> variance(pair.kernel()))
                                .reduce(0, Math::max));
    }

    /** That of a Gaussian with as long a tail. */
    private static double variance(Shape kernel) {
        return Math.pow(kernel.reach(0.01) / 3, 2);
    }
}
