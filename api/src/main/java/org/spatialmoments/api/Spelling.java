package org.spatialmoments.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;

/** Offers the nearest valid name. */
public final class Spelling {
    private static final int LONGEST = 100;

    private Spelling() {}

    /** The valid names that a typed one most likely meant: none, or up to three that are equally near. */
    public static List<String> nearest(String typed, Collection<String> valid) {
        if (typed.length() > LONGEST) {
            return List.of();
        }
        String lower = typed.toLowerCase(Locale.ROOT);
        var byDistance = new TreeMap<Integer, List<String>>();
        for (String name : valid) {
            int distance = distance(lower, name.toLowerCase(Locale.ROOT));
            if (distance <= Math.max(1, name.length() / 3) || (lower.length() > 2 && name.startsWith(lower))) {
                byDistance.computeIfAbsent(distance, key -> new ArrayList<>()).add(name);
            }
        }
        return byDistance.values().stream()
                .limit(1)
                .flatMap(List::stream)
                .limit(3)
                .toList();
    }

    /** A sentence that offers the nearest names, or else lists them all. */
    public static String advice(String typed, Collection<String> valid) {
        List<String> nearest = nearest(typed, valid);
        if (!nearest.isEmpty()) {
            return "Did you mean \"" + String.join("\" or \"", nearest) + "\"?";
        }
        return valid.isEmpty() ? "It takes none." : "Choose from: " + String.join(", ", valid) + ".";
    }

    /** Insertions, deletions, substitutions and swaps of neighbours. */
    private static int distance(String first, String second) {
        int[][] cost = new int[first.length() + 1][second.length() + 1];
        for (int i = 0; i <= first.length(); i++) {
            for (int j = 0; j <= second.length(); j++) {
                cost[i][j] = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                1 + Math.min(cost[i - 1][j], cost[i][j - 1]),
                                cost[i - 1][j - 1] + (first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1));
                if (i > 1
                        && j > 1
                        && first.charAt(i - 1) == second.charAt(j - 2)
                        && first.charAt(i - 2) == second.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[first.length()][second.length()];
    }
}
