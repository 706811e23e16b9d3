package org.spatialmoments.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.Estimator;
import org.spatialmoments.api.GlobalShape;
import org.spatialmoments.api.Legend;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.numerics.equations.PairFields;
import org.spatialmoments.numerics.equations.PlacedKernel;
import org.spatialmoments.numerics.reactions.Neighbourhood;
import org.spatialmoments.numerics.reactions.PressurePart;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.space.RadialSpace;
import org.spatialmoments.numerics.space.Space;
import org.spatialmoments.numerics.statistics.Bins;
import org.spatialmoments.numerics.statistics.Neighbours;
import org.spatialmoments.numerics.statistics.RingMoments;
import org.spatialmoments.numerics.triplets.TripletClosure;
import org.spatialmoments.numerics.triplets.TripletIntegral;

/**
 * The term that a closure stands in for, ∫ w(ξ') T(ξ, ξ') dξ', measured in simulation, beside what closures make of the
 * measured pairs. Any gap is then the closure's own, and not that of the dynamics.
 */
@About(name = "triplet", summary = "the triplet term from simulation, beside each closure's guess from the same pairs")
public final class TripletTerm implements Estimator {
    private static final Parameter<Map<String, Closure>> CLOSURES = Parameter.of(
                    "closures",
                    "closures to set beside the measurement: a list, or label: closure",
                    new ValueType.Named<>(new ValueType.ClosurePlugin()))
            .optional()
            .late();
    private static final Schema SCHEMA = Schema.named("triplet")
            .titled("The triplet term")
            .label("reactor")
            .label("watcher")
            .label("actor")
            .series("source")
            .coordinate("contact")
            .coordinate("time")
            .coordinate("r")
            .value("term")
            .error("se");
    private static final String MEASURED = "measured";
    private static final int PAIR_RINGS = 64;
    private static final double TAIL = 1e-4;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CLOSURES, Survey.TIMES, Survey.DISTANCES, Survey.BANDWIDTH);
    }

    @Override
    public List<Legend> legends() {
        return List.of(Legend.of(
                        SCHEMA.name(),
                        "The term that a closure stands in for, measured in simulation, beside each closure's guess from the"
                                + " simulated pairs. A title names the species that reacts, watches and acts.")
                .saying("term", "triplet term ∫ w T (per {space}, cubed)"));
    }

    @Override
    public Set<Need> offers(Arguments given) {
        return Need.usualAnd(Need.BOX);
    }

    @Override
    public List<Measurement> observe(Arguments given, Problem problem) {
        var closures = new LinkedHashMap<String, TripletClosure>();
        given.find(CLOSURES)
                .orElse(Map.of())
                .forEach((label, closure) -> closures.put(
                        label,
                        TripletClosure.of(closure)
                                .orElseThrow(() -> new Refusal(CLOSURES.name(), label + " gives no triplet density"))));
        closures.values().forEach(closure -> closure.check(problem.species().size(), problem.dimensions()));
        Rings rings = Survey.rings(given, problem);
        var measurements = new ArrayList<Measurement>();
        for (double time : Survey.times(given, problem)) {
            Problem.Phase phase = problem.phases().stream()
                    .filter(each -> each.from() <= time)
                    .reduce((earlier, later) -> later)
                    .orElseThrow();
            int number = 0;
            List<Reaction> reactions = Reactions.of(phase.dynamics());
            List<List<PressurePart>> contacts =
                    PressurePart.ofContacts(reactions, problem.species().size());
            for (Reaction reaction : reactions) {
                for (Trigger contact : reaction.influences()
                        .filter(each -> !(each.kernel() instanceof GlobalShape))
                        .toList()) {
                    if (!(contact.kernel() instanceof RadialShape kernel)) {
                        throw new Refusal(
                                "the triplet term needs kernels of contact and crowding that are the same in all directions");
                    }
                    List<PressurePart> pressing = reaction.isCrowded()
                            ? PressurePart.ofCrowding(reaction, crowdingOf(reaction, contact))
                            : contacts.get(contact.species(Role.SUBJECT));
                    measurements.add(new OfContact(
                            problem.species(), contact, reactions, pressing, ++number, kernel, closures, rings, time));
                }
            }
        }
        if (measurements.isEmpty()) {
            throw new Refusal("the model has no contact or crowding of finite range, and so no triplet term");
        }
        return measurements;
    }

    private static Neighbourhood crowdingOf(Reaction reaction, Trigger influence) {
        var part = new Neighbourhood.Part(influence.species(Role.ACTOR), influence.rate(), influence.kernel());
        return reaction.neighbourhoods().stream()
                .filter(crowding -> crowding.parts().contains(part))
                .findFirst()
                .orElseThrow();
    }

    private record OfContact(
            List<Species> species,
            Trigger contact,
            List<Reaction> reactions,
            List<PressurePart> pressing,
            int number,
            RadialShape kernel,
            Map<String, TripletClosure> closures,
            Rings rings,
            double time)
            implements Measurement {
        private int subject() {
            return contact.species(Role.SUBJECT);
        }

        private int actor() {
            return contact.species(Role.ACTOR);
        }

        @Override
        public Schema schema() {
            return SCHEMA;
        }

        @Override
        public List<Table.Row> keys() {
            var keys = new ArrayList<Table.Row>();
            for (String source : Stream.concat(Stream.of(MEASURED), closures.keySet().stream())
                    .toList()) {
                for (Species watcher : species) {
                    String reactor = species.get(subject()).name();
                    List<String> labels = List.of(
                            reactor, watcher.name(), species.get(actor()).name(), source);
                    for (double distance : rings.distances()) {
                        keys.add(Table.Row.of(labels, number, time, distance));
                    }
                }
            }
            return keys;
        }

        private double[] pairRadii() {
            double reach = rings.distances()[rings.size() - 1] + kernel.reach(0.01);
            return IntStream.rangeClosed(1, PAIR_RINGS)
                    .mapToDouble(ring -> reach * ring / PAIR_RINGS)
                    .toArray();
        }

        @Override
        public double[] measure(PointPattern pattern, PointPattern later) {
            double[] reactors = pattern.coordinates().get(subject());
            var actors = new Neighbours(pattern.window(), pattern.coordinates().get(actor()), kernel.reach(TAIL));
            double[] pressure = new double[pattern.count(subject())];
            for (int point = 0; point < pressure.length; point++) {
                for (int hit = actors.around(reactors, point) - 1; hit >= 0; hit--) {
                    if (actor() != subject() || actors.point(hit) != point) {
                        pressure[point] += kernel.density(Math.sqrt(actors.squaredDistance(hit)));
                    }
                }
            }
            DoubleStream terms = IntStream.range(0, species.size())
                    .mapToObj(watcher -> watched(pattern, pressure, watcher))
                    .flatMapToDouble(Arrays::stream);
            return DoubleStream.concat(terms, Arrays.stream(RingMoments.measure(pattern, pairRadii())))
                    .toArray();
        }

        /** Sums, over pairs of reactor and watcher, the pressure on the reactor from all actors but the watcher. */
        private double[] watched(PointPattern pattern, double[] pressure, int watcher) {
            double[] bounds = rings.bounds();
            double reach = kernel.reach(TAIL);
            var bins = new Bins(bounds);
            var watchers =
                    new Neighbours(pattern.window(), pattern.coordinates().get(watcher), bounds[bounds.length - 1]);
            double[] within = new double[bounds.length + 1];
            for (int point = 0; point < pressure.length; point++) {
                for (int hit = watchers.around(pattern.coordinates().get(subject()), point) - 1; hit >= 0; hit--) {
                    double distance = Math.sqrt(watchers.squaredDistance(hit));
                    if (watcher != subject() || watchers.point(hit) != point) {
                        within[bins.firstAtLeast(distance)] += pressure[point]
                                - (watcher == actor() && distance <= reach ? kernel.density(distance) : 0);
                    }
                }
            }
            for (int i = 1; i < within.length; i++) {
                within[i] += within[i - 1];
            }
            return rings.densities(pattern.window(), within);
        }

        @Override
        public double[] estimate(double[] means) {
            int measured = species.size() * rings.size();
            double[] ofPairs = Arrays.copyOfRange(means, measured, means.length);
            var pairs = new RingMoments(kernel.dimensions(), species.size(), pairRadii(), ofPairs);
            List<RadialShape> kernels = reactions.stream()
                    .flatMap(Reaction::kernels)
                    .filter(RadialShape.class::isInstance)
                    .map(RadialShape.class::cast)
                    .distinct()
                    .toList();
            var resolution = new RadialSpace.Resolution(3, 1, TAIL, pairs.radii()[PAIR_RINGS - 1]);
            Space space = RadialSpace.of(kernel.dimensions(), kernels, List.of(), resolution);
            List<Double> breaks = Arrays.stream(pairs.radii()).boxed().toList();
            PairFields covariances = PairFields.of(space, species.size(), pairs, breaks);
            PlacedKernel placed = PlacedKernel.sharedOn(space).apply(kernel);
            var integral = new TripletIntegral(space, kernel.dimensions(), species.size());
            integral.enter(reactions);
            DoubleStream.Builder values = DoubleStream.builder();
            Arrays.stream(means, 0, measured).forEach(values);
            for (TripletClosure closure : closures.values()) {
                integral.see(pairs.values(), covariances, closure.fitted(pairs));
                integral.centreOn(subject(), pressing);
                for (int watcher = 0; watcher < species.size(); watcher++) {
                    double[] term = integral.of(watcher, actor(), kernel, placed);
                    Arrays.stream(rings.distances()).forEach(distance -> values.add(space.valueAt(term, distance)));
                }
            }
            return values.build().toArray();
        }
    }
}
