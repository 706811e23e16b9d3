package org.spatialmoments.simulation.rules;

import java.util.Arrays;
import java.util.List;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.reactions.Reaction;

/**
 * What the parts of a phase's {@link Rules} are built for.
 *
 * @param guilds each species' guild
 * @param slowest rates under this don't matter
 * @param turnover the greatest rate at which an individual does things alone, or else one a run
 * @param density that of all species at the start
 */
public record Setting(Window window, int[] guilds, double slowest, double turnover, double density) {
    static Setting of(
            Window window, int species, List<Reaction> reactions, double slowest, double turnover, double density) {
        return new Setting(window, Guilds.of(species, reactions, slowest), slowest, turnover, density);
    }

    /** The same, with the guilds that suit other reactions. */
    public Setting suiting(List<Reaction> reactions) {
        return of(window, guilds.length, reactions, slowest, turnover, density);
    }

    public int guildCount() {
        return Arrays.stream(guilds).max().orElseThrow() + 1;
    }

    public long members(int guild) {
        return Arrays.stream(guilds).filter(each -> each == guild).count();
    }
}
