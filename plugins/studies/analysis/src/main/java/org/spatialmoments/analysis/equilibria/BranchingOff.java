package org.spatialmoments.analysis.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.spatialmoments.analysis.states.Presence;
import org.spatialmoments.api.Problem;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Reactions;

/**
 * Searches the stretches of an axis in which no equilibrium of all species is known. It follows the equilibria that lack some, and
 * lets the missing ones invade them. Where an invader's growth passes 0 a branch with it begins, however short that branch is.
 */
final class BranchingOff {
    private static final int PLACES = 25;
    private static final int MOST_COMMUNITIES = 24;
    // In units of 1 / pace. An invader is followed for some legs, and a community for one long one to see who stays.
    private static final double LEG = 10;
    private static final int LEGS = 5;
    private static final double SETTLING = 300;
    // As shares of a usual density: that of founders, and that below which a species counts as rare.
    private static final double FOUNDERS = 1e-7;
    private static final double RARE = 1e-4;
    // A new branch is climbed by such factors of its invader's density, until it is this far along the axis from its
    // beginning.
    private static final double CLIMB = 3;
    private static final int CLIMBS = 8;
    private static final double CLEAR = 0.01;

    /** Residents that are invaded at some place. */
    private record Community(double place, double[] state) {}

    /** The same once its invaders have found their own structure, with the rate at which each species then grows. */
    private record Invaded(double place, double[] state, double[] growth) {}

    private final Axis axis;
    private final List<Reaction> reactions;
    private final BitSet all;
    private final Tracer whole;
    private final Function<BitSet, DoubleFunction<Balance>> balances;
    private final double usual;
    private final Map<BitSet, Tracer> tracers = new LinkedHashMap<>();
    private final Set<Branch> invaded = new HashSet<>();
    private boolean hasInvadedEmptySpace;

    /** @param whole the tracer of all the species, which follows whatever is found of them */
    BranchingOff(
            Axis axis, Problem models, BitSet all, Tracer whole, Function<BitSet, DoubleFunction<Balance>> balances) {
        this.axis = axis;
        this.all = all;
        this.whole = whole;
        this.balances = balances;
        reactions = Reactions.all(models).toList();
        usual = Arrays.stream(models.startingDensities())
                .filter(density -> density > 0)
                .average()
                .orElse(1);
        tracers.put(all, whole);
    }

    void search() {
        if (axis.isPoint()) {
            return;
        }
        for (List<Double> stretch : runs(places(), place -> !whole.covers(place))) {
            Stream.of(stretch.get(0), stretch.get(stretch.size() - 1))
                    .distinct()
                    .forEach(place -> settle(place, balance(place).start()));
        }
        for (int round = 0; round < MOST_COMMUNITIES; round++) {
            tracers.keySet().stream()
                    .filter(present -> !present.equals(all)
                            && !invaded.containsAll(tracers.get(present).branches()))
                    .max(Comparator.comparingInt(BitSet::cardinality))
                    .ifPresent(this::invadeBranches);
        }
    }

    private List<Double> places() {
        return axis.samples(PLACES).stream().sorted().toList();
    }

    private Balance balance(double place) {
        return whole.newton().at(place);
    }

    private Tracer tracer(BitSet present) {
        return tracers.computeIfAbsent(present, any -> whole.with(balances.apply(present)));
    }

    /** Lets a state run on, and follows the equilibrium of the species that stay. */
    private void settle(double place, double[] state) {
        if (!balance(place).advance(state, SETTLING)) {
            return;
        }
        double[] before = state.clone();
        balance(place).advance(state, LEG);
        var staying = new BitSet();
        all.stream()
                .filter(species -> state[species] > RARE * usual && state[species] > before[species] / 2)
                .forEach(staying::set);
        BitSet present = Presence.from(staying, reactions);
        if (present.isEmpty() && !hasInvadedEmptySpace) {
            hasInvadedEmptySpace = true;
            invade(
                    present,
                    places().stream()
                            .map(each -> new Community(each, new double[state.length]))
                            .toList());
        } else if (!present.isEmpty() && tracers.size() < MOST_COMMUNITIES) {
            Tracer tracer = tracer(present);
            tracer.newton()
                    .fromAfar(tracer.newton().at(place).point(place, state))
                    .ifPresent(tracer::follow);
        }
    }

    private void invadeBranches(BitSet present) {
        Tracer tracer = tracers.get(present);
        for (Branch branch : List.copyOf(tracer.branches())) {
            if (invaded.add(branch)) {
                invade(
                        present,
                        branch.points().stream()
                                .map(point -> new Community(
                                        point.place(),
                                        tracer.newton().at(point.place()).state(point.unknowns())))
                                .toList());
            }
        }
    }

    private void invade(BitSet present, List<Community> communities) {
        int[] missing = all.stream().filter(species -> !present.get(species)).toArray();
        for (List<Community> stretch : runs(communities, each -> !whole.covers(each.place))) {
            List<Invaded> trials = stretch.stream()
                    .flatMap(each -> invaded(each, missing).stream())
                    .toList();
            for (int invader : missing) {
                var founders = (BitSet) present.clone();
                founders.set(invader);
                BitSet joined = Presence.from(founders, reactions);
                for (int i = 1; i < trials.size(); i++) {
                    if (trials.get(i - 1).growth[invader] * trials.get(i).growth[invader] < 0) {
                        branchOff(present, joined, invader, trials.get(i - 1), trials.get(i));
                    }
                }
                for (List<Invaded> open :
                        runs(trials, each -> each.growth[invader] > 0 && !isKnown(joined, each.place))) {
                    Invaded middle = open.get(open.size() / 2);
                    settle(middle.place, middle.state.clone());
                }
            }
        }
    }

    private boolean isKnown(BitSet present, double place) {
        return whole.covers(place)
                || (tracers.containsKey(present) && tracers.get(present).covers(place));
    }

    /** Rare invaders don't meet each other, so all are tried at once. */
    private Optional<Invaded> invaded(Community community, int[] missing) {
        double[] state = community.state.clone();
        Arrays.stream(missing).forEach(species -> state[species] = FOUNDERS * usual);
        double[] growth = new double[all.length()];
        for (int leg = 0;
                leg < LEGS && Arrays.stream(missing).allMatch(species -> state[species] < RARE * usual);
                leg++) {
            double[] before = state.clone();
            if (!balance(community.place).advance(state, LEG)) {
                return Optional.empty();
            }
            Arrays.stream(missing)
                    .forEach(species ->
                            growth[species] = Math.log(Math.max(state[species] / before[species], Double.MIN_NORMAL)));
        }
        return Optional.of(new Invaded(community.place, state, growth));
    }

    /** With the invader's density held, Newton's method finds the place, which is regular however rare the invader is. */
    private void branchOff(BitSet present, BitSet joined, int invader, Invaded one, Invaded other) {
        if (isKnown(joined, one.place) || isKnown(joined, other.place) || tracers.size() >= MOST_COMMUNITIES) {
            return;
        }
        Tracer tracer = tracer(joined);
        Invaded nearer = Math.abs(one.growth[invader]) < Math.abs(other.growth[invader]) ? one : other;
        double place = one.place
                + (other.place - one.place) * one.growth[invader] / (one.growth[invader] - other.growth[invader]);
        int[] residents = joined.stream().toArray();
        int held = Arrays.binarySearch(residents, invader);
        Point point = tracer.newton().at(nearer.place).point(place, nearer.state);
        double factor = RARE * usual / nearer.state[invader];
        var climbed = new ArrayList<Point>();
        while (climbed.size() < CLIMBS
                && (climbed.isEmpty() || Math.abs(point.place() - climbed.get(0).place()) < CLEAR)) {
            double[] unknowns = point.unknowns().clone();
            for (int resident = 0; resident < residents.length; resident++) {
                unknowns[resident] += present.get(residents[resident]) ? 0 : Math.log(factor);
            }
            Optional<Point> found =
                    tracer.newton().correct(new Point(point.place(), unknowns, point.densities()), held);
            if (found.isEmpty()) {
                break;
            }
            point = found.get();
            climbed.add(point);
            factor = CLIMB;
        }
        if (!climbed.isEmpty()) {
            tracer.follow(point);
        }
    }

    /** The unbroken runs of items that pass a test. */
    private static <T> List<List<T>> runs(List<T> items, Predicate<T> test) {
        var runs = new ArrayList<List<T>>(List.of(new ArrayList<>()));
        for (T item : items) {
            if (test.test(item)) {
                runs.get(runs.size() - 1).add(item);
            } else {
                runs.add(new ArrayList<>());
            }
        }
        runs.removeIf(List::isEmpty);
        return runs;
    }
}
