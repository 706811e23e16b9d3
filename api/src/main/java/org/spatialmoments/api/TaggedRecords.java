package org.spatialmoments.api;

import java.util.List;

/** What one file says of tagged individuals. One may have several entries, for its stems or for several censuses. */
public record TaggedRecords(List<Entry> entries) {
    /** What a row says of its individual. Where rows differ, the earliest of these holds. */
    public enum Status {
        ALIVE,
        /** It was looked for, and not found. */
        MISSED,
        DEAD,
        /** It doesn't exist yet, or isn't among the rows that were asked for. */
        ABSENT
    }

    /**
     * One row.
     *
     * @param place NaN where it has no coordinates
     * @param time in the manifest's unit from any origin that all files share; NaN if it has none
     */
    public record Entry(String id, String species, double[] place, Status status, double time) {}
}
