package org.spatialmoments.analysis.states;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.Problem;
import org.spatialmoments.numerics.equations.Equations;
import org.spatialmoments.numerics.equations.Level;
import org.spatialmoments.numerics.equations.PairFields;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.space.Space;
import org.spatialmoments.numerics.space.Vectors;

/** What each component of the equations' state stands for: a term of a density, a covariance at one node, or something of a method's own. */
public final class Layout {
    private static final int NONE = -1;

    private final int species;
    private final List<Integer> terms;
    private final Optional<Space> space;
    private final double neighbourhood;
    private final int[] first;
    private final int[] second;
    private final double[] weights;
    private final int[] mirrors;
    private final BitSet outermost = new BitSet();

    public Layout(Problem problem, Equations equations, Level level) {
        species = problem.species().size();
        terms = equations.terms();
        space = level.space();
        neighbourhood = Ball.volume(
                problem.dimensions(), Reactions.ranges(problem).min().orElse(1));
        int length = equations.start().length;
        first = new int[length];
        second = new int[length];
        weights = new double[length];
        mirrors = IntStream.range(0, length).toArray();
        Arrays.fill(first, NONE);
        Arrays.fill(second, NONE);
        terms.forEach(term -> IntStream.range(0, species).forEach(i -> first[term + i] = i));
        space.ifPresent(this::placePairs);
    }

    private void placePairs(Space nodes) {
        double farthest = IntStream.range(0, nodes.size())
                .mapToDouble(nodes::distance)
                .max()
                .orElseThrow();
        int at = species;
        for (int i = 0; i < species; i++) {
            for (int j = i; j < species; j++) {
                for (int node = 0; node < nodes.size(); node++, at++) {
                    first[at] = i;
                    second[at] = j;
                    mirrors[at] = i == j ? at - node + nodes.opposite(node) : at;
                    weights[at] = Math.sqrt(nodes.volume(node) * neighbourhood);
                    outermost.set(at, nodes.distance(node) >= farthest * (1 - 1e-9));
                }
            }
        }
    }

    public int length() {
        return first.length;
    }

    /** Whether any of the species that a component is about is of some kind. */
    public boolean involves(int component, IntPredicate kind) {
        return (first[component] != NONE && kind.test(first[component]))
                || (second[component] != NONE && kind.test(second[component]));
    }

    /** The component that must equal this one: within a species, the covariance at −ξ. */
    public int mirror(int component) {
        return mirrors[component];
    }

    /** Whether it is a covariance at the greatest distance. */
    public boolean isOutermost(int component) {
        return outermost.get(component);
    }

    /**
     * The natural size of a component, for the densities at the head of a state. A covariance is about the rarer species' density
     * over the volume of a neighbourhood, however rare that species is. Its unit has the node's volume in it, so that a sum of
     * squares is an integral over space.
     */
    public double unit(int component, double[] densities) {
        int i = first[component];
        int j = second[component];
        if (j != NONE) {
            return 1 / (1 / densities[i] + 1 / densities[j]) / weights[component];
        }
        return component < species ? densities[i] : i == NONE ? densities[0] : 1 / neighbourhood;
    }

    /** The state in which each individual of species j counts as map[i][j] of each species i: N becomes A N, and U becomes B U Bᵀ. */
    public double[] relabelled(double[] state, double[][] densityMap, double[][] pairMap) {
        double[] result = new double[state.length];
        for (int term : terms) {
            for (int i = 0; i < species; i++) {
                for (int j = 0; j < species; j++) {
                    result[term + i] += densityMap[i][j] * state[term + j];
                }
            }
        }
        space.ifPresent(nodes -> {
            var fields = new PairFields(nodes, species);
            var half = new PairFields(nodes, species);
            fields.read(state, species);
            forEachEntry(
                    pairMap, (i, j, other) -> Vectors.addScaled(pairMap[i][j], fields.of(j, other), half.of(i, other)));
            fields.clear();
            forEachEntry(
                    pairMap, (i, j, other) -> Vectors.addScaled(pairMap[i][j], half.of(other, j), fields.of(other, i)));
            fields.writeBothWays(0.5, result, species);
        });
        return result;
    }

    @FunctionalInterface
    private interface Entry {
        void with(int row, int column, int other);
    }

    private void forEachEntry(double[][] map, Entry entry) {
        for (int i = 0; i < species; i++) {
            for (int j = 0; j < species; j++) {
                for (int other = 0; other < species && map[i][j] != 0; other++) {
                    entry.with(i, j, other);
                }
            }
        }
    }
}
