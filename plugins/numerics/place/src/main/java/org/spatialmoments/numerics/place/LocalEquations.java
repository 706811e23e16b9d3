package org.spatialmoments.numerics.place;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Term;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.equations.Equations;
import org.spatialmoments.numerics.reactions.Factor;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.triplets.TripletClosure;

/**
 * The mean field on a grid, or with a band and a closure, the pair equations. The state is each species' densities at the nodes, and
 * then the covariances of each species with itself and with those after it.
 */
final class LocalEquations implements Equations {
    // Under this share of its peak a species is absent. It slows a front by a part in 3,000 (Brunet and Derrida 1997).
    private static final double ABSENT = 1e-80;
    // Errors are judged against no less than these shares of the peaks.
    private static final double FLOOR = 1e-3;
    private static final double PAIR_FLOOR = 1e-2;
    private static final double SEED = 1e-9;
    // So far below 0, beside the peak, a coarse grid may take a moment without a true breakdown.
    private static final double UNDERSHOOT = 1e-2;

    final Grid grid;
    final Optional<Band> band;

    private final Problem problem;
    private final Levels levels;
    private final int species;
    private final int nodes;
    private final Optional<TripletClosure> closure;
    private final Optional<List<Term>> terms;
    private final Optional<LocalPressure> pressure;
    private final Map<List<?>, Reach> reaches = new HashMap<>();
    private final Map<Surface, double[]> habitats = new HashMap<>();
    private List<Reaction> reactions = List.of();
    private double time;

    /** The mean field. */
    LocalEquations(Levels levels, Grid grid) {
        this(levels, grid, Optional.empty(), Optional.empty(), 0);
    }

    LocalEquations(Levels levels, Grid grid, Optional<Band> band, Optional<TripletClosure> closure, double range) {
        this.levels = levels;
        this.grid = grid;
        this.band = band;
        this.closure = closure;
        problem = levels.problem;
        species = problem.species().size();
        nodes = grid.nodes();
        terms = closure.flatMap(TripletClosure::fixedTerms);
        pressure = closure.filter(TripletClosure::followsPressure)
                .map(each -> new LocalPressure(problem, band.orElseThrow(), each, range));
    }

    Reach reach(Shape kernel, boolean moves) {
        return reaches.computeIfAbsent(
                List.of(kernel, moves), key -> new Reach(grid, band, kernel, moves, levels.isSmooth(kernel)));
    }

    /** A trigger's habitat at the nodes, now. */
    double[] habitat(Trigger trigger, Factor.Site site) {
        return habitats.computeIfAbsent(
                trigger.habitat(site).orElse(Surface.ONE), surface -> levels.seasons.values(grid, surface, time));
    }

    LocalPressure pressure() {
        return pressure.orElseThrow();
    }

    /** The length of the state. */
    long length() {
        return (long) species * nodes
                + (long) species * (species + 1) / 2 * band.map(Band::size).orElse(0);
    }

    /** Where the covariances of two species begin, the first of which isn't the later. */
    private int offset(int first, int second) {
        return species * nodes
                + (first * species - first * (first + 1) / 2 + second)
                        * band.orElseThrow().size();
    }

    @Override
    public double[] start() {
        var start = new LocalStart(problem, grid, levels.intensities);
        double[] state = new double[(int) length()];
        List<double[]> densities =
                IntStream.range(0, species).mapToObj(start::density).toList();
        for (int i = 0; i < species; i++) {
            System.arraycopy(densities.get(i), 0, state, i * nodes, nodes);
            for (int j = i; j < species && band.isPresent(); j++) {
                write(start.covariance(band.get(), i, j, densities.get(i), densities.get(j)), state, offset(i, j));
            }
        }
        return state;
    }

    private static void write(double[][] field, double[] state, int offset) {
        for (int displacement = 0; displacement < field.length; displacement++) {
            System.arraycopy(field[displacement], 0, state, offset + displacement * field[0].length, field[0].length);
        }
    }

    @Override
    public void enter(int phase, double now) {
        reactions = levels.phases.get(phase);
        time = now;
        habitats.keySet().removeIf(Surface::variesInTime);
    }

    /** A density that falls through 0 while its pairs remain is a breakdown, which mustn't be hidden. */
    private boolean hasPairs(double[] state, int index, int node, double least) {
        return band.isPresent()
                && largest(state, offset(index, index) + node * band.get().width, band.get().width) > least;
    }

    /** Each species, with nothing at the nodes from which it is absent. */
    private List<Sites> read(double[] state) {
        double[][] densities = new double[species][nodes];
        double[][] present = new double[species][nodes];
        for (int i = 0; i < species; i++) {
            double leastPairs = band.isEmpty()
                    ? 0
                    : FLOOR * largest(state, offset(i, i), band.get().size());
            double least = Math.max(1e-140, ABSENT * largest(state, i * nodes, nodes));
            for (int node = 0; node < nodes; node++) {
                present[i][node] = state[i * nodes + node] <= least && !hasPairs(state, i, node, leastPairs) ? 0 : 1;
                densities[i][node] = present[i][node] * state[i * nodes + node];
            }
        }
        double[][][][] covariances = new double[species][band.isPresent() ? species : 0][][];
        for (int i = 0; i < species && band.isPresent(); i++) {
            for (int j = i; j < species; j++) {
                double[] mask = band.get().outer(present[i], present[j]);
                double[][] field = new double[band.get().across.count()][];
                for (int displacement = 0; displacement < field.length; displacement++) {
                    int from = offset(i, j) + displacement * mask.length;
                    field[displacement] =
                            MathArrays.ebeMultiply(mask, Arrays.copyOfRange(state, from, from + mask.length));
                }
                covariances[j][i] = i == j ? field : band.get().reversed(field);
                covariances[i][j] = field;
            }
        }
        return IntStream.range(0, species)
                .mapToObj(i -> new Sites(densities[i], List.of(covariances[i])))
                .toList();
    }

    @Override
    public void rates(double[] state, double[] rates) {
        List<Sites> all = read(state);
        pressure.ifPresent(each -> each.enter(reactions, time));
        var events = new LocalEvents(
                this, all, closure.map(each -> new LocalTriplets(band.orElseThrow(), each, terms, all)));
        reactions.forEach(events::add);
        for (int i = 0; i < species; i++) {
            System.arraycopy(events.changes.get(i).density(), 0, rates, i * nodes, nodes);
            for (int j = i; j < species && band.isPresent(); j++) {
                double[][] sum =
                        band.get().reversed(events.changes.get(j).covariances().get(i));
                Sites.add(1, events.changes.get(i).covariances().get(j), sum);
                write(sum, rates, offset(i, j));
            }
        }
    }

    private static double largest(double[] state, int from, int count) {
        double largest = 0;
        for (int at = from; at < from + count; at++) {
            largest = Math.abs(state[at]) > largest ? Math.abs(state[at]) : largest;
        }
        return largest;
    }

    /** Each species' peak. One that starts at 0 is judged beside the commonest. */
    private double[] peaks(double[] state) {
        double seed = SEED * largest(state, 0, species * nodes);
        return IntStream.range(0, species)
                .mapToDouble(
                        i -> largest(state, i * nodes, nodes) + (problem.start().density(i) == 0 ? seed : 0))
                .toArray();
    }

    /** The stepper takes a root mean square, so the densities are made to count as much as all the rest. */
    @Override
    public void sizes(double[] state, double[] sizes) {
        double[] peaks = peaks(state);
        double weight = Math.sqrt((double) species * nodes / state.length);
        for (int i = 0; i < species; i++) {
            setSizes(state, i * nodes, nodes, FLOOR * peaks[i], weight, sizes);
            for (int j = i; j < species && band.isPresent(); j++) {
                int size = band.get().size();
                setSizes(
                        state,
                        offset(i, j),
                        size,
                        PAIR_FLOOR * (peaks[i] * peaks[j] + largest(state, offset(i, j), size)),
                        1,
                        sizes);
            }
        }
    }

    /** Nor may empty ground dilute the errors of the rest. */
    private static void setSizes(double[] state, int from, int count, double floor, double weight, double[] sizes) {
        int occupied = 1;
        for (int at = from; at < from + count; at++) {
            occupied += Math.abs(state[at]) > floor / 10 ? 1 : 0;
        }
        double factor = weight * Math.sqrt((double) occupied / count);
        for (int at = from; at < from + count; at++) {
            sizes[at] = factor * (Math.abs(state[at]) + floor);
        }
    }

    @Override
    public double density(double[] state, int index) {
        return grid.mean(state, index * nodes);
    }

    @Override
    public Moments moments(double[] state) {
        return new Moments() {
            @Override
            public int dimensions() {
                return problem.dimensions();
            }

            @Override
            public double density(int index) {
                return LocalEquations.this.density(state, index);
            }

            @Override
            public double densityWithin(int index, Window box) {
                return grid.meanWithin(state, index * nodes, box);
            }

            @Override
            public double covariance(int from, int to, double distance) {
                return Double.NaN;
            }
        };
    }

    @Override
    public Optional<String> objection(double[] state) {
        double[] peaks = peaks(state);
        for (int i = 0; i < species; i++) {
            String name = problem.species().get(i).name();
            for (int node = 0; node < nodes; node++) {
                double density = state[i * nodes + node];
                if (!(density >= -UNDERSHOOT * peaks[i] && density < 1e80)) {
                    return Optional.of("the density of " + name
                            + (density < 0
                                    ? " turned negative at " + place(node)
                                    : density > 0 ? " grows without bound" : " has no number"));
                }
            }
            for (int j = i; j < species && band.isPresent(); j++) {
                int size = band.get().size();
                double least = -UNDERSHOOT * (peaks[i] * peaks[j] + largest(state, offset(i, j), size));
                double[] products = band.get()
                        .outer(
                                Arrays.copyOfRange(state, i * nodes, (i + 1) * nodes),
                                Arrays.copyOfRange(state, j * nodes, (j + 1) * nodes));
                for (int at = 0, from = offset(i, j); at < size; at++) {
                    if (products[at % products.length] + state[from + at] < least) {
                        return Optional.of("the pair density of " + name
                                + (i == j ? "" : " and " + problem.species().get(j)) + " turned negative at "
                                + place(at % products.length / band.get().width));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private String place(int node) {
        double[] centre = grid.region.cell(grid.cells, grid.cellOf[node]).centre();
        return IntStream.range(0, centre.length)
                .filter(axis -> grid.cells[axis] > 1)
                .mapToObj(axis -> Window.AXES.get(axis) + " = " + Numbers.rounded(centre[axis], 7))
                .collect(Collectors.joining(", "));
    }

    /** The arithmetic of one evaluation, roughly. */
    double cost() {
        double each = band.map(on -> (double) species
                        * on.size()
                        * (on.width + 3.0 * on.across.count())
                        * (terms.isPresent() || pressure.isPresent() ? 1 : 20))
                .orElse(0.0);
        return levels.phases.stream().mapToInt(List::size).max().orElseThrow()
                * (each + 20.0 * nodes + 400.0 * grid.cellCount());
    }

    String describe() {
        String counts = Arrays.stream(grid.cells)
                .filter(count -> count > 1)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" by "));
        return "a grid of " + counts + " cells"
                + band.map(on -> ", with pairs out to " + on.width / 2 + " nodes")
                        .orElse("");
    }
}
