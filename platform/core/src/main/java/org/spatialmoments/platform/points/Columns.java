package org.spatialmoments.platform.points;

import java.util.Optional;

/** Which columns of a point file the user named, each by heading or by number from 1. Species may be "none". */
public record Columns(Optional<String> x, Optional<String> y, Optional<String> species) {
    /** All are to be found. */
    public static final Columns USUAL = new Columns(Optional.empty(), Optional.empty(), Optional.empty());
}
