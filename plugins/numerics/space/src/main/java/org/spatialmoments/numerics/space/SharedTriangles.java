package org.spatialmoments.numerics.space;

import java.lang.ref.SoftReference;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Keeps the triangles of recent meshes, for all meshes that differ from them only in scale. They are always computed from the same rounded
 * shape, so a result doesn't depend on which mesh came first.
 */
final class SharedTriangles {
    // Edges that differ only by rounding errors agree in the bits above these.
    private static final int ROUNDED_BITS = 12;
    private static final long MOST_WEIGHTS = 4_000_000;

    private record Kept(SoftReference<Triangles> triangles, long weights) {}

    private static final Map<DoubleBuffer, Kept> KEPT = new LinkedHashMap<>(16, 0.75f, true);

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
        Triangles triangles = find(key);
        if (triangles == null) {
            var shape = new RadialMesh(mesh.dimensions(), edges, mesh.order());
            triangles =
                    new Triangles(shape, supportPanels, new TriangleQuadrature(shape, cosine -> 1, mesh.order() + 2));
            keep(key, triangles);
        }
        return triangles.scaled(Math.pow(unit, mesh.dimensions()));
    }

    private static double rounded(double value) {
        long bits = Double.doubleToLongBits(value) + (1L << (ROUNDED_BITS - 1));
        return Double.longBitsToDouble(bits >> ROUNDED_BITS << ROUNDED_BITS);
    }

    private static synchronized Triangles find(DoubleBuffer key) {
        Kept kept = KEPT.get(key);
        return kept == null ? null : kept.triangles().get();
    }

    private static synchronized void keep(DoubleBuffer key, Triangles triangles) {
        // Even a mesh with no triangles takes some room.
        KEPT.put(key, new Kept(new SoftReference<>(triangles), triangles.count() + 1000));
        long weights = KEPT.values().stream().mapToLong(Kept::weights).sum();
        for (Iterator<Kept> oldest = KEPT.values().iterator(); weights > MOST_WEIGHTS; oldest.remove()) {
            weights -= oldest.next().weights();
        }
    }
}
