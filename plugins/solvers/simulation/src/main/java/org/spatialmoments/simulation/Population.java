package org.spatialmoments.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.numerics.reactions.Role;

/**
 * Everyone who is alive. Each guild has an index. One that meets others both in shared cells and in cells by species has two,
 * with a copy of each individual in either.
 */
final class Population {
    private final Rules rules;
    private final int dimensions;
    private final int stride;
    private final int[] guilds;
    private final Index[] homes;
    // Null for a guild with one index.
    private final Index[] seconds;
    private final long[] counts;
    // Null if no crowding is measured.
    private final Surroundings surroundings;
    private long count;
    private long serial;

    Population(Rules rules, PointPattern start) {
        this.rules = rules;
        dimensions = rules.torus().dimensions();
        stride = rules.stride();
        surroundings = rules.crowdings().measured().isEmpty() ? null : new Surroundings(rules);
        guilds = rules.setting().guilds();
        homes = new Index[rules.setting().guildCount()];
        seconds = new Index[homes.length];
        Arrays.setAll(homes, guild -> new Index(stride));
        Arrays.setAll(seconds, guild -> meets(guild, false) && meets(guild, true) ? new Index(stride) : null);
        counts = new long[guilds.length];
        int[] members = new int[homes.length];
        for (int species = 0; species < guilds.length; species++) {
            members[guilds[species]] += start.count(species);
        }
        for (int guild = 0; guild < homes.length; guild++) {
            homes[guild].reserve(members[guild]);
        }
        long[] individual = newIndividual();
        for (int species = 0; species < guilds.length; species++) {
            double[] coordinates = start.coordinates().get(species);
            for (int at = 0; at < coordinates.length; at += dimensions) {
                for (int axis = 0; axis < dimensions; axis++) {
                    individual[axis] = Individuals.coordinate(
                            coordinates[at + axis] / rules.torus().length(axis));
                }
                add(individual, species);
            }
        }
    }

    private boolean meets(int guild, boolean bySpecies) {
        return rules.meetings().stream()
                .anyMatch(meeting -> meeting.isBySpecies() == bySpecies
                        && (meeting.guild(Role.SUBJECT) == guild || meeting.guild(Role.ACTOR) == guild));
    }

    /** The longs that an individual takes. */
    int stride() {
        return stride;
    }

    /** Room for one individual. */
    long[] newIndividual() {
        return new long[stride];
    }

    long count() {
        return count;
    }

    double density(int species) {
        return counts[species] / rules.torus().volume();
    }

    Surroundings surroundings() {
        return surroundings;
    }

    /** Lets a guild's members be found by their places, if no meeting has sorted them into cells. */
    void sortForFinding(int guild) {
        if (!meets(guild, false) && !meets(guild, true)) {
            homes[guild].sortInto(Layout.forFinding(homes[guild], dimensions));
        }
    }

    /** Has every index say when it grows much deeper than it was last sorted for. */
    void whenOvergrown(Runnable listener) {
        Stream.concat(Arrays.stream(homes), Arrays.stream(seconds))
                .filter(Objects::nonNull)
                .forEach(index -> index.whenOvergrown(listener));
    }

    /** The index from which a guild's members are drawn to act alone. */
    Index home(int guild) {
        return homes[guild];
    }

    /** The index in which those who play a part in a meeting are found. */
    Index index(Meeting meeting, Role role) {
        int guild = meeting.guild(role);
        return meeting.isBySpecies() && seconds[guild] != null ? seconds[guild] : homes[guild];
    }

    /** Reports every change from now on, or with null, none. */
    void reportTo(Footprint listener) {
        for (int guild = 0; guild < homes.length; guild++) {
            homes[guild].reportTo(listener);
            if (seconds[guild] != null) {
                seconds[guild].reportTo(listener);
            }
        }
    }

    /** Gives an individual its species and any serial number, and adds it. */
    void add(long[] individual, int species) {
        Individuals.setSpecies(individual, species);
        if (stride > dimensions) {
            individual[dimensions] = serial++;
        }
        int guild = guilds[species];
        homes[guild].add(individual, 0);
        if (seconds[guild] != null) {
            seconds[guild].add(individual, 0);
        }
        if (surroundings != null) {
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
        if (surroundings != null) {
            surroundings.remove(individual, species);
        }
        counts[species]--;
        count--;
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

    PointPattern pattern() {
        double[][] coordinates = new double[counts.length][];
        Arrays.setAll(coordinates, species -> new double[(int) counts[species] * dimensions]);
        int[] filled = new int[counts.length];
        for (Index home : homes) {
            home.forEach((store, at) -> {
                int species = Individuals.species(store, at);
                for (int axis = 0; axis < dimensions; axis++) {
                    coordinates[species][filled[species]++] =
                            rules.torus().length(axis) * Individuals.share(store[at + axis]);
                }
            });
        }
        return new PointPattern(rules.torus(), rules.species(), List.of(coordinates));
    }
}
