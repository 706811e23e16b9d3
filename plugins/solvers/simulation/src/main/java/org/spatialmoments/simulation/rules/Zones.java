package org.spatialmoments.simulation.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.reactions.Factor;
import org.spatialmoments.numerics.reactions.Neighbourhood;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.statistics.Scatter;
import org.spatialmoments.numerics.statistics.Tiles;

/**
 * Bounds of the habitats between two times, against which steps are thinned. Where a species' rates differ much from place to
 * place, one bound would waste most steps. Its range is then cut into a few zones, and the simulator takes those in each zone for
 * a species of their own, with its own bounds. The first zone keeps the species' number, and the others are numbered after all species.
 */
public final class Zones {
    // The busiest place in a zone may have so many times the steps of the quietest.
    private static final double SPREAD = 6;
    private static final int MOST = 4;
    // A span of time is halved, at most so often, if that leaves under this share of its steps.
    private static final int HALVINGS = 5;
    private static final double WORTH_HALVING = 0.7;

    /** A habitat as a share of its bound in one zone. */
    private record Share(Surface habitat, double bound) implements Surface {
        @Override
        public double at(double[] place, double time) {
            return Tiles.checked(habitat, place, time, bound) / bound;
        }
    }

    private final List<Reaction> declared;
    private final Window window;
    private final double from;
    private final double to;
    private final double turnover;
    private final Tiles tiles;
    private final Map<Surface, double[]> bounds = new HashMap<>();
    private final Map<Integer, List<Trigger>> bySubject;
    // For each species, its number in each tile; nothing if it has one zone.
    private final int[][] byTile;
    private final List<Integer> speciesOf = new ArrayList<>();
    private final IdentityHashMap<Reaction, Scatter> origins = new IdentityHashMap<>();

    private Zones(List<Reaction> reactions, int species, Window window, double from, double to) {
        declared = reactions;
        this.window = window;
        this.from = from;
        this.to = to;
        turnover = Math.max(Reactions.turnover(reactions), Double.MIN_NORMAL);
        tiles = new Tiles(window, habitats(Factor.Site.SUBJECT).toList());
        bySubject = reactions.stream()
                .map(Reaction::trigger)
                .filter(each -> !each.roles().isEmpty())
                .collect(Collectors.groupingBy(each -> each.species(Role.SUBJECT)));
        IntStream.range(0, species).forEach(speciesOf::add);
        byTile = IntStream.range(0, species).mapToObj(this::divide).toArray(int[][]::new);
    }

    /** The zones for each of some spans that make up a time. There are several only where the habitats change much. */
    public static List<Zones> over(List<Reaction> reactions, int species, Window window, double from, double to) {
        return new Zones(reactions, species, window, from, to).halved(HALVINGS).toList();
    }

    private Stream<Zones> halved(int times) {
        if (times == 0 || habitats(Factor.Site.SUBJECT).noneMatch(Surface::variesInTime)) {
            return Stream.of(this);
        }
        var first = new Zones(declared, byTile.length, window, from, (from + to) / 2);
        var second = new Zones(declared, byTile.length, window, (from + to) / 2, to);
        return (first.meanLoad() + second.meanLoad()) / 2 < WORTH_HALVING * meanLoad()
                ? Stream.concat(first.halved(times - 1), second.halved(times - 1))
                : Stream.of(this);
    }

    private Stream<Surface> habitats(Factor.Site site) {
        return declared.stream()
                .flatMap(each -> each.trigger().habitat(site).stream())
                .distinct();
    }

    private double[] bounds(Surface habitat) {
        return bounds.computeIfAbsent(habitat, key -> tiles.bounds(key, from, to));
    }

    /** Roughly the steps of one individual in each tile. Its contacts together are taken to cost as much as all else. */
    private double[] loads(int species) {
        List<Trigger> own = bySubject.getOrDefault(species, List.of());
        double contacts =
                own.stream().filter(Trigger::isPair).mapToDouble(Trigger::rate).sum();
        var paces = new LinkedHashMap<>(Map.of(Surface.ONE, turnover / 2));
        own.forEach(trigger -> paces.merge(
                trigger.habitat(Factor.Site.SUBJECT).orElse(Surface.ONE),
                trigger.isPair() ? turnover * trigger.rate() / contacts : trigger.rate(),
                Double::sum));
        double[] loads = new double[paces.size() > 1 ? tiles.count() : 1];
        paces.forEach((habitat, pace) -> {
            double[] highs = habitat.equals(Surface.ONE) ? new double[0] : bounds(habitat);
            Arrays.setAll(loads, tile -> loads[tile] + pace * (highs.length > 0 ? highs[tile] : 1));
        });
        return loads;
    }

    private double meanLoad() {
        return IntStream.range(0, byTile.length)
                .mapToDouble(species -> Arrays.stream(loads(species)).average().orElseThrow())
                .sum();
    }

    private int[] divide(int species) {
        double[] loads = loads(species);
        DoubleSummaryStatistics all = Arrays.stream(loads).summaryStatistics();
        double step = Math.max(Math.log(SPREAD), Math.log(all.getMax() / all.getMin()) / (MOST - 0.01));
        var numbers = new HashMap<>(Map.of(0, species));
        int[] zones = Arrays.stream(loads)
                .mapToInt(load -> numbers.computeIfAbsent((int) (Math.log(load / all.getMin()) / step), zone -> {
                    speciesOf.add(species);
                    return speciesOf.size() - 1;
                }))
                .toArray();
        return numbers.size() > 1 ? zones : new int[0];
    }

    /** The time at which they begin to hold. */
    public double from() {
        return from;
    }

    public double to() {
        return to;
    }

    public Window window() {
        return window;
    }

    /** The reactions among the model's own species. */
    public List<Reaction> declared() {
        return declared;
    }

    public boolean followTime() {
        return Arrays.stream(Factor.Site.values()).flatMap(this::habitats).anyMatch(Surface::variesInTime);
    }

    /** The number of species, with each zone of one counted apart. */
    public int count() {
        return speciesOf.size();
    }

    public int speciesOf(int zone) {
        return speciesOf.get(zone);
    }

    /** The share of its species' tiles that a zone has. */
    public double extent(int zone) {
        int[] zones = byTile[speciesOf(zone)];
        return zones.length == 0
                ? 1
                : Arrays.stream(zones).filter(each -> each == zone).count() / (double) zones.length;
    }

    /** The number under which an individual of some species is kept at a place. */
    public int at(int species, double[] place) {
        return byTile[species].length == 0 ? species : byTile[species][tiles.tileAt(place)];
    }

    /** The mean bound of a reaction's habitat. */
    public double meanBound(Reaction reaction) {
        return reaction.trigger()
                .habitat(Factor.Site.SUBJECT)
                .map(habitat -> Arrays.stream(bounds(habitat)).average().orElseThrow())
                .orElse(1.0);
    }

    /** The reactions among zones. Each comes up at its habitat's bound there, and has the habitat's share of that as a factor. */
    List<Reaction> reactions() {
        Map<Integer, List<Integer>> zonesOf =
                IntStream.range(0, count()).boxed().collect(Collectors.groupingBy(speciesOf::get));
        UnaryOperator<Neighbourhood> inAllZones = crowding -> new Neighbourhood(crowding.parts().stream()
                .flatMap(part -> zonesOf.get(part.species()).stream()
                        .map(zone -> new Neighbourhood.Part(zone, part.weight(), part.kernel())))
                .toList());
        var reactions = new ArrayList<Reaction>();
        var shares = new HashMap<List<?>, Share>();
        for (Reaction each : declared) {
            Reaction reaction = count() > byTile.length ? each.counting(inAllZones) : each;
            Trigger trigger = reaction.trigger();
            if (trigger.roles().isEmpty()) {
                reactions.add(immigration(reaction));
                continue;
            }
            for (int zone : zonesOf.get(trigger.species(Role.SUBJECT))) {
                Trigger bounded = trigger.habitat(Factor.Site.SUBJECT)
                        .map(habitat -> shares.computeIfAbsent(List.of(habitat, zone), key -> share(habitat, zone)))
                        .map(share -> trigger.withHabitat(Factor.Site.SUBJECT, Optional.of(share))
                                .times(share.bound))
                        .orElse(trigger);
                Stream<Trigger> among = trigger.isPair()
                        ? zonesOf.get(trigger.species(Role.ACTOR)).stream().map(actor -> bounded.among(zone, actor))
                        : Stream.of(bounded.among(zone));
                among.filter(one -> !one.isSilent())
                        .forEach(one -> reactions.add(new Reaction(one, reaction.effects())));
            }
        }
        return reactions;
    }

    private Share share(Surface habitat, int zone) {
        int[] zones = byTile[speciesOf(zone)];
        double[] highs = bounds(habitat);
        return new Share(
                habitat,
                IntStream.range(0, highs.length)
                        .filter(tile -> zones.length == 0 || zones[tile] == zone)
                        .mapToDouble(tile -> highs[tile])
                        .max()
                        .orElseThrow());
    }

    /** Immigrants are drawn where their habitat is high, and so need no zones. */
    private Reaction immigration(Reaction reaction) {
        return reaction.trigger()
                .habitat(Factor.Site.SUBJECT)
                .map(habitat -> {
                    var scatter = new Scatter(window, habitat, from, to);
                    var drawn = new Reaction(
                            reaction.trigger()
                                    .withHabitat(Factor.Site.SUBJECT, Optional.empty())
                                    .times(scatter.proposals() / window.volume()),
                            reaction.effects());
                    origins.put(drawn, scatter);
                    return drawn;
                })
                .orElse(reaction);
    }

    /** Where the immigrants of one of the {@link #reactions} arrive, unless that is anywhere. */
    Optional<Scatter> origin(Reaction reaction) {
        return Optional.ofNullable(origins.get(reaction));
    }
}
