package org.spatialmoments.api;

import java.util.List;

/**
 * What an {@link Estimator} makes of several patterns of one kind, such as the plots of one forest.
 *
 * @param ofEach the tables of each pattern, in order
 * @param pooled the same tables for all patterns together; none if they can't be pooled
 */
public record Estimates(List<List<Table>> ofEach, List<Table> pooled) {}
