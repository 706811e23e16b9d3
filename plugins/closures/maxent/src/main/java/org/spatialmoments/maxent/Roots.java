package org.spatialmoments.maxent;

/** The number of positive roots of the equation for r0, and the largest. */
record Roots(int count, double largest) {}
