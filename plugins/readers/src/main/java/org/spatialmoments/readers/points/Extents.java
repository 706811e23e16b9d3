package org.spatialmoments.readers.points;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.spatialmoments.api.Window;

/** The boxes that some groups of a pattern's points span. */
final class Extents {
    private static final int MOST_ASKED = 200;

    // By pattern and group: the lower corner, and then the upper.
    private final Map<List<String>, Map<Object, double[][]>> boxes = new LinkedHashMap<>();

    void add(List<String> pattern, Object group, double[] place) {
        double[][] box = boxes.computeIfAbsent(pattern, key -> new LinkedHashMap<>())
                .computeIfAbsent(group, key -> new double[][] {place.clone(), place.clone()});
        for (int axis = 0; axis < place.length; axis++) {
            box[0][axis] = Math.min(box[0][axis], place[axis]);
            box[1][axis] = Math.max(box[1][axis], place[axis]);
        }
    }

    /** Whether in some pattern at least this share of the groups have their centres inside another's box, as tiles never do. */
    boolean overlap(double share) {
        return boxes.values().stream().anyMatch(groups -> {
            List<Window> all = groups.values().stream()
                    .map(box -> Window.box(box[0], box[1]))
                    .toList();
            long inside = IntStream.range(0, Math.min(MOST_ASKED, all.size()))
                    .filter(one -> {
                        double[] centre = all.get(one).centre();
                        return IntStream.range(0, all.size())
                                .anyMatch(
                                        other -> other != one && all.get(other).contains(centre, 0));
                    })
                    .count();
            return inside >= share * Math.min(MOST_ASKED, all.size());
        });
    }
}
