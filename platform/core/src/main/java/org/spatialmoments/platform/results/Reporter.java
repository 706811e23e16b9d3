package org.spatialmoments.platform.results;

import java.io.IOException;
import java.nio.file.Path;

/** Turns results into one page. It is found on the class path through {@link ServiceLoader}. */
@FunctionalInterface
public interface Reporter {
    void write(Results results, Path page) throws IOException;
}
