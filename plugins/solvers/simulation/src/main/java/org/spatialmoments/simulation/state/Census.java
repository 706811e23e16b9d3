package org.spatialmoments.simulation.state;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.spatialmoments.api.Interval;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.simulation.cells.Individuals;
import org.spatialmoments.simulation.rules.Effects;
import org.spatialmoments.simulation.rules.Rules;

/** What a replicate keeps through all its schemes and phases: how many there are of each species, and their ids, losses and events. */
public final class Census {
    // For each species of the model, when one of its zones last emptied; NaN until that is dated.
    private final double[] losses;
    private final double[] place;
    private Rules rules;
    private Individuals individuals;
    private boolean isZoned;
    private long[] counts;
    private boolean hasUndatedLoss;
    private long count;
    private long events;
    private long arrivals;
    private long lastId;

    public Census(Rules rules) {
        losses = new double[rules.species().size()];
        place = new double[rules.window().dimensions()];
        restart(rules);
    }

    /** Forgets who is alive, ready to {@link #enrol} them under some rules. */
    public void restart(Rules next) {
        rules = next;
        individuals = next.individuals();
        counts = new long[next.zones().count()];
        isZoned = counts.length > losses.length;
        count = 0;
    }

    /** Passes on each point of a pattern as an individual. Those of the first pattern get the ids 1, 2, 3, … */
    public void enrol(PointPattern pattern, Consumer<long[]> each) {
        List<double[]> ids = lastId == 0 ? null : pattern.marks().get(PointPattern.ID);
        long[] individual = new long[individuals.stride];
        for (int species = 0; species < losses.length; species++) {
            double[] coordinates = pattern.coordinates().get(species);
            for (int point = 0, points = pattern.count(species); point < points; point++) {
                individuals.place(individual, coordinates, point * place.length);
                label(individual, species, ids == null ? ++lastId : (long) ids.get(species)[point]);
                each.accept(individual);
            }
        }
    }

    /** Gives a newcomer that has a place its species, and its id. */
    public void label(long[] newcomer, Effects.Newcomer arrival, long[] anchor) {
        label(newcomer, arrival.species(), id(arrival, individuals.id(anchor, 0)));
    }

    public long id(Effects.Newcomer arrival, long ofAnchor) {
        return arrival.isNew() ? ++lastId : ofAnchor;
    }

    private void label(long[] individual, int ofModel, long id) {
        int species = ofModel;
        if (isZoned) {
            individuals.locate(individual, 0, place, 0);
            species = rules.zones().at(ofModel, place);
        }
        individuals.label(individual, species, id, arrivals++);
    }

    public void add(int species) {
        counts[species]++;
        count++;
    }

    public void remove(int species) {
        count--;
        if (--counts[species] == 0) {
            losses[rules.zones().speciesOf(species)] = Double.NaN;
            hasUndatedLoss = true;
        }
    }

    /** Learns when the latest event happened. */
    public void date(double time) {
        if (hasUndatedLoss) {
            Arrays.setAll(losses, species -> Double.isNaN(losses[species]) ? time : losses[species]);
            hasUndatedLoss = false;
        }
    }

    /** Counts everyone afresh, for a scheme that doesn't report each event. */
    public void recount(Scheme scheme) {
        Arrays.fill(counts, 0);
        count = 0;
        scheme.forEach((store, at) -> add(Individuals.species(store, at)));
    }

    public void addEvents(long more) {
        events += more;
    }

    public long events() {
        return events;
    }

    public long count() {
        return count;
    }

    /** The number in each zone of each species. */
    public double[] counts() {
        double[] all = new double[counts.length];
        Arrays.setAll(all, zone -> (double) counts[zone]);
        return all;
    }

    public double density(int species) {
        return count(species) / rules.window().volume();
    }

    private long count(int species) {
        long sum = counts[species];
        for (int zone = losses.length; zone < counts.length; zone++) {
            sum += rules.zones().speciesOf(zone) == species ? counts[zone] : 0;
        }
        return sum;
    }

    /** For each species that is absent, since when it has been, if the rules {@link Rules#datesEvents}. */
    public List<Optional<Interval>> losses() {
        return IntStream.range(0, losses.length)
                .mapToObj(species -> Optional.of(new Interval(losses[species], losses[species]))
                        .filter(any -> count(species) == 0))
                .toList();
    }

    public PointPattern pattern(Scheme scheme) {
        double[][] coordinates = new double[losses.length][];
        Arrays.setAll(coordinates, species -> new double[(int) count(species) * place.length]);
        double[][] ids = new double[losses.length][];
        Arrays.setAll(ids, species -> new double[individuals.hasIds() ? (int) count(species) : 0]);
        int[] filled = new int[losses.length];
        scheme.forEach((store, at) -> {
            int species = rules.zones().speciesOf(Individuals.species(store, at));
            if (individuals.hasIds()) {
                ids[species][filled[species]] = (double) individuals.id(store, at);
            }
            individuals.locate(store, at, coordinates[species], place.length * filled[species]++);
        });
        return new PointPattern(
                rules.window(),
                rules.species(),
                List.of(coordinates),
                individuals.hasIds() ? Map.of(PointPattern.ID, List.of(ids)) : Map.of());
    }
}
