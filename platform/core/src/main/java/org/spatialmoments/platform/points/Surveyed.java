package org.spatialmoments.platform.points;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Window;
import org.spatialmoments.platform.sheets.Reading;
import org.spatialmoments.platform.sheets.Remarks;
import org.spatialmoments.platform.text.BadInput;

/** Puts a file's patterns in the window that was surveyed, and checks that they fit it. */
public record Surveyed(String file, Optional<Window> window, Reading reading) {
    private static final List<String> AXES = List.of("X0,X1", "Y0,Y1", "Z0,Z1");

    /** The patterns in their windows. Of several, any that span no space are left out with a warning. */
    public Map<List<String>, PointPattern> patterns(PointFile read) {
        var patterns = new LinkedHashMap<List<String>, PointPattern>();
        var flat = new ArrayList<String>();
        read.patterns().forEach((key, pattern) -> {
            Window box = window.orElse(pattern.window());
            if (box.shortestSide() > 0 && Double.isFinite(box.volume()) && box.volume() > 0) {
                patterns.put(key, new PointPattern(box, pattern.species(), pattern.coordinates()));
            } else {
                flat.add(String.join(" ", key));
            }
        });
        Window first = window.orElse(read.pattern().window());
        if (patterns.isEmpty()) {
            throw new BadInput(file + ": the window " + describe(first) + " has no "
                    + List.of("length", "area", "volume").get(first.dimensions() - 1)
                    + " that can be used. Give one as " + flag(first));
        }
        if (!flat.isEmpty()) {
            read.remarks()
                    .warn("patterns whose points span no space were left out: " + Remarks.listed(flat)
                            + ". Give the window with " + reading.typed("window"));
        }
        checkInside(patterns.values(), first);
        read.remarks()
                .note(
                        window.isPresent() || read.hasWindow()
                                ? "the window is " + describe(first)
                                : (patterns.size() > 1
                                                ? "each pattern's window is "
                                                : "the window is " + describe(first) + ", ")
                                        + "the bounding box of " + (patterns.size() > 1 ? "its" : "the")
                                        + " points. Give the true one with " + reading.typed("window"));
        return patterns;
    }

    private void checkInside(Collection<PointPattern> patterns, Window box) {
        long outside = patterns.stream()
                .mapToLong(pattern -> outside(pattern, axis -> axis))
                .sum();
        if (outside > 0) {
            boolean swapped = box.dimensions() > 1
                    && patterns.stream().allMatch(pattern -> outside(pattern, axis -> axis < 2 ? 1 - axis : axis) == 0);
            throw new BadInput(file + ": " + outside + " of "
                    + patterns.stream().mapToInt(PointPattern::count).sum()
                    + " points lie outside the window " + describe(box)
                    + (swapped
                            ? ". They would all fit with the axes swapped: check "
                                    + reading.advice(Reading.Choice.X, Reading.Choice.Y)
                                    + ", and that the window is given as " + flag(box)
                            : ""));
        }
    }

    /** The points outside the window, with each of its axes held against some coordinate. */
    private static long outside(PointPattern pattern, IntUnaryOperator coordinate) {
        Window box = pattern.window();
        long outside = 0;
        for (double[] points : pattern.coordinates()) {
            for (int at = 0; at < points.length; at += box.dimensions()) {
                boolean inside = true;
                for (int axis = 0; axis < box.dimensions(); axis++) {
                    double value = points[at + coordinate.applyAsInt(axis)];
                    inside &= value >= box.lower(axis) && value <= box.upper(axis);
                }
                outside += inside ? 0 : 1;
            }
        }
        return outside;
    }

    private String flag(Window box) {
        String edges = String.join(",", AXES.subList(0, box.dimensions()));
        return reading.inManifest() ? "window: [" + edges + "]" : "--window " + edges;
    }

    private static String describe(Window box) {
        return IntStream.range(0, box.dimensions())
                .mapToObj(axis -> Numbers.rounded(box.lower(axis), 12) + " to " + Numbers.rounded(box.upper(axis), 12))
                .collect(Collectors.joining(" by "));
    }
}
