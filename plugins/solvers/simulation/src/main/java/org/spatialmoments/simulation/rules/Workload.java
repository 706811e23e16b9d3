package org.spatialmoments.simulation.rules;

import java.util.List;
import org.spatialmoments.api.Role;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Trigger;

/** Foretells from the numbers of individuals how many steps some reactions will take. */
public final class Workload {
    /**
     * Steps in unit time.
     *
     * @param solo those of one individual or of none
     * @param arrivals those of them that place a newcomer
     */
    public record Pace(double individuals, double solo, double arrivals, double proposals) {}

    private final int[] guilds;
    private final List<Interaction> interactions;
    // By guild, since its members are all drawn at the greatest rate of any.
    private final double[] solo;
    private final double[] arrivals;
    private final double immigration;

    public Workload(List<Reaction> reactions, List<Interaction> interactions, Setting setting) {
        this.interactions = interactions;
        guilds = setting.guilds();
        solo = new double[setting.guildCount()];
        arrivals = new double[guilds.length];
        double[] totals = new double[guilds.length];
        double anywhere = 0;
        for (Reaction reaction : reactions) {
            Trigger trigger = reaction.trigger();
            if (trigger.roles().isEmpty()) {
                anywhere += trigger.rate();
            } else if (!trigger.isPair()) {
                int species = trigger.species(Role.SUBJECT);
                totals[species] += trigger.rate();
                solo[guilds[species]] = Math.max(solo[guilds[species]], totals[species]);
                arrivals[species] += trigger.rate() * reaction.arrivals().size();
            }
        }
        immigration = anywhere * setting.window().volume();
    }

    /** For so many of each species, whose <em>packing</em> is the true number of proposals over that among scattered individuals. */
    public Pace pace(double[] counts, double packing) {
        double[] members = new double[solo.length];
        double individuals = 0;
        double steps = immigration;
        double newcomers = immigration;
        for (int species = 0; species < counts.length; species++) {
            members[guilds[species]] += counts[species];
            individuals += counts[species];
            steps += solo[guilds[species]] * counts[species];
            newcomers += arrivals[species] * counts[species];
        }
        double proposals = 0;
        for (Interaction interaction : interactions) {
            proposals += interaction.proposals(members);
        }
        return new Pace(individuals, steps, newcomers, packing * proposals);
    }
}
