package org.spatialmoments.simulation.rules;

import java.util.Arrays;
import org.spatialmoments.api.Window;

/**
 * What the parts of a phase's {@link Rules} are built for.
 *
 * @param guilds each species' guild
 * @param turnover the greatest rate at which an individual does things alone, or else one a run
 * @param density that of all species at the start
 */
public record Setting(Window window, int[] guilds, double turnover, double density) {
    public int guildCount() {
        return Arrays.stream(guilds).max().orElseThrow() + 1;
    }

    long members(int guild) {
        return Arrays.stream(guilds).filter(each -> each == guild).count();
    }
}
