package org.spatialmoments.api;

import java.util.List;
import java.util.Optional;

/**
 * The censuses of some tagged individuals: a file for each, or one file whose times tell them apart.
 *
 * @param times that of each file, if the user gave them
 * @param window the plot, if the user gave it
 */
public record TaggedCensuses(List<TaggedRecords> files, List<Double> times, Optional<Window> window) {}
