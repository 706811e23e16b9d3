package org.spatialmoments.api;

/** The numbers from {@code low} to {@code high}, either of which may be infinite. Both are NaN if there are none. */
public record Interval(double low, double high) {}
