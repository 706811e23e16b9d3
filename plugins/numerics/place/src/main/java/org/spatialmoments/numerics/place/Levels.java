package org.spatialmoments.numerics.place;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.GlobalShape;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.equations.Refined;
import org.spatialmoments.numerics.equations.Trajectory;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.statistics.Fourier;

/**
 * Grids for one problem, each finer than the last by about a half. The error on each is in the square of its cells' width, so two
 * solutions are extrapolated to a width of 0, and refinement goes on until that changes little.
 */
final class Levels {
    private static final int[] MULTIPLES = {2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64};
    private static final int FEWEST_CELLS = 8;
    private static final double STEPS_FINER = 20;
    // The stepper keeps a dozen states.
    static final double LONGEST_STATE = 2.5e6;
    // Arithmetic, so that where refinement ends doesn't depend on the machine. It is about a minute's worth.
    private static final double WORK_LIMIT = 6e10;

    final Problem problem;
    final List<List<Reaction>> phases;
    final List<Surface> intensities;
    final Seasons seasons;
    /** The width of the coarsest cells that the kernels would allow. */
    final double scale;

    private final Window region;
    private final int[] coarsest;
    private final Map<Shape, Boolean> smooth = new ConcurrentHashMap<>();

    /** With at most so many cells on the third level. */
    Levels(Problem problem, double resolution, double mostCells) {
        if (Reactions.all(problem).anyMatch(reaction -> reaction.bias().isPresent())) {
            throw new Refusal("equations have no bias where the density depends on place. Simulation has");
        }
        this.problem = problem;
        region = problem.domain().region().orElseThrow();
        phases = Reactions.byPhase(problem);
        intensities = IntStream.range(0, problem.species().size())
                .mapToObj(problem.start()::intensity)
                .toList();
        seasons = new Seasons(problem);
        List<Integer> axes = problem.varyingAxes();
        scale = Reactions.kernels(problem).stream()
                        .mapToDouble(Levels::widestCell)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY)
                / resolution;
        IntToDoubleFunction wanted = axis -> Math.max(FEWEST_CELLS, region.length(axis) / scale) / MULTIPLES[0];
        double finest = axes.stream()
                .mapToDouble(axis -> MULTIPLES[2] * wanted.applyAsDouble(axis))
                .reduce(1, (first, second) -> first * second);
        double coarsening = Math.max(1, Math.pow(finest / mostCells, 1.0 / axes.size()));
        coarsest = IntStream.range(0, problem.dimensions())
                .map(axis ->
                        axes.contains(axis) ? Fourier.quickLength(0.98 * wanted.applyAsDouble(axis) / coarsening) : 0)
                .toArray();
    }

    /** A smooth kernel needs cells of about its standard deviation, and any other narrower ones. */
    private static double widestCell(Shape kernel) {
        return DoubleStream.of(1.5, 1.1)
                .map(factor -> factor * kernel.detail())
                .filter(width -> KernelTable.isSmooth(kernel, width, 1e-6))
                .findFirst()
                .orElse(kernel.detail());
    }

    /** It is decided on the coarsest grid, so that the errors of all levels are of one kind. */
    boolean isSmooth(Shape kernel) {
        double widest = IntStream.range(0, coarsest.length)
                .mapToDouble(axis -> coarsest[axis] > 0 ? region.length(axis) / coarsest[axis] / MULTIPLES[0] : 0)
                .max()
                .orElseThrow();
        return smooth.computeIfAbsent(
                kernel,
                key -> !(key instanceof GlobalShape)
                        && KernelTable.isSmooth(key, Math.max(widest, Math.min(scale, key.detail())), 2e-3));
    }

    /** How many times finer a level is than the first. */
    static double fineness(int level) {
        return (double) MULTIPLES[level] / MULTIPLES[0];
    }

    double cellCount(int level) {
        return Arrays.stream(coarsest)
                .mapToDouble(count -> Math.max(1, count * MULTIPLES[level]))
                .reduce(1, (first, second) -> first * second);
    }

    /** With at most so many halvings of a cell into patches. */
    Grid grid(int level, int halvings) {
        return new Grid(
                region,
                Arrays.stream(coarsest)
                        .map(count -> Math.max(1, count * MULTIPLES[level]))
                        .toArray(),
                Stream.concat(seasons.maps(level), intensities.stream()).toList(),
                halvings);
    }

    Trajectory solve(LocalEquations equations, double tolerance) {
        return Trajectory.of(problem, equations, tolerance / STEPS_FINER);
    }

    /** How far two solutions are apart, in their densities or in what is observed. A cell of a map may be a mere sliver, so on maps the mean counts. */
    double difference(Trajectory better, Trajectory other) {
        return Math.max(
                better.densityDifference(other),
                Arrays.stream(coarsest).filter(count -> count > 0).count() > 1
                        ? better.meanPredictionDifference(other)
                        : better.predictionDifference(other));
    }

    /**
     * Goes on from the solution of the first level, and warns if the tolerance was out of reach.
     *
     * @param aim the error at which to stop, if it can be reached
     */
    Solution refine(
            LocalEquations coarsestEquations,
            Trajectory first,
            IntFunction<LocalEquations> builder,
            double aim,
            double tolerance) {
        Refined<Solved> found = Refined.from(
                new Solved(0, coarsestEquations, first, first),
                soFar -> soFar.error() > aim && !breaksDown(soFar)
                        ? finer(soFar, builder, aim, tolerance)
                        : Optional.empty(),
                this::error);
        Solved finest = found.finest();
        if (breaksDown(found)) {
            return finest.own.solution(List.of(), finest.equations.describe());
        }
        String estimate = Double.isFinite(found.error())
                ? "its numerical error is about " + Refined.percent(Math.max(found.error(), aim / STEPS_FINER))
                        + " or less"
                : "it could not be confirmed on a coarser one";
        return finest.extrapolated.solution(
                found.warnings(tolerance, " on the finest grid within the limits: " + estimate),
                finest.equations.describe() + "; " + estimate);
    }

    /** One level's own solution, and what that and the one before give for a width of 0. */
    private record Solved(int level, LocalEquations equations, Trajectory own, Trajectory extrapolated) {}

    private static boolean breaksDown(Refined<Solved> found) {
        return found.level() > 0
                && found.finest().own.breakdown().isPresent()
                && found.coarser().own.breakdown().isPresent();
    }

    private Optional<Solved> finer(
            Refined<Solved> soFar, IntFunction<LocalEquations> builder, double aim, double tolerance) {
        int level = soFar.level() + 1;
        if (level == MULTIPLES.length
                || (level > 2 && cellCount(level) * problem.species().size() > LONGEST_STATE / 2)) {
            return Optional.empty();
        }
        Trajectory latest = soFar.finest().own;
        LocalEquations equations = builder.apply(level);
        // Once the tolerance is met, the aim is worth only a little more work.
        double mostWork = WORK_LIMIT / (soFar.error() <= tolerance ? 30 : 1);
        if (level > 1 && (equations.length() > LONGEST_STATE || latest.evaluations() * equations.cost() > mostWork)) {
            return Optional.empty();
        }
        double ratio = fineness(level) / fineness(level - 1);
        Trajectory own = solve(equations, aim);
        return Optional.of(new Solved(level, equations, own, own.extrapolated(latest, 1 / (ratio * ratio - 1))));
    }

    private double error(Solved fine, Solved coarse) {
        if (fine.own.breakdown().isPresent() || coarse.own.breakdown().isPresent()) {
            return Double.POSITIVE_INFINITY;
        }
        double step = difference(fine.extrapolated, fine.own);
        return fine.level > 1 ? Math.min(step, difference(fine.extrapolated, coarse.extrapolated)) : step;
    }
}
