package org.spatialmoments.fitting.driver;

import org.spatialmoments.api.Schema;

/** The tables that all fits share. */
public final class FitTables {
    /** The values that a fit found, with their intervals. */
    public static final Schema FIT =
            Schema.named("fit").label("path").value("estimate").value("low").value("high");

    /** The mean of the estimates from simulations of the fitted model, less the values that those had. */
    public static final Schema FIT_BIAS = Schema.named("fit-bias")
            .label("path")
            .value("bias")
            .error("se")
            .value("percent")
            .value("replicates");

    /** The processes at the fitted values, in words. */
    public static final Schema FIT_MODEL = Schema.named("fit-model").note("process");

    /** Whether the data look like the fitted model, in words, with the p-value among so many simulations where there is one. */
    public static final Schema FIT_TEST =
            Schema.named("fit-test").value("p").value("simulations").note("verdict");

    /** A fitted map and a simulated one, in one frame. */
    public static final Schema FIT_MAP = Schema.named("fit-map")
            .label("species")
            .series("pattern")
            .coordinate("time")
            .value("x")
            .value("y")
            .value("z");

    private FitTables() {}
}
