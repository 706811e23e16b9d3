package org.spatialmoments.fields;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.spatialmoments.api.Surface;

/** The last few surfaces that were built, while memory lasts. A sweep or a fit asks for the same map again and again. */
final class Latest {
    private static final int MOST = 8;

    private SoftReference<Map<List<?>, Surface>> kept = new SoftReference<>(null);

    synchronized Surface of(List<?> key, Supplier<Surface> builder) {
        Surface surface =
                Optional.ofNullable(kept.get()).map(known -> known.get(key)).orElseGet(builder);
        Map<List<?>, Surface> known = Optional.ofNullable(kept.get())
                .filter(each -> each.size() < MOST)
                .orElseGet(HashMap::new);
        known.put(key, surface);
        kept = new SoftReference<>(known);
        return surface;
    }
}
