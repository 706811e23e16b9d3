package org.spatialmoments.analysis;

import java.util.function.Supplier;
import org.spatialmoments.api.Solution;

/** An analysis that follows a method's own solution, with its rough cost. */
record Addition(Supplier<Solution> work, double seconds) {}
