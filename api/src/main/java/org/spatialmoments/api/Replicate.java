package org.spatialmoments.api;

import java.util.List;
import java.util.Optional;

/**
 * What one run of an ensemble leaves.
 *
 * @param values whatever the solver's tally needs
 * @param tables rows that go straight to the results, such as a pattern
 */
public record Replicate(double[] values, List<Table> tables, long events, Optional<Breakdown> breakdown) {}
