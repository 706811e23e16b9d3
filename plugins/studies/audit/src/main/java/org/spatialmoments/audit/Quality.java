package org.spatialmoments.audit;

import java.util.List;
import org.spatialmoments.api.Legend;
import org.spatialmoments.api.Schema;

/** A quality of a closure, in words for the report. The marks are those of {@link TestPatterns}, {@link Relabelling} and {@link RareTypes}. */
record Quality(String name, String asks, String passes, String matters) {

    static final Schema TABLE = Schema.named("audit")
            .label("quality")
            .note("holds")
            .value("measure")
            .note("evidence");

    private static final String EXACT = "at most 1e-8";
    private static final String NEARLY = "at most 0.001";
    private static final String FAR_PAIRS = "It does: distant pairs then stay correlated, and densities are biased.";
    private static final String AS_SIMULATED =
            "Seldom by itself: some accurate closures fail it. Judge by the error against simulation.";

    static final List<Quality> ALL = List.of(
            new Quality(
                    "D1",
                    "never negative",
                    "0 or more; partly, if it is negative only in strongly regular patterns",
                    "Only where your pattern is as extreme: the run may then break down."),
            new Quality("D2", "the same from every corner", EXACT, AS_SIMULATED),
            new Quality(
                    "D3",
                    "exact for a random pattern",
                    EXACT,
                    "It does: the closure is then wrong even where space doesn't matter."),
            new Quality("D4", "exact for a distant watcher", EXACT, FAR_PAIRS),
            new Quality("D5a", "right on average over the watcher's places", NEARLY, FAR_PAIRS),
            new Quality("D5b", "right on average over the actor's places", NEARLY, AS_SIMULATED),
            new Quality("D6a", "a distant watcher is independent", EXACT, FAR_PAIRS),
            new Quality(
                    "D6b",
                    "a distant actor is independent",
                    EXACT,
                    "Mostly where interactions reach much further than dispersal does."),
            new Quality(
                    "D7a",
                    "random labels split it in proportion",
                    EXACT,
                    "It does for several species, whose results would depend on how you divide them; not for one."),
            new Quality(
                    "D7b",
                    "the parts add up under any labels",
                    EXACT + "; partly, if the deviation falls to a tenth of its peak within 30 time units",
                    "It does for several species that are segregated; not for one."),
            new Quality(
                    "D8",
                    "identical types come to grow alike",
                    "at most 0.1",
                    "It does for coexistence, since one of two identical species would win; not for one species."),
            new Quality(
                    "long-range",
                    "exact to first order for long kernels",
                    NEARLY,
                    "With wide kernels it keeps part of the mean field's error, which is small there."),
            new Quality(
                    RareTypes.NEUTRAL,
                    "identical types keep their shares",
                    "at most 0.002; partly, if it is so until the run stops early",
                    "It does: don't trust it on who invades or coexists."),
            new Quality(
                    RareTypes.RARE_LIMIT,
                    "a rare type's growth has a limit",
                    "at most 0.01; partly, if it is so until the run stops early",
                    "It does: don't trust it on who invades or coexists."));

    /** The quality with a name. One that only stored results know has no words. */
    static Quality named(String name) {
        return ALL.stream().filter(each -> each.name.equals(name)).findFirst().orElse(new Quality(name, "", "", ""));
    }

    static Legend legend() {
        Legend legend = Legend.of(
                Quality.TABLE.name(),
                "A closure guesses T, the density of triplets. In a triplet, k is the actor, which acts on i, and j is the watcher, which only"
                        + " forms a pair with i. N is the density of individuals, C_ij that of pairs such as i and j, and g = C / N^2 the pair correlation."
                        + " Each quality has a measure and a pass mark of its own, so measures can't be compared between qualities.");
        for (Quality each : ALL) {
            legend = legend.saying(each.name, each.asks);
        }
        return legend;
    }
}
