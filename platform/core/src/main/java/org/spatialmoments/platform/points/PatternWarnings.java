package org.spatialmoments.platform.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Window;

/** What looks wrong in a mapped pattern, though it can still be used. */
final class PatternWarnings {
    private static final int MOST_NAMED = 10;

    private PatternWarnings() {}

    static List<String> of(PointPattern pattern, String xName) {
        var warnings = new ArrayList<String>();
        long duplicates = duplicates(pattern);
        if (duplicates > 0) {
            warnings.add(duplicates + " duplicate points lie exactly on another, and are kept");
        }
        if (ColumnFinder.isGeographic(xName) || looksGeographic(pattern.window())) {
            warnings.add(
                    "the coordinates look like longitude and latitude, in which distances are distorted. Project them first, to UTM for example");
        }
        if (ColumnFinder.isLocal(xName)) {
            warnings.add(xName + " is usually a coordinate within a quadrat, not within the plot");
        }
        List<String> names = pattern.species().stream().map(Species::name).toList();
        if (names.stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count() < names.size()) {
            warnings.add("some species differ only in letter case, and are kept apart");
        }
        List<String> rare = IntStream.range(0, names.size())
                .filter(index -> pattern.count(index) < 2)
                .mapToObj(names::get)
                .toList();
        if (!rare.isEmpty()) {
            warnings.add("species with under two points have empty cells: "
                    + String.join(", ", rare.subList(0, Math.min(MOST_NAMED, rare.size())))
                    + (rare.size() > MOST_NAMED ? " and " + (rare.size() - MOST_NAMED) + " more" : ""));
        }
        return warnings;
    }

    /** A plot of under half a degree, far from the origin but within the range of degrees. */
    private static boolean looksGeographic(Window box) {
        return box.dimensions() == 2
                && Math.max(box.length(0), box.length(1)) < 0.5
                && Math.abs(box.lower(0)) <= 180
                && Math.abs(box.lower(1)) <= 90
                && Math.hypot(box.lower(0), box.lower(1)) > 5;
    }

    /** Counts through 64-bit hashes of the places, which take a fraction of the memory of a set. */
    private static long duplicates(PointPattern pattern) {
        int dimensions = pattern.window().dimensions();
        long[] seen = new long[4 * Integer.highestOneBit(pattern.count())];
        long duplicates = 0;
        for (double[] points : pattern.coordinates()) {
            for (int at = 0; at < points.length; at += dimensions) {
                long hash = 1;
                for (int axis = 0; axis < dimensions; axis++) {
                    hash = new SplittableRandom(hash ^ Double.doubleToLongBits(points[at + axis] + 0.0)).nextLong();
                }
                int slot = (int) hash & (seen.length - 1);
                while (seen[slot] != 0 && seen[slot] != hash) {
                    slot = (slot + 1) & (seen.length - 1);
                }
                duplicates += seen[slot] == hash ? 1 : 0;
                seen[slot] = hash;
            }
        }
        return duplicates;
    }
}
