package org.spatialmoments.report;

import java.util.HashMap;
import java.util.Map;
import org.spatialmoments.platform.results.Results;

/** Gives each method one colour throughout the report. The first simulation is black. */
final class Palette {
    private static final int BLACK = -1;

    private final Map<String, Integer> colours = new HashMap<>();

    Palette(Results results) {
        int next = 0;
        for (String method : results.methods()) {
            boolean black = results.isStochastic(method) && !colours.containsValue(BLACK);
            colours.put(method, black ? BLACK : next++);
        }
    }

    int of(String method) {
        return colours.getOrDefault(method, 0);
    }
}
