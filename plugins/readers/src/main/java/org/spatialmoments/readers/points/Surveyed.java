package org.spatialmoments.readers.points;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.DataReader;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.Window;

/** Puts a file's patterns in the window that was surveyed, and checks that they fit it. */
record Surveyed(DataFile file, Optional<Window> window, Remarks remarks) {
    private static final double EMPTY_SHARE = 0.1;
    // With so much empty, the bounding box is no fair guess at the window.
    private static final double PLAINLY_EMPTY = 0.15;
    private static final double MISSING_POINTS = 30;
    private static final List<String> AXES = List.of("X0,X1", "Y0,Y1", "Z0,Z1");

    /** The patterns in their windows. Of several, any that span no space are left out with a warning. */
    Map<List<String>, PointPattern> patterns(DataReader.Patterns read) {
        int dimensions = read.first().window().dimensions();
        if (file.dimensions().orElse(dimensions) != dimensions) {
            throw new Refusal(file.name() + ": its points have " + Remarks.counted(dimensions, "dimension")
                    + ", and the window " + file.dimensions().getAsInt());
        }
        String option = file.inManifest() ? "window" : "--window";
        var patterns = new LinkedHashMap<List<String>, PointPattern>();
        var flat = new ArrayList<String>();
        read.byLabels().forEach((key, pattern) -> {
            Window box = window.orElse(pattern.window());
            if (box.shortestSide() > 0 && Double.isFinite(box.volume()) && box.volume() > 0) {
                patterns.put(key, new PointPattern(box, pattern.species(), pattern.coordinates(), pattern.marks()));
            } else {
                flat.add(String.join(" ", key));
            }
        });
        Window first = window.orElse(read.first().window());
        if (patterns.isEmpty()) {
            throw new Refusal(file.name() + ": the window " + first + " has no "
                    + List.of("length", "area", "volume").get(first.dimensions() - 1)
                    + " that can be used. Give one as " + flag(first));
        }
        if (!flat.isEmpty()) {
            remarks.warn("patterns whose points span no space were left out: " + Remarks.listed(flat)
                    + ". Give the window with " + option);
        }
        checkInside(patterns.values(), first);
        String guessed = patterns.size() > 1
                ? "each pattern's window is the bounding box of its points"
                : "the window is " + first + ", the bounding box of the points";
        boolean known = window.isPresent() || read.hasWindow();
        if (first.dimensions() == 2 && first.outline().isEmpty()) {
            patterns.values().stream().mapToDouble(Surveyed::emptyCorners).max().stream()
                    .filter(share -> share > 0)
                    .forEach(share -> (!known && share > PLAINLY_EMPTY ? remarks.objections() : remarks.warnings())
                            .add("the points leave corners empty that are " + Math.round(100 * share)
                                    + " % of the box. If the plot has another shape, its pattern looks more clustered than it is: give "
                                    + (file.inManifest() ? "{file: ..., outline: ...}" : "--outline")
                                    + (known ? "" : ". If it is a box, give that with " + option)));
        }
        remarks.note(
                known
                        ? "the window is "
                                + (first.outline().isPresent()
                                        ? "an outline of area " + Numbers.rounded(first.volume(), 6) + ", in "
                                        : "")
                                + first
                        : guessed + ". Give the true one with " + option);
        return patterns;
    }

    /** The share of the box in the largest empty triangles at its corners, or 0 if chance or a few clusters could leave so much. */
    private static double emptyCorners(PointPattern pattern) {
        Window box = pattern.window();
        double share = 0;
        for (int corner = 0; corner < 4; corner++) {
            double largest = 0;
            for (double slope = 0.25; slope <= 4; slope *= 2) {
                // The triangle u + slope · v < least, which must fit in the unit square.
                double least = Math.min(1, slope);
                for (double[] points : pattern.coordinates()) {
                    for (int at = 0; at < points.length; at += 2) {
                        double u =
                                Math.abs(points[at] - (corner % 2 == 0 ? box.lower(0) : box.upper(0))) / box.length(0);
                        double v =
                                Math.abs(points[at + 1] - (corner < 2 ? box.lower(1) : box.upper(1))) / box.length(1);
                        least = Math.min(least, u + slope * v);
                    }
                }
                largest = Math.max(largest, least * least / slope / 2);
            }
            share += largest;
        }
        return share > EMPTY_SHARE && share * pattern.count() > MISSING_POINTS ? Math.min(1, share) : 0;
    }

    private void checkInside(Collection<PointPattern> patterns, Window box) {
        long outside =
                patterns.stream().mapToLong(pattern -> outside(pattern, false)).sum();
        if (outside > 0) {
            boolean swapped =
                    box.dimensions() > 1 && patterns.stream().allMatch(pattern -> outside(pattern, true) == 0);
            throw new Refusal(file.name() + ": " + outside + " of "
                    + patterns.stream().mapToInt(PointPattern::count).sum()
                    + " points lie outside the " + (box.outline().isPresent() ? "outline, which spans " : "window ")
                    + box
                    + (swapped
                            ? ". They would all fit with the axes swapped: check "
                                    + (file.inManifest() ? "{file: ..., x: ..., y: ...}" : "--x and --y")
                                    + ", and that the window is given as " + flag(box)
                            : ""));
        }
    }

    /** The points outside the window, perhaps with x and y swapped. */
    private static long outside(PointPattern pattern, boolean swapped) {
        double[] place = new double[pattern.window().dimensions()];
        long outside = 0;
        for (double[] points : pattern.coordinates()) {
            for (int at = 0; at < points.length; at += place.length) {
                for (int axis = 0; axis < place.length; axis++) {
                    place[axis] = points[at + (swapped && axis < 2 ? 1 - axis : axis)];
                }
                outside += pattern.window().contains(place, 0) ? 0 : 1;
            }
        }
        return outside;
    }

    private String flag(Window box) {
        String edges = String.join(",", AXES.subList(0, box.dimensions()));
        return file.inManifest() ? "window: [" + edges + "]" : "--window " + edges;
    }
}
