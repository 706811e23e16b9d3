package org.spatialmoments.simulation.loop;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Role;
import org.spatialmoments.simulation.cells.Index;
import org.spatialmoments.simulation.cells.Individuals;
import org.spatialmoments.simulation.cells.Occupancy;
import org.spatialmoments.simulation.crowding.Surroundings;
import org.spatialmoments.simulation.rules.Interaction;
import org.spatialmoments.simulation.rules.Rules;
import org.spatialmoments.simulation.state.Census;

/**
 * Everyone who is alive. Each guild has an index. One that meets others both in shared cells and in cells by species has two,
 * with a copy of each individual in either.
 */
final class Population {
    private final Rules rules;
    private final Census census;
    private final int[] guilds;
    private final Index[] homes;

    // Null for a guild with one index.
    private final Index[] seconds;

    private final Surroundings surroundings;
    private final boolean isCrowded;

    Population(Rules rules, Census census, PointPattern start, DoubleSupplier clock) {
        this.rules = rules;
        this.census = census;
        Individuals individuals = rules.individuals();
        guilds = rules.setting().guilds();
        surroundings = new Surroundings(rules.crowdings(), individuals, guilds.length, clock);
        isCrowded = rules.crowdings().isCrowded();
        homes = new Index[rules.setting().guildCount()];
        seconds = new Index[homes.length];
        Arrays.setAll(homes, guild -> new Index(individuals));
        Arrays.setAll(seconds, guild -> meets(guild, false) && meets(guild, true) ? new Index(individuals) : null);
        int[] members = new int[homes.length];
        for (int species = 0; species < rules.species().size(); species++) {
            members[guilds[species]] += start.count(species);
        }
        for (int guild = 0; guild < homes.length; guild++) {
            homes[guild].reserve(members[guild]);
        }
        census.enrol(start, this::add);
    }

    private boolean meets(int guild, boolean bySpecies) {
        return rules.interactions().stream()
                .anyMatch(interaction -> interaction.isBySpecies() == bySpecies
                        && (interaction.guild(Role.SUBJECT) == guild || interaction.guild(Role.ACTOR) == guild));
    }

    Census census() {
        return census;
    }

    Surroundings surroundings() {
        return surroundings;
    }

    /** Lets a guild's members be found by their places, if no interaction has sorted them into cells. */
    void sortForFinding(int guild) {
        if (!meets(guild, false) && !meets(guild, true)) {
            homes[guild].sortInto(Occupancy.forFinding(homes[guild], rules.window()));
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

    /** The index in which those who play a part in an interaction are found. */
    Index index(Interaction interaction, Role role) {
        int guild = interaction.guild(role);
        return interaction.isBySpecies() && seconds[guild] != null ? seconds[guild] : homes[guild];
    }

    /** Adds an individual that is placed and labelled. */
    void add(long[] individual) {
        int species = Individuals.species(individual, 0);
        int guild = guilds[species];
        homes[guild].add(individual, 0);
        if (seconds[guild] != null) {
            seconds[guild].add(individual, 0);
        }
        if (isCrowded) {
            surroundings.add(individual, species);
        }
        census.add(species);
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
        census.remove(species);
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

    void forEach(Individuals.Visitor visitor) {
        for (Index home : homes) {
            home.forEach(visitor);
        }
    }
}
