package org.spatialmoments.api;

/** When and why a method stopped early. That is a result, not a fault. */
public record Breakdown(double time, String reason) {}
