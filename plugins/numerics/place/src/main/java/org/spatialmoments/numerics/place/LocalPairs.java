package org.spatialmoments.numerics.place;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.Precision;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.equations.Refinement;
import org.spatialmoments.numerics.equations.Trajectory;
import org.spatialmoments.numerics.reactions.Dependence;
import org.spatialmoments.numerics.reactions.Factor;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.space.Discretisation;
import org.spatialmoments.numerics.statistics.EvenPoints;
import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.numerics.statistics.Scatter;
import org.spatialmoments.numerics.triplets.TripletClosure;

/** Solves the pair equations where things vary along one axis. */
final class LocalPairs {
    private static final double SLACK = 5;
    private static final int MOST_WIDENINGS = 6;
    private static final double WIDENING = 1.5;
    private static final int HALVINGS = 2;
    private static final int PROBES = 256;

    private final Problem problem;
    private final TripletClosure closure;
    private final Levels levels;
    private final Window region;
    private final int axis;
    private final double tolerance;
    private final boolean confirms;
    private final double step;
    private final double usualRange;

    LocalPairs(Problem problem, TripletClosure closure, Arguments given) {
        check(problem, closure, given);
        this.problem = problem;
        this.closure = closure;
        levels = new Levels(problem, given.get(Discretisation.RESOLUTION), Double.POSITIVE_INFINITY);
        region = problem.domain().region().orElseThrow();
        axis = problem.varyingAxes().get(0);
        tolerance = SLACK * given.get(Refinement.TOLERANCE);
        confirms = given.get(Refinement.CONFIRM);
        step = Math.min(levels.scale, region.shortestSide());
        double ofStart = problem.start().points().isPresent()
                ? 0
                : problem.start().breaks().stream().reduce(0.0, Math::max) / 2;
        usualRange = Reactions.kernels(problem).stream()
                .mapToDouble(kernel -> 2 * Math.min(kernel.reach(0.02), 4 * kernel.reach(0.5)))
                .reduce(Math.max(step, ofStart), Math::max);
        if (numbers(usualRange) > Levels.LONGEST_STATE) {
            throw new Refusal("pair equations on this space would hold " + Numbers.rounded(numbers(usualRange), 2)
                    + " numbers, over the limit of " + Numbers.brief(Levels.LONGEST_STATE)
                    + ". Shorten the space, or use simulation and the mean field");
        }
    }

    /** Roughly the length of the state on the second level, with pairs out to some range. */
    private double numbers(double range) {
        double perCell = IntStream.range(0, problem.dimensions())
                .mapToDouble(each -> each == axis
                        ? Math.min(2 * levels.cellCount(1), 3 * range / step)
                        : 1 + 1.5 * Math.min(range, region.length(each) / 2) / step)
                .reduce(1, (first, second) -> first * second);
        return problem.species().size() * (problem.species().size() + 1) / 2.0 * levels.cellCount(1) * perCell;
    }

    double seconds() {
        return 0.05
                + 1.5e-6
                        * numbers(usualRange)
                        * problem.species().size()
                        * (1 + problem.end() * Reactions.turnover(problem));
    }

    private LocalEquations equations(int level, double range) {
        Grid grid = levels.grid(level, HALVINGS + (levels.seasons.shift() ? Math.min(level, HALVINGS) : 0));
        // With no edges across, smooth kernels leave an error there that falls faster than any power.
        double power = Reactions.kernels(problem).stream().allMatch(levels::isSmooth) ? 0.4 : 1;
        var band = new Band(grid, axis, range, step / Math.pow(Levels.fineness(level), power));
        return new LocalEquations(levels, grid, Optional.of(band), Optional.of(closure), range);
    }

    /** How far correlations reach is found on the coarsest grid, which is then refined. */
    Solution solve() {
        double range = usualRange;
        LocalEquations equations = equations(0, range);
        Trajectory first = levels.solve(equations, tolerance);
        if (!confirms) {
            return first.solution(List.of(), equations.describe());
        }
        double change = 0;
        for (int widenings = 0;
                widenings < MOST_WIDENINGS
                        && first.breakdown().isEmpty()
                        && (widenings == 0 || numbers(WIDENING * range) <= Levels.LONGEST_STATE);
                widenings++) {
            LocalEquations wider = equations(0, WIDENING * range);
            Trajectory second = wider.length() == equations.length() ? first : levels.solve(wider, tolerance);
            change = levels.difference(second, first);
            if (change <= tolerance / 3 || numbers(WIDENING * range) > Levels.LONGEST_STATE) {
                break;
            }
            range *= WIDENING;
            equations = wider;
            first = second;
        }
        double found = range;
        Solution solution = levels.refine(equations, first, level -> equations(level, found), tolerance, tolerance);
        var warnings = new ArrayList<>(solution.warnings());
        if (change > tolerance && solution.breakdown().isEmpty()) {
            warnings.add("correlations reach further than the " + Numbers.brief(found)
                    + " that fit within the limits, so the tolerance may not be met");
        }
        return new Solution(solution.tables(), solution.breakdown(), warnings, solution.note());
    }

    /** What goes wrong with some closures ahead of a front, where g is as large as the density is small. */
    Optional<String> warning() {
        if (Reactions.influences(problem).isEmpty()
                || (problem.start().points().isEmpty()
                        && levels.intensities.stream().noneMatch(this::leavesGroundEmpty))) {
            return Optional.empty();
        }
        if (closure.fixedTerms().orElse(List.of()).stream().anyMatch(term -> term.ij() + term.ik() + term.jk() > 2)) {
            return Optional.of(
                    "the start leaves ground empty, and there this closure gives ever more triplets to each individual, so expect it to break down");
        }
        return Optional.of(
                        "the start leaves ground empty, and this closure was made for patterns that fill the space. On a front it may break down after some generations, and is wrong just before. Compare it with another")
                .filter(any -> closure.followsPressure());
    }

    private boolean leavesGroundEmpty(Surface intensity) {
        double[] place = new double[problem.dimensions()];
        DoubleSummaryStatistics seen = IntStream.range(0, PROBES)
                .mapToDouble(point -> {
                    EvenPoints.place(region, point, PROBES, place);
                    return intensity.at(place, 0);
                })
                .summaryStatistics();
        return intensity.variesAlong(axis) && seen.getMin() <= 1e-6 * seen.getMax();
    }

    private static void check(Problem problem, TripletClosure closure, Arguments given) {
        String others = ". Simulation and the mean field have no such limit";
        if (given.find(Discretisation.GRID).isPresent()) {
            throw new Refusal(
                    Discretisation.GRID.name(),
                    "where the density depends on place the grid follows the space. To make it finer, give a resolution");
        }
        if (closure.fixedTerms().isEmpty() && !closure.followsPressure() && problem.dimensions() > 1) {
            throw new Refusal("where the density depends on place, " + closure.name()
                    + " works only on a line, since it isn't a sum of products of powers of the pair correlations"
                    + others);
        }
        for (Trigger trigger : Reactions.all(problem).map(Reaction::trigger).toList()) {
            Window region = problem.domain().region().orElseThrow();
            boolean isCut = trigger.landing().isPresent()
                    && trigger.habitat(Factor.Site.ARRIVAL)
                            .filter(habitat -> new Scatter(region, habitat, 0, problem.end()).bound() > 1 + 1e-3)
                            .isPresent();
            if (isCut
                    || !Stream.concat(trigger.neighbours().stream(), trigger.landing().stream())
                            .allMatch(Dependence::isLinear)) {
                throw new Refusal(
                        "where the density depends on place, closures need responses that are linear, and chances of landing among neighbours that never pass 1"
                                + others);
            }
        }
        int along = problem.varyingAxes().get(0);
        for (Shape kernel : Reactions.kernels(problem)) {
            if (!(kernel instanceof RadialShape) && (closure.followsPressure() || !isEvenAcross(kernel, along))) {
                throw new Refusal("where the density depends on place, " + closure.name() + " needs kernels "
                        + (closure.followsPressure()
                                ? "that are the same in all directions"
                                : "with no drift or slant across the axis along which it varies")
                        + others);
            }
        }
    }

    private static boolean isEvenAcross(Shape kernel, int along) {
        var random = new RandomStream(0, 0);
        double[] displacement = new double[kernel.dimensions()];
        for (int trial = 0; trial < 100; trial++) {
            kernel.sample(random, displacement);
            double density = kernel.density(displacement);
            displacement[trial % displacement.length] *= trial % displacement.length == along ? 1 : -1;
            if (!Precision.equalsWithRelativeTolerance(density, kernel.density(displacement), 1e-6)) {
                return false;
            }
        }
        return true;
    }
}
