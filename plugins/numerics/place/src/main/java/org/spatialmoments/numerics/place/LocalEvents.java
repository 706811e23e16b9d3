package org.spatialmoments.numerics.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.reactions.Dependence;
import org.spatialmoments.numerics.reactions.Factor;
import org.spatialmoments.numerics.reactions.Neighbourhood;
import org.spatialmoments.numerics.reactions.PairTerm;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.space.Vectors;

/**
 * The events of one state, and the rates of change that they give. Each reaction's events are {@link Sites}, whose density E changes the
 * densities, and whose covariance with each watcher changes the covariances, through the first member of each pair:
 *
 * <pre>  dN_i(x)/dt = Σ gain · E(x),   dU_ij(x, y)/dt = F_ij(x, y) + F_ji(y, x),   F_ij = Σ gain · cov(E, j) + the events' own pairs,</pre>
 *
 * <p>summed over the {@link PairTerm}s of species i. A displaced effect's events are first carried by its kernel, and thinned where they land.
 *
 * <p>A {@code double[]} here has one number for each node x of the grid. A {@code double[][]} is a field of the {@link Band}, a function
 * of two places: {@code field[displacement][x * band.width + column]}, where the displacement is across the axis, and
 * {@code band.partners} gives the node y for that second index.
 */
final class LocalEvents {
    // Most closures leave triplets where there are no pairs. So as a divisor, g counts as no less than this.
    private static final double LEAST_CORRELATION = 0.02;

    /** For each species, dN/dt and F. */
    final List<Sites> changes;

    private final LocalEquations equations;
    private final Optional<Band> band;
    private final List<Sites> species;
    private final Optional<LocalTriplets> triplets;
    private final double[] ones;
    private final Map<List<?>, double[]> means = new HashMap<>();

    LocalEvents(LocalEquations equations, List<Sites> species, Optional<LocalTriplets> triplets) {
        this.equations = equations;
        this.species = species;
        this.triplets = triplets;
        band = equations.band;
        ones = Sites.filled(equations.grid.nodes(), 1);
        changes =
                species.stream().map(any -> unwatched(new double[ones.length])).toList();
    }

    /** Sites that are correlated with nobody. */
    private Sites unwatched(double[] density) {
        return new Sites(
                density,
                band.map(on -> Stream.generate(on::zero).limit(species.size()).toList())
                        .orElse(List.of()));
    }

    void add(Reaction reaction) {
        if (reaction.trigger().isPair()) {
            addContacts(reaction);
        } else {
            addAlone(reaction);
        }
    }

    /** The mean density of a species round each node. */
    double[] mean(Shape kernel, int counted) {
        return means.computeIfAbsent(
                List.of(kernel, counted),
                key -> equations.reach(kernel, false).mean(species.get(counted).density(), false));
    }

    /** Subjects attempt it at their rate. The attempts are carried to the places of arrival, and there some fail. */
    private void addAlone(Reaction reaction) {
        Trigger trigger = reaction.trigger();
        Sites subjects = trigger.roles().isEmpty() ? unwatched(ones) : species.get(trigger.species(Role.SUBJECT));
        double[] habitat = equations.habitat(trigger, Factor.Site.SUBJECT);
        Sites attempts = trigger.neighbours()
                .map(rate -> responding(subjects, rate, habitat, reaction))
                .orElseGet(() -> subjects.times(MathArrays.scale(trigger.rate(), habitat), band));
        Sites leaving = attempts;
        List<PairTerm> terms = reaction.terms();
        for (PairTerm arrival : terms.stream()
                .filter(term -> term.isWatched() && term.gain() > 0)
                .toList()) {
            Optional<Reach> step = step(arrival);
            Sites arrivals = step.map(reach -> carried(attempts, reach)).orElse(attempts);
            // A parent's pair with its offspring joins the others before the landing, which thins them all.
            terms.stream()
                    .filter(term -> band.isPresent() && !term.isWatched())
                    .forEach(parent -> addWithAnchor(
                            parent, attempts, arrivals.covariances().get(parent.second())));
            double[] ground = equations.habitat(trigger, Factor.Site.ARRIVAL);
            boolean mayFail = trigger.landing().isPresent()
                    || trigger.habitat(Factor.Site.ARRIVAL).isPresent();
            Sites landed = !mayFail
                    ? arrivals
                    : trigger.landing()
                            .map(chance -> responding(arrivals, chance, ground, reaction))
                            .orElseGet(() -> arrivals.times(
                                    Arrays.stream(ground)
                                            .map(chance -> Math.min(1, chance))
                                            .toArray(),
                                    band));
            landed.addTo(arrival.gain(), changes.get(arrival.first()));
            if (mayFail && reaction.removes(Role.SUBJECT)) {
                leaving = leaving(attempts, step.orElseThrow(), arrivals, landed, trigger);
            }
        }
        if (reaction.removes(Role.SUBJECT)) {
            leaving.addTo(-1, changes.get(trigger.species(Role.SUBJECT)));
        }
    }

    private Optional<Reach> step(PairTerm term) {
        return term.displacement().map(kernel -> equations.reach(kernel, true));
    }

    /** Adds the pairs of those who are displaced by some events with one who stays there, and returns the sum. */
    private double[][] addWithAnchor(PairTerm term, Sites events, double[][] sum) {
        return Band.add(
                band.orElseThrow().outer(ones, events.density()),
                step(term).orElseThrow().field(true),
                sum);
    }

    private Sites carried(Sites sites, Reach step) {
        return new Sites(
                step.mean(sites.density(), true),
                sites.covariances().stream().map(step::carried).toList());
    }

    /** The crowding at each node in the mean field. */
    private double[] crowding(Neighbourhood neighbourhood) {
        double[] sum = new double[ones.length];
        neighbourhood
                .parts()
                .forEach(part -> Vectors.addScaled(part.weight(), mean(part.kernel(), part.species()), sum));
        return sum;
    }

    /** A response times a habitat in the mean field, and for a chance at most 1. */
    private double[] response(Dependence dependence, double[] habitat) {
        double[] values = crowding(dependence.neighbourhood());
        Dependence uncut = dependence.uncut();
        Arrays.setAll(values, node -> Math.min(dependence.ceiling(), habitat[node] * uncut.at(values[node])));
        return values;
    }

    /** Some sites, each weighted by a response and a habitat. With pairs the response is linear, and so a sum of meetings. */
    private Sites responding(Sites sites, Dependence dependence, double[] habitat, Reaction reaction) {
        if (band.isEmpty()) {
            return sites.times(response(dependence, habitat), band);
        }
        var response = new LocalResponse(band.get(), sites, dependence.rate());
        for (Neighbourhood.Part part : dependence.neighbourhood().parts()) {
            var source = new LocalPressure.Source(reaction, Optional.of(dependence.site()), -1);
            response.add(
                    part,
                    equations.reach(part.kernel(), false).field(false),
                    meetings(sites, part.species(), part.kernel(), Role.SUBJECT, ones, source),
                    meetingPlaces(sites, part.species(), part.kernel(), ones));
        }
        return response.events(species).times(habitat, band);
    }

    /**
     * The attempts to jump that don't fail. One fails where it would land, and by the neighbours there, which are partly the
     * jumper's own: so its covariance with them counts. A watcher changes the chance as it does for all who land there.
     */
    private Sites leaving(Sites attempts, Reach step, Sites arrivals, Sites landed, Trigger trigger) {
        double[] ground = equations.habitat(trigger, Factor.Site.ARRIVAL);
        double[] chances = trigger.landing()
                .map(chance -> band.isEmpty() ? response(chance, ground) : landing(chance, ground, arrivals, landed))
                .orElse(ground);
        double[] stays = step.mean(
                Arrays.stream(chances).map(chance -> Math.max(0, 1 - chance)).toArray(), false);
        double[] leaves = Arrays.stream(stays).map(chance -> 1 - chance).toArray();
        if (band.isEmpty() || trigger.landing().isEmpty()) {
            return attempts.times(
                    Arrays.stream(leaves).map(chance -> Math.max(0, chance)).toArray(), band);
        }
        Band on = band.get();
        UnaryOperator<double[][]> back =
                field -> on.chained(on.across.waves(step.field(false)), on.across.waves(field));
        for (Neighbourhood.Part part : trigger.landing().get().neighbourhood().parts()) {
            double[] weights = IntStream.range(0, ones.length)
                    .mapToDouble(node -> part.weight() * ground[node])
                    .toArray();
            double[] more = on.integral(
                    back.apply(Band.add(
                            on.outer(weights, ones),
                            equations.reach(part.kernel(), false).field(false),
                            on.zero())),
                    attempts.covariances().get(part.species()));
            Arrays.setAll(
                    leaves,
                    node -> attempts.density()[node] > 0 ? leaves[node] + more[node] / attempts.density()[node] : 0);
        }
        Sites left = attempts.times(leaves, band);
        double[] means = on.outer(
                IntStream.range(0, ones.length)
                        .mapToDouble(node ->
                                arrivals.density()[node] > 0 ? landed.density()[node] / arrivals.density()[node] : 0)
                        .toArray(),
                ones);
        for (int watcher = 0; watcher < species.size(); watcher++) {
            double[] randomPairs =
                    on.outer(arrivals.density(), species.get(watcher).density());
            double[][] change = on.zero();
            for (int displacement = 0; displacement < change.length; displacement++) {
                double[] ofArrivals = arrivals.covariances().get(watcher)[displacement];
                double[] ofLanded = landed.covariances().get(watcher)[displacement];
                // The chance of landing beside a watcher, less the mean chance.
                Arrays.setAll(
                        change[displacement],
                        entry -> randomPairs[entry] > 0
                                ? (ofLanded[entry] - means[entry] * ofArrivals[entry])
                                        / Math.max(
                                                randomPairs[entry] + ofArrivals[entry],
                                                LEAST_CORRELATION * randomPairs[entry])
                                : 0);
            }
            addTimesPairs(
                    back.apply(change), attempts, watcher, left.covariances().get(watcher));
        }
        return left;
    }

    /** The mean chance of those who arrive at each node, less the part that their covariance with the neighbours there gives. */
    private double[] landing(Dependence chance, double[] ground, Sites arrivals, Sites landed) {
        double[] near = new double[ones.length];
        for (Neighbourhood.Part part : chance.neighbourhood().parts()) {
            Vectors.addScaled(
                    part.weight(),
                    band.orElseThrow()
                            .integral(
                                    equations.reach(part.kernel(), false).field(false),
                                    arrivals.covariances().get(part.species())),
                    near);
        }
        return IntStream.range(0, ones.length)
                .mapToDouble(node -> arrivals.density()[node] > 0
                        ? (landed.density()[node] - ground[node] * near[node]) / arrivals.density()[node]
                        : ground[node])
                .toArray();
    }

    /** Adds a field times the pair density of some sites with a species, and returns the sum. */
    private double[][] addTimesPairs(double[][] field, Sites sites, int other, double[][] sum) {
        Band.add(band.orElseThrow().outer(sites.density(), species.get(other).density()), field, sum);
        for (int displacement = 0; displacement < sum.length; displacement++) {
            Band.addProducts(field[displacement], sites.covariances().get(other)[displacement], sum[displacement]);
        }
        return sum;
    }

    /** w C, from some sites to a species, with a factor for the sites' place. */
    private double[][] meetingPlaces(Sites sites, int other, Shape kernel, double[] factors) {
        Band on = band.orElseThrow();
        return addTimesPairs(
                Band.add(on.outer(factors, ones), equations.reach(kernel, false).field(false), on.zero()),
                sites,
                other,
                on.zero());
    }

    /**
     * The meetings of some sites with another species, seen from the sites.
     *
     * @param role the part that the sites play; the kernel is seen from the subject
     * @param weights a factor for the place of the other
     */
    private Sites meetings(
            Sites sites, int other, Shape kernel, Role role, double[] weights, LocalPressure.Source source) {
        Reach reach = equations.reach(kernel, false);
        double[] weighted = MathArrays.ebeMultiply(weights, species.get(other).density());
        double[] meanField = role == Role.SUBJECT ? mean(kernel, other) : reach.mean(weighted, true);
        if (triplets.isEmpty()) {
            return sites.times(meanField, band);
        }
        LocalTriplets.Meetings near =
                triplets.get().new Meetings(sites, other, reach.field(role == Role.ACTOR), weighted);
        // Those beyond the band are correlated with nobody.
        double[] far = MathArrays.ebeSubtract(meanField, near.total(0));
        double[] rows = band.orElseThrow().outer(far, ones);
        var covariances = new ArrayList<double[][]>();
        for (int j = 0; j < species.size(); j++) {
            int watcher = j;
            covariances.add(Band.add(
                    rows,
                    sites.covariances().get(j),
                    near.watchedBy(
                            j, () -> equations.pressure().rules(source, sites, watcher, other, this, triplets.get()))));
        }
        double[] density = MathArrays.ebeMultiply(sites.density(), MathArrays.ebeAdd(far, near.total(1)));
        return new Sites(density, covariances);
    }

    List<Sites> species() {
        return species;
    }

    private void addContacts(Reaction reaction) {
        Trigger trigger = reaction.trigger();
        double[] rates = MathArrays.scale(trigger.rate(), equations.habitat(trigger, Factor.Site.SUBJECT));
        var events = new EnumMap<Role, Sites>(Role.class);
        for (Role role : reaction.affected()) {
            int own = trigger.species(role);
            Sites met = meetings(
                    species.get(own),
                    trigger.species(role.other()),
                    trigger.kernel(),
                    role,
                    role == Role.ACTOR ? rates : ones,
                    new LocalPressure.Source(reaction, Optional.empty(), own));
            events.put(role, role == Role.SUBJECT ? met.times(rates, band) : met);
        }

        double[][] places = band.isPresent()
                ? meetingPlaces(
                        species.get(trigger.species(Role.SUBJECT)),
                        trigger.species(Role.ACTOR),
                        trigger.kernel(),
                        rates)
                : new double[0][];
        for (PairTerm term : reaction.terms()) {
            Role anchor = term.anchor().orElseThrow();
            Sites atAnchor = events.get(anchor);
            Sites change = changes.get(term.first());
            if (term.isWatched()) {
                step(term)
                        .map(reach -> carried(atAnchor, reach))
                        .orElse(atAnchor)
                        .addTo(term.gain(), change);
            } else if (band.isPresent()) {
                double[][] pairs = term.source() == PairTerm.Source.ANCHOR
                        ? addWithAnchor(term, atAnchor, band.get().zero())
                        : withPartner(term, places);
                Sites.add(term.gain(), pairs, change.covariances().get(term.second()));
            }
        }
    }

    /** @param places the density of events by the places of subject and actor */
    private double[][] withPartner(PairTerm term, double[][] places) {
        double[][] fromAnchor = term.anchor().orElseThrow() == Role.SUBJECT
                ? places
                : band.orElseThrow().reversed(places);
        return step(term).map(reach -> reach.carried(fromAnchor)).orElse(fromAnchor);
    }
}
