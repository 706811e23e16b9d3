package org.spatialmoments.numerics.space;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.numerics.reactions.Reactions;

/** Ever finer spaces for one problem, chosen from its kernels in whatever units they have. */
public final class Discretisation {
    /** The most cells of a grid, summed over pairs of species. */
    private static final int MOST_CELLS = 1 << 22;

    private static final Parameter<Double> SIDE = Parameter.positive(
                    "side", "the grid's side; chosen from the kernels if left out")
            .optional();
    private static final Parameter<Long> CELLS = Parameter.whole(
                    "cells", "cells along each axis; chosen from the kernels if left out", 4, MOST_CELLS)
            .optional();

    /** Asks for the grid instead of the radial mesh. */
    public static final Parameter<Arguments> GRID = Parameter.group(
                    "grid",
                    "solve on a periodic grid, as kernels with a direction do anyway; {} lets it choose",
                    SIDE,
                    CELLS)
            .optional();

    /** Multiplies the resolution. */
    public static final Parameter<Double> RESOLUTION = Parameter.of(
                    "resolution", "multiplies the resolution that would be chosen", new ValueType.Real(1, true))
            .orElse(1.0);

    private static final int RADIAL_LEVELS = 7;
    private static final int GRID_LEVELS = 7;

    private final Problem problem;
    private final List<Shape> kernels;
    private final Optional<Arguments> grid;
    private final double resolution;
    private final double tolerance;
    private final double generations;

    public Discretisation(Problem problem, Arguments given, double tolerance) {
        this.problem = problem;
        this.tolerance = tolerance;
        this.kernels = Reactions.kernels(problem);
        this.resolution = given.get(RESOLUTION);
        boolean isotropic = kernels.stream().allMatch(RadialShape.class::isInstance);
        this.grid = given.find(GRID).or(() -> isotropic ? Optional.empty() : Optional.of(Arguments.none()));
        // Correlations spread as a random walk does. Contact alone can drive about 16 doublings.
        this.generations = 16 + problem.end() * Reactions.turnover(problem);
        if (resolution > 16) {
            throw new Refusal(RESOLUTION.name(), "the limit is 16");
        }
        if (isGrid() && !fits(0)) {
            throw new Refusal(
                    GRID.name(),
                    "a grid of " + cells(0) + " cells a side in " + problem.dimensions()
                            + " dimensions is over the limit of " + MOST_CELLS
                            + " cells, summed over pairs of species. Give a coarser one, as grid: {side: ..., cells: ...}");
        }
    }

    public boolean isGrid() {
        return grid.isPresent();
    }

    /** Whether the user has fixed the space, so that there is nothing to refine. */
    public boolean isFixed() {
        return grid.flatMap(given -> given.find(CELLS)).isPresent();
    }

    /** The distance between the points of the coarsest grid. */
    public double spacing() {
        return side(0) / cells(0);
    }

    /** The cells of the coarsest grid; 0 for a radial mesh. */
    public double gridCells() {
        return isGrid() ? Math.pow(cells(0), problem.dimensions()) : 0;
    }

    /** How many levels there are. */
    public int levels() {
        if (!isGrid()) {
            return RADIAL_LEVELS;
        }
        return isFixed()
                ? 1
                : (int) IntStream.range(0, GRID_LEVELS).takeWhile(this::fits).count();
    }

    /** The triplets that a formula is asked about at each step on the coarsest grid; next to none on a radial mesh. */
    public double gridTriplets() {
        if (!isGrid()) {
            return 0;
        }
        double all = gridCells();
        double reach = kernels.stream()
                .mapToDouble(kernel -> kernel.reach(GridKernels.TAIL))
                .reduce(0, Math::max);
        return all * all * Math.min(1, Ball.volume(problem.dimensions(), reach / side(0)));
    }

    public Space at(int level) {
        if (isGrid()) {
            return new GridSpace(new Lattice(problem.dimensions(), side(level), cells(level)), kernels);
        }
        // The order rises first, since that converges fastest; then the panels narrow.
        int order = Math.min(3 + level, 6);
        double fineness = resolution * Math.pow(1.5, level + 3.0 - order);
        double extent = core() * (4 + 2 * Math.sqrt(generations)) * (1 + level / 4.0);
        // Halving the panel at a pole makes the equations twice as stiff, so it starts wide.
        double poleTip = Math.scalb(1 / resolution, -5 - level);
        double tail = tolerance / 100 / (1 + level * level);
        return RadialSpace.of(
                problem.dimensions(),
                kernels.stream().map(RadialShape.class::cast).toList(),
                problem.start().breaks(),
                new RadialSpace.Resolution(order, fineness, poleTip, tail, extent));
    }

    /** The distance that holds most of the widest kernel, and of the starting structure. */
    private double core() {
        double widest =
                kernels.stream().mapToDouble(kernel -> kernel.reach(0.1)).reduce(0, Math::max);
        double core = Math.max(widest, problem.start().breaks().stream().reduce(0.0, Math::max) / 2);
        return core > 0 ? core : 1;
    }

    private double side(int level) {
        double cores = (5 + Math.sqrt(Math.min(generations, 100))) * (problem.dimensions() == 3 ? 0.55 : 1);
        return grid.orElseThrow().find(SIDE).orElse(core() * cores * Math.pow(1.15, isFixed() ? 0 : level));
    }

    private int cells(int level) {
        if (isFixed()) {
            return grid.orElseThrow().get(CELLS).intValue();
        }
        double detail = kernels.stream().mapToDouble(Shape::detail).min().orElse(core());
        detail = Math.min(detail, problem.start().breaks().stream().findFirst().orElse(detail));
        int cells = (int)
                Math.min(MOST_CELLS, Math.max(8, side(level) / detail * 1.3 * resolution * Math.pow(1.35, level)));
        while (!transformsQuickly(cells)) {
            cells++;
        }
        return cells;
    }

    private boolean fits(int level) {
        return Math.pow(cells(level), problem.dimensions())
                        * Math.pow(problem.species().size(), 2)
                <= MOST_CELLS;
    }

    private static boolean transformsQuickly(int cells) {
        int rest = cells;
        for (int factor : new int[] {2, 3, 5}) {
            while (rest % factor == 0) {
                rest /= factor;
            }
        }
        return rest == 1;
    }
}
