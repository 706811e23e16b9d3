package org.spatialmoments.maxent;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import org.spatialmoments.numerics.space.GaussRule;

/** All the rules that the closure integrates by, at one level of detail. With each level, even steps get a third shorter, and Gauss rules gain a node or two. */
record Quadratures(int tableSteps, Lens inside, Lens outside, Normalisation normalisation, GaussRule triangles) {
    /** The level for a closure that no solver refines. */
    static final int USUAL = 1;

    private static final Map<Integer, Quadratures> KNOWN = new ConcurrentHashMap<>();

    static Quadratures at(int level) {
        return KNOWN.computeIfAbsent(level, key -> {
            IntUnaryOperator nodes = usual -> (int) Math.round(usual * Math.pow(1.5, level - USUAL));
            int steps = nodes.applyAsInt(12);
            int rings = nodes.applyAsInt(24);
            return new Quadratures(
                    nodes.applyAsInt(160),
                    new Lens(true, steps, rings, 2 + level),
                    new Lens(false, steps, rings, 2 + level),
                    new Normalisation(4 + 2 * level, 3 + level),
                    GaussRule.of(4 + level));
        });
    }
}
