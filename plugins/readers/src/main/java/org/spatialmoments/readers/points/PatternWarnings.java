package org.spatialmoments.readers.points;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.DataReader;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.Species;
import org.spatialmoments.readers.maps.Degrees;
import org.spatialmoments.readers.sheets.Headings;
import org.spatialmoments.readers.sheets.Sheet;

/** What looks wrong in a mapped pattern, though it can still be used. */
final class PatternWarnings {
    private PatternWarnings() {}

    static List<String> speciesNames(DataReader.Patterns found) {
        return found.byLabels().values().stream()
                .flatMap(pattern -> pattern.species().stream())
                .map(Species::name)
                .distinct()
                .toList();
    }

    static void add(DataReader.Patterns found, DataFile file, String xName) {
        Remarks remarks = file.remarks();
        Collection<PointPattern> patterns = found.byLabels().values();
        List<String> names = speciesNames(found);
        if (names.stream().anyMatch(name -> name.chars().anyMatch(c -> c > 127))
                && !Sheet.isWorkbook(file.bytes())
                && !file.encoding().name().startsWith("UTF")) {
            remarks.warn(
                    "the file isn't UTF-8, and was read as Windows-1252. If the species' names look wrong, save it as UTF-8");
        }
        long duplicates =
                patterns.stream().mapToLong(PatternWarnings::duplicates).sum();
        if (duplicates > 0) {
            remarks.warn(duplicates + " duplicate points lie exactly on another, and are kept");
        }
        Degrees.check(xName, found.first().window(), remarks);
        if (Headings.isLocal(xName)) {
            remarks.warn(xName + " is usually a coordinate within a quadrat, not within the plot");
        }
        if (names.stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count() < names.size()) {
            remarks.warn("some species differ only in letter case, and are kept apart");
        }
        List<String> rare = patterns.stream()
                .flatMap(pattern -> IntStream.range(0, pattern.species().size())
                        .filter(index -> pattern.count(index) < 2)
                        .mapToObj(index -> pattern.species().get(index).name()))
                .distinct()
                .toList();
        if (!rare.isEmpty() && !file.inManifest()) {
            remarks.warn("species with under two points have empty cells: " + Remarks.listed(rare));
        }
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
