package org.spatialmoments.platform.work;

import java.util.function.IntFunction;
import org.spatialmoments.platform.manifest.Scenario;

/** A scenario that its units share. It is built when the first of them is computed, and so never on a cluster's driver. */
public final class LazyScenario {
    private final int index;
    private final IntFunction<Scenario> scenarios;
    private Scenario built;

    public LazyScenario(int index, IntFunction<Scenario> scenarios) {
        this.index = index;
        this.scenarios = scenarios;
    }

    /** This one, if it has that index. */
    public LazyScenario orAnother(int wanted) {
        return wanted == index ? this : new LazyScenario(wanted, scenarios);
    }

    public Workers.Task task(Unit unit) {
        return new Workers.Task(unit, () -> get().methods().get(unit.method()));
    }

    private synchronized Scenario get() {
        built = built == null ? scenarios.apply(index) : built;
        return built;
    }
}
