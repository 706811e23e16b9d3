package org.spatialmoments.numerics.space;

import com.google.common.cache.CacheBuilder;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Map;

/**
 * Keeps the triangles of recent meshes, for all meshes that differ from them only in scale. They are always computed from the same rounded
 * shape, so a result doesn't depend on which mesh came first.
 */
final class SharedTriangles {
    // Edges that differ only by rounding errors agree in the bits above these.
    private static final int ROUNDED_BITS = 12;
    private static final long MOST_WEIGHTS = 4_000_000;

    // Even a mesh with no triangles takes some room.
    private static final Map<DoubleBuffer, Triangles> KEPT = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(MOST_WEIGHTS)
            .<DoubleBuffer, Triangles>weigher((key, triangles) -> Math.toIntExact(triangles.count() + 1000))
            .softValues()
            .build()
            .asMap();

    private SharedTriangles() {}

    static Triangles of(RadialMesh mesh, int supportPanels) {
        double unit = mesh.edge(1);
        double[] edges = new double[mesh.panels() + 1];
        Arrays.setAll(edges, index -> rounded(mesh.edge(index) / unit));
        DoubleBuffer key = DoubleBuffer.allocate(edges.length + 3)
                .put(edges)
                .put(mesh.dimensions())
                .put(mesh.order())
                .put(supportPanels)
                .flip();
        Triangles triangles = KEPT.get(key);
        if (triangles == null) {
            var shape = new RadialMesh(mesh.dimensions(), edges, mesh.order());
            triangles =
                    new Triangles(shape, supportPanels, new TriangleQuadrature(shape, cosine -> 1, mesh.order() + 2));
            KEPT.put(key, triangles);
        }
        return triangles.scaled(Math.pow(unit, mesh.dimensions()));
    }

    private static double rounded(double value) {
        long bits = Double.doubleToLongBits(value) + (1L << (ROUNDED_BITS - 1));
        return Double.longBitsToDouble(bits >> ROUNDED_BITS << ROUNDED_BITS);
    }
}
