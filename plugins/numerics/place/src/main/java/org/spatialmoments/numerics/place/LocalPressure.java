package org.spatialmoments.numerics.place;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spatialmoments.api.PressureClosure;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Surface;
import org.spatialmoments.numerics.equations.PlacedKernel;
import org.spatialmoments.numerics.reactions.Factor;
import org.spatialmoments.numerics.reactions.PressurePart;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.space.RadialSpace;
import org.spatialmoments.numerics.space.Space;
import org.spatialmoments.numerics.triplets.PressureGauge;
import org.spatialmoments.numerics.triplets.TripletClosure;

/**
 * The {@link Pressure} at each node, for closures that follow it. The node is taken for a world that is the same everywhere, with its own
 * rates, the mean densities round it, and its own pair correlations averaged over directions.
 */
final class LocalPressure {
    private static final double TAIL = 1e-4;

    /**
     * What presses: the crowding at one site of a reaction, or else all the contacts that a species suffers.
     *
     * @param reactor that species, or −1
     */
    record Source(Reaction reaction, Optional<Factor.Site> crowding, int reactor) {
        List<?> key() {
            return crowding.isPresent() ? List.of(reaction, crowding.get()) : List.of(reactor);
        }
    }

    private final Band band;
    private final TripletClosure closure;
    private final int dimensions;
    private final int species;
    private final Space space;
    private final Function<Shape, PlacedKernel> placed;
    private final double step;
    private final int knots;
    private final Map<List<?>, List<PressureGauge>> gauges = new HashMap<>();
    // For one state: the readings of each source, and each correlation by node and distance.
    private final Map<List<?>, List<PressureGauge.Reading>> readings = new HashMap<>();
    private final IdentityHashMap<double[][], double[][]> radial = new IdentityHashMap<>();
    private List<Reaction> reactions = List.of();
    private boolean isEven;
    private double time;

    LocalPressure(Problem problem, Band band, TripletClosure closure, double range) {
        this.band = band;
        this.closure = closure;
        dimensions = problem.dimensions();
        species = problem.species().size();
        List<RadialShape> kernels = Reactions.kernels(problem).stream()
                .filter(RadialShape.class::isInstance)
                .map(RadialShape.class::cast)
                .toList();
        space = RadialSpace.of(dimensions, kernels, List.of(), new RadialSpace.Resolution(3, 1, TAIL, range));
        placed = PlacedKernel.sharedOn(space);
        step = Math.max(band.grid.width(band.axis), band.across.count() > 1 ? band.across.distances[1] : 0);
        knots = (int) (range / step) + 2;
    }

    /** Moves on to another state, and perhaps to other reactions or another time. */
    void enter(List<Reaction> now, double at) {
        List<Surface> habitats = now.stream()
                .flatMap(each ->
                        Arrays.stream(Factor.Site.values()).flatMap(site -> each.trigger().habitat(site).stream()))
                .toList();
        if (!now.equals(reactions) || habitats.stream().anyMatch(Surface::variesInTime)) {
            gauges.clear();
        }
        isEven = habitats.stream().noneMatch(each -> each.variesAlong(band.axis));
        reactions = now;
        time = at;
        readings.clear();
        radial.clear();
    }

    List<PressureClosure.Rule> rules(
            Source source, Sites sites, int watcher, int actor, LocalEvents events, LocalTriplets triplets) {
        return readings.computeIfAbsent(source.key(), key -> read(source, sites, events, triplets)).stream()
                .map(reading -> closure.under(reading.with(watcher, actor)))
                .toList();
    }

    private List<PressurePart> parts(Source source, List<Reaction> all, List<Reaction> own) {
        return source.crowding
                .map(site -> own.stream()
                        .flatMap(each -> (site == Factor.Site.SUBJECT
                                        ? each.trigger().neighbours()
                                        : each.trigger().landing())
                                .stream()
                                        .flatMap(dependence ->
                                                PressurePart.ofCrowding(each, dependence.neighbourhood()).stream()))
                        .toList())
                .orElseGet(() -> PressurePart.ofContacts(all, species).get(source.reactor));
    }

    private PressureGauge gauge(Source source, int node) {
        double[] place =
                band.grid.region.cell(band.grid.cells, band.grid.cellOf[node]).centre();
        List<Reaction> here = Reactions.at(reactions, place, time);
        return new PressureGauge(
                space,
                placed,
                dimensions,
                species,
                here,
                parts(source, here, Reactions.at(List.of(source.reaction), place, time)));
    }

    private List<PressureGauge.Reading> read(Source source, Sites sites, LocalEvents events, LocalTriplets triplets) {
        int nodes = band.grid.nodes();
        List<PressureGauge> byNode = gauges.computeIfAbsent(
                source.key(),
                key -> isEven
                        ? Collections.nCopies(nodes, gauge(source, 0))
                        : IntStream.range(0, nodes)
                                .mapToObj(node -> gauge(source, node))
                                .toList());
        double[][] densities = events.species().stream().map(Sites::density).toArray(double[][]::new);
        parts(source, reactions, List.of(source.reaction))
                .forEach(part -> densities[part.species()] = events.mean(part.kernel(), part.species()));
        BiFunction<Sites, Integer, double[][]> byDistance = (from, to) -> radial.computeIfAbsent(
                triplets.correlation(from, to),
                field -> averaged(field, events.species().get(to).density()));
        return IntStream.range(0, nodes)
                .mapToObj(node -> byNode.get(node)
                        .read(
                                Arrays.stream(densities)
                                        .mapToDouble(density -> density[node])
                                        .toArray(),
                                other -> byDistance.apply(sites, other)[node],
                                (from, to) -> byDistance.apply(events.species().get(from), to)[node]))
                .toList();
    }

    /** For each node, a correlation's mean over the others at each distance, as a field of the radial space. */
    private double[][] averaged(double[][] correlation, double[] others) {
        double[][] fields = new double[others.length][space.size()];
        for (int node = 0; node < others.length; node++) {
            double[] sums = new double[knots + 1];
            double[] weights = new double[knots + 1];
            for (int displacement = 0; displacement < correlation.length; displacement++) {
                for (int entry = node * band.width; entry < (node + 1) * band.width; entry++) {
                    double place = band.partners[entry] < 0 ? knots : band.distance(entry, displacement) / step;
                    for (int knot = (int) place; knot <= place + 1 && place < knots - 1; knot++) {
                        double weight = (1 - Math.abs(place - knot))
                                * band.volume(entry, displacement)
                                * others[band.partners[entry]];
                        sums[knot] += weight * (correlation[displacement][entry] - 1);
                        weights[knot] += weight;
                    }
                }
            }
            Arrays.setAll(sums, knot -> weights[knot] > 0 ? sums[knot] / weights[knot] : 0);
            for (int at = 0; at < space.size(); at++) {
                double place = Math.min(knots - 1, space.distance(at) / step);
                int below = (int) place;
                fields[node][at] = 1 + sums[below] + (place - below) * (sums[below + 1] - sums[below]);
            }
        }
        return fields;
    }
}
