package org.spatialmoments.numerics.equations;

import java.util.List;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Reactions;

/** The reactions of a problem that is the same everywhere, through time. Until they change, they are the same list. */
final class Schedule {
    private final List<List<Reaction>> phases;
    private final boolean followsTime;
    private final double[] anywhere;
    private List<Reaction> latest = List.of();
    private int latestPhase = -1;
    private double latestTime;

    Schedule(Problem problem) {
        phases = Reactions.byPhase(problem);
        followsTime = problem.habitats().stream().anyMatch(Surface::variesInTime);
        anywhere = problem.domain().region().map(Window::centre).orElse(new double[problem.dimensions()]);
    }

    List<Reaction> at(int phase, double time) {
        if (phase != latestPhase || (followsTime && time != latestTime)) {
            latest = Reactions.at(phases.get(phase), anywhere, time);
            latestPhase = phase;
            latestTime = time;
        }
        return latest;
    }
}
