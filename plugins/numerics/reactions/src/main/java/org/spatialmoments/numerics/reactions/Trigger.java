package org.spatialmoments.numerics.reactions;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Surface;

/**
 * How often a reaction happens, and to whom: to nobody, per unit of space; to each individual of a species; or to each pair,
 * at the rate times the kernel. Neighbours may set the rate, and the chance that the event succeeds. Species are indices.
 */
public final class Trigger {
    private static final List<List<Role>> ROLES = List.of(List.of(), List.of(Role.SUBJECT), List.of(Role.values()));

    private final double rate;
    private final int[] species;
    private final Optional<Shape> kernel;
    private final boolean selfContact;
    private final List<Factor> factors;
    private final Optional<Dependence> neighbours;
    private final Optional<Dependence> landing;

    private Trigger(double rate, Optional<Shape> kernel, boolean selfContact, List<Factor> factors, int... species) {
        this.rate = rate;
        this.species = species;
        this.kernel = kernel;
        this.selfContact = selfContact;
        this.factors = factors;
        neighbours = dependenceAt(Factor.Site.SUBJECT);
        landing = dependenceAt(Factor.Site.ARRIVAL);
    }

    private Optional<Dependence> dependenceAt(Factor.Site site) {
        for (Factor factor : factors) {
            if (factor.site() == site && factor instanceof Dependence dependence) {
                return Optional.of(dependence);
            }
        }
        return Optional.empty();
    }

    public static Trigger anywhere(double rate) {
        return new Trigger(rate, Optional.empty(), false, List.of());
    }

    public static Trigger ofEach(int subject, double rate) {
        return new Trigger(rate, Optional.empty(), false, List.of(), subject);
    }

    /** The kernel gives the actor's place as seen from the subject. */
    public static Trigger ofPairs(int subject, int actor, double rate, Shape kernel) {
        return new Trigger(rate, Optional.of(kernel), false, List.of(), subject, actor);
    }

    /** An individual's contact with itself, which vanishes for wide kernels. */
    public static Trigger ofSelfContact(int subject, double rate) {
        return new Trigger(rate, Optional.empty(), true, List.of(), subject);
    }

    /** This trigger with another rate and other factors. */
    public Trigger with(double newRate, List<Factor> newFactors) {
        return new Trigger(newRate, kernel, selfContact, newFactors, species);
    }

    /** This trigger among other species, one for each of its roles. */
    public Trigger among(int... others) {
        return new Trigger(rate, kernel, selfContact, factors, others);
    }

    /** The field by which the rate, or the chance of landing, is multiplied. */
    public Optional<Surface> habitat(Factor.Site site) {
        for (Factor factor : factors) {
            if (factor.site() == site && factor instanceof Factor.Habitat habitat) {
                return Optional.of(habitat.surface());
            }
        }
        return Optional.empty();
    }

    /** This trigger with another habitat at one site, or with none. */
    public Trigger withHabitat(Factor.Site site, Optional<Surface> surface) {
        Stream<Factor> others =
                factors.stream().filter(factor -> !(factor instanceof Factor.Habitat && factor.site() == site));
        return with(
                rate,
                Stream.concat(surface.stream().map(each -> new Factor.Habitat(each, site)), others)
                        .toList());
    }

    /** This trigger so many times as fast, after any response. */
    public Trigger times(double factor) {
        return factor > 0
                ? with(factor * rate, changed(each -> each.site() == Factor.Site.SUBJECT ? each.times(factor) : each))
                : with(0, List.of());
    }

    /** This trigger at one place and time, with its habitats taken into its rates. */
    Trigger at(double[] place, double time) {
        if (factors.isEmpty()) {
            return this;
        }
        ToDoubleFunction<Factor.Site> value =
                site -> habitat(site).map(each -> each.at(place, time)).orElse(1.0);
        Trigger plain =
                with(rate, factors.stream().filter(Dependence.class::isInstance).toList());
        double chance = value.applyAsDouble(Factor.Site.ARRIVAL);
        // An attempt that fails changes nothing, so a chance that is never cut is one more factor of the rate.
        if (chance > 0
                && chance != 1
                && landing.isPresent()
                && (chance > 1 || !landing.get().isLinear())) {
            plain = plain.with(
                    rate, plain.changed(each -> each.site() == Factor.Site.ARRIVAL ? each.times(chance) : each));
            return plain.times(value.applyAsDouble(Factor.Site.SUBJECT));
        }
        return plain.times(value.applyAsDouble(Factor.Site.SUBJECT) * Math.max(0, Math.min(1, chance)));
    }

    /** Its factors, with a change to those that depend on neighbours. */
    List<Factor> changed(UnaryOperator<Dependence> change) {
        return factors.stream()
                .map(factor -> factor instanceof Dependence dependence ? change.apply(dependence) : factor)
                .toList();
    }

    public List<Factor> factors() {
        return factors;
    }

    /** Its factors, less the one by which neighbours set the rate. */
    public List<Factor> otherFactors() {
        return factors.stream()
                .filter(factor -> !neighbours.equals(Optional.of(factor)))
                .toList();
    }

    /** The rate; where neighbours set it, only a measure of its pace. */
    public double rate() {
        return rate;
    }

    /** The rate of one subject, by the crowding at its place. */
    public Optional<Dependence> neighbours() {
        return neighbours;
    }

    /** The chance that any effects follow, by the crowding at the place of the one arrival. */
    public Optional<Dependence> landing() {
        return landing;
    }

    /** Whether it never fires, in any state. */
    public boolean isSilent() {
        return rate == 0 && neighbours.isEmpty();
    }

    /** The parts that are played: none, the subject's, or both. */
    public List<Role> roles() {
        return ROLES.get(species.length);
    }

    public int species(Role role) {
        return species[role.index()];
    }

    public boolean isPair() {
        return kernel.isPresent();
    }

    /** The kernel of a pair. */
    public Shape kernel() {
        return kernel.orElseThrow();
    }

    public boolean isSelfContact() {
        return selfContact;
    }

    /** The rate of attempts in the mean field, for densities at the head of a state. */
    public double meanRate(double[] densities) {
        return neighbours.isPresent() ? neighbours.get().atMean(densities) : rate;
    }

    /** The share of them that succeed. */
    public double meanChance(double[] densities) {
        return landing.isPresent() ? landing.get().atMean(densities) : 1;
    }

    /** The density of those who could attempt it: 1, that of the subjects, or that of the pairs. */
    public double participants(double[] densities) {
        double product = 1;
        for (int each : species) {
            product *= densities[each];
        }
        return product;
    }

    /** Events per unit of space and time in the mean field. */
    public double meanFlux(double[] densities) {
        return meanRate(densities) * meanChance(densities) * participants(densities);
    }

    /** The same for each individual that could play a part. */
    public double meanHazard(Role role, double[] densities) {
        return meanRate(densities) * meanChance(densities) * (isPair() ? densities[species(role.other())] : 1);
    }

    /** The change in that flux, to first order, from changes in density that start at an offset in the state. */
    public double fluxChange(double[] state, int offset) {
        double change = 0;
        for (Role role : roles()) {
            change += meanHazard(role, state) * state[offset + species(role)];
        }
        ToDoubleFunction<Optional<Dependence>> response = given -> given.map(
                        each -> each.slope(state) * each.neighbourhood().mean(state, offset))
                .orElse(0.0);
        return change
                + participants(state)
                        * (response.applyAsDouble(neighbours) * meanChance(state)
                                + meanRate(state) * response.applyAsDouble(landing));
    }
}
