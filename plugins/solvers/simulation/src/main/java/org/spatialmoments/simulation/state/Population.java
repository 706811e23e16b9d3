package org.spatialmoments.simulation.state;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Interval;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Role;
import org.spatialmoments.simulation.cells.ChangeLog;
import org.spatialmoments.simulation.cells.Index;
import org.spatialmoments.simulation.cells.Individuals;
import org.spatialmoments.simulation.cells.Occupancy;
import org.spatialmoments.simulation.crowding.Surroundings;
import org.spatialmoments.simulation.rules.Interaction;
import org.spatialmoments.simulation.rules.Rules;
import org.spatialmoments.simulation.rules.Zones;

/**
 * Everyone who is alive. Each guild has an index. One that meets others both in shared cells and in cells by species has two,
 * with a copy of each individual in either.
 */
public final class Population {
    private final Rules rules;
    private final int dimensions;
    private final Individuals individuals;
    private final int[] guilds;
    private final Index[] homes;

    // Null for a guild with one index.
    private final Index[] seconds;
    private final long[] counts;
    private final Surroundings surroundings;
    private final boolean isCrowded;
    private final Zones zones;
    private final boolean isZoned;
    // For each species of the model, when one of its zones last emptied; null until that is dated.
    private final Interval[] losses;
    private boolean hasUndatedLoss;
    private long count;
    private long arrivals;
    private long lastId;

    /** The points of a pattern, with the ids 1, 2, 3, … */
    public Population(Rules rules, PointPattern start) {
        this(rules, start, Optional.empty(), 0);
    }

    /** The same individuals under the rules of another phase. */
    public Population under(Rules next) {
        PointPattern pattern = pattern();
        var same = new Population(
                next, pattern, Optional.ofNullable(pattern.marks().get(PointPattern.ID)), lastId);
        System.arraycopy(losses, 0, same.losses, 0, losses.length);
        return same;
    }

    private Population(Rules rules, PointPattern start, Optional<List<double[]>> ids, long lastId) {
        this.rules = rules;
        this.lastId = lastId;
        dimensions = rules.window().dimensions();
        individuals = rules.individuals();
        guilds = rules.setting().guilds();
        surroundings = new Surroundings(rules.crowdings(), individuals, guilds.length);
        isCrowded = !rules.crowdings().measured().isEmpty();
        zones = rules.zones();
        isZoned = zones.count() > rules.species().size();
        homes = new Index[rules.setting().guildCount()];
        seconds = new Index[homes.length];
        Arrays.setAll(homes, guild -> new Index(individuals));
        Arrays.setAll(seconds, guild -> meets(guild, false) && meets(guild, true) ? new Index(individuals) : null);
        counts = new long[guilds.length];
        losses = new Interval[rules.species().size()];
        Arrays.fill(losses, new Interval(0, 0));
        int[] members = new int[homes.length];
        for (int species = 0; species < rules.species().size(); species++) {
            members[guilds[species]] += start.count(species);
        }
        for (int guild = 0; guild < homes.length; guild++) {
            homes[guild].reserve(members[guild]);
        }
        long[] individual = new long[individuals.stride];
        for (int species = 0; species < rules.species().size(); species++) {
            for (int point = 0; point < start.count(species); point++) {
                individuals.place(individual, start.coordinates().get(species), point * dimensions);
                add(individual, species, ids.isPresent() ? (long) ids.get().get(species)[point] : newId());
            }
        }
    }

    private boolean meets(int guild, boolean bySpecies) {
        return rules.interactions().stream()
                .anyMatch(interaction -> interaction.isBySpecies() == bySpecies
                        && (interaction.guild(Role.SUBJECT) == guild || interaction.guild(Role.ACTOR) == guild));
    }

    long newId() {
        return ++lastId;
    }

    public long count() {
        return count;
    }

    public double density(int species) {
        return count(species) / rules.window().volume();
    }

    private long count(int species) {
        long sum = counts[species];
        for (int zone = rules.species().size(); zone < counts.length; zone++) {
            sum += zones.speciesOf(zone) == species ? counts[zone] : 0;
        }
        return sum;
    }

    public Surroundings surroundings() {
        return surroundings;
    }

    /** Lets a guild's members be found by their places, if no interaction has sorted them into cells. */
    public void sortForFinding(int guild) {
        if (!meets(guild, false) && !meets(guild, true)) {
            homes[guild].sortInto(Occupancy.forFinding(homes[guild], rules.window()));
        }
    }

    /** Has every index say when it grows much deeper than it was last sorted for. */
    public void whenOvergrown(Runnable listener) {
        Stream.concat(Arrays.stream(homes), Arrays.stream(seconds))
                .filter(Objects::nonNull)
                .forEach(index -> index.whenOvergrown(listener));
    }

    /** The index from which a guild's members are drawn to act alone. */
    public Index home(int guild) {
        return homes[guild];
    }

    /** The index in which those who play a part in an interaction are found. */
    public Index index(Interaction interaction, Role role) {
        int guild = interaction.guild(role);
        return interaction.isBySpecies() && seconds[guild] != null ? seconds[guild] : homes[guild];
    }

    /** Reports every change from now on, or with null, none. */
    public void reportTo(ChangeLog listener) {
        for (int guild = 0; guild < homes.length; guild++) {
            homes[guild].reportTo(listener);
            if (seconds[guild] != null) {
                seconds[guild].reportTo(listener);
            }
        }
    }

    /** Adds an individual whose place is set. */
    void add(long[] individual, int ofModel, long id) {
        int species = isZoned ? zones.at(ofModel, surroundings.placeOf(individual)) : ofModel;
        individuals.label(individual, species, id, arrivals++);
        int guild = guilds[species];
        homes[guild].add(individual, 0);
        if (seconds[guild] != null) {
            seconds[guild].add(individual, 0);
        }
        if (isCrowded) {
            surroundings.add(individual, species);
        }
        counts[species]++;
        count++;
    }

    /** Removes an individual whose place in one index is known. */
    void remove(long[] individual, Index index, int rank, int place) {
        int species = Individuals.species(individual, 0);
        index.remove(rank, place);
        Index second = seconds[guilds[species]];
        if (second != null) {
            Index other = index.equals(second) ? homes[guilds[species]] : second;
            int otherRank = other.rankOf(individual);
            other.remove(otherRank, other.place(otherRank, other.bucketOf(individual, 0)));
        }
        if (isCrowded) {
            surroundings.remove(individual, species);
        }
        count--;
        if (--counts[species] == 0) {
            losses[zones.speciesOf(species)] = null;
            hasUndatedLoss = true;
        }
    }

    /** Learns between which times the latest events happened. */
    public void date(double from, double to) {
        if (hasUndatedLoss) {
            Arrays.setAll(losses, species -> losses[species] == null ? new Interval(from, to) : losses[species]);
            hasUndatedLoss = false;
        }
    }

    /** For each species that is absent, since when it has been. */
    public List<Optional<Interval>> losses() {
        return IntStream.range(0, losses.length)
                .mapToObj(species -> Optional.of(losses[species]).filter(any -> count(species) == 0))
                .toList();
    }

    /** Finds and removes one whose index is sorted. */
    void remove(long[] individual) {
        Index home = homeOf(individual);
        int rank = home.rankOf(individual);
        remove(individual, home, rank, home.place(rank, home.bucketOf(individual, 0)));
    }

    /** Whether a member of a pair is still there. */
    boolean holds(long[] individual) {
        return homeOf(individual).rankOf(individual) >= 0;
    }

    private Index homeOf(long[] individual) {
        return homes[guilds[Individuals.species(individual, 0)]];
    }

    public PointPattern pattern() {
        double[][] coordinates = new double[rules.species().size()][];
        Arrays.setAll(coordinates, species -> new double[(int) count(species) * dimensions]);
        double[][] ids = new double[coordinates.length][];
        Arrays.setAll(ids, species -> new double[individuals.hasIds() ? (int) count(species) : 0]);
        int[] filled = new int[counts.length];
        for (Index home : homes) {
            home.forEach((store, at) -> {
                int species = zones.speciesOf(Individuals.species(store, at));
                if (individuals.hasIds()) {
                    ids[species][filled[species]] = (double) individuals.id(store, at);
                }
                individuals.locate(store, at, coordinates[species], dimensions * filled[species]++);
            });
        }
        return new PointPattern(
                rules.window(),
                rules.species(),
                List.of(coordinates),
                individuals.hasIds() ? Map.of(PointPattern.ID, List.of(ids)) : Map.of());
    }
}
