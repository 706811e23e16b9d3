package org.spatialmoments.readers.censuses;

import java.util.List;
import java.util.Optional;

/**
 * What a manifest says about a table of censuses.
 *
 * @param density the column of densities, or several that are replicates; none if it is to be found
 * @param per the area that counts are divided by, or the column that holds it
 * @param origin the time that is 0
 * @param timeUnit the manifest's unit of time, or nothing
 * @param species the model's, for which columns may be named
 */
record CensusLayout(
        Optional<String> time,
        List<String> density,
        Optional<String> per,
        Optional<String> origin,
        String timeUnit,
        List<String> species) {}
