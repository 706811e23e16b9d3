package org.spatialmoments.api;

/** When and why a method stopped early. That is a result, not a fault. Solvers call it. */
public record Breakdown(double time, String reason) {}
