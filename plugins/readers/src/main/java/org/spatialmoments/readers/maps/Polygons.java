package org.spatialmoments.readers.maps;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.spatialmoments.api.Outline;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Window;

/** An outline as the geometry library holds it. */
final class Polygons implements Outline {
    static final GeometryFactory GEOMETRY = new GeometryFactory();

    private static final int[] TILES = {128, 128};

    private final Geometry geometry;
    private final PreparedGeometry prepared;
    private final PointOnGeometryLocator locator;
    // The tiles of its box that the boundary may cross, and of the others, those that are inside. Few places then need
    // the library.
    private final Window bounds;
    private final BitSet crossed = new BitSet();
    private final BitSet inside = new BitSet();
    private volatile SetCovariance covariance;

    private Polygons(Geometry geometry) {
        this.geometry = geometry;
        prepared = PreparedGeometryFactory.prepare(geometry);
        locator = new IndexedPointInAreaLocator(geometry);
        bounds = Window.around(rings(), 2);
        PreparedGeometry boundary = PreparedGeometryFactory.prepare(geometry.getBoundary());
        for (int tile = 0; tile < TILES[0] * TILES[1]; tile++) {
            Window cell = bounds.cell(TILES, tile);
            crossed.set(tile, boundary.intersects(rectangle(cell)));
            inside.set(tile, locate(cell.centre()));
        }
    }

    /** Some corners, closed into a ring, or a refusal of whatever is so named. */
    static LinearRing ring(String name, List<Coordinate> places) {
        var corners = new CoordinateList(places.toArray(Coordinate[]::new), false);
        corners.closeRing();
        if (corners.size() < 4) {
            throw new Refusal(name + " has fewer than three corners");
        }
        return GEOMETRY.createLinearRing(corners.toCoordinateArray());
    }

    /** The union of some polygons, none of which may cross itself. */
    static Polygons of(String name, List<Polygon> polygons) {
        if (polygons.isEmpty()) {
            throw new Refusal(name + ": it holds no polygon");
        }
        polygons.forEach(polygon -> check(name, polygon));
        return new Polygons(OverlayNGRobust.union(List.<Geometry>copyOf(polygons)));
    }

    /** From rings in any order and sense, of which one inside another is a hole, and one inside a hole an island. */
    static Polygons ofRings(String name, List<Polygon> rings) {
        rings.forEach(ring -> check(name, ring));
        Geometry all = GEOMETRY.createPolygon();
        for (int i = 0; i < rings.size(); i++) {
            for (Polygon earlier : rings.subList(0, i)) {
                if (earlier.overlaps(rings.get(i)) || earlier.equalsTopo(rings.get(i))) {
                    throw new Refusal(name + ": two rings cross each other, at "
                            + describe(earlier.getBoundary()
                                    .intersection(rings.get(i).getBoundary())
                                    .getCoordinate()));
                }
            }
            all = OverlayNGRobust.overlay(all, rings.get(i), OverlayNG.SYMDIFFERENCE);
        }
        return new Polygons(all);
    }

    private static void check(String name, Polygon polygon) {
        TopologyValidationError fault = new IsValidOp(polygon).getValidationError();
        if (fault != null) {
            boolean crosses = fault.getErrorType() == TopologyValidationError.SELF_INTERSECTION
                    || fault.getErrorType() == TopologyValidationError.RING_SELF_INTERSECTION;
            throw new Refusal(name + ": the polygon "
                    + (crosses
                            ? "crosses itself"
                            : "isn't valid (" + fault.getMessage().toLowerCase(Locale.ROOT) + ")") + " at "
                    + describe(fault.getCoordinate()) + ". List its corners in their order round it");
        }
    }

    private static String describe(Coordinate place) {
        return Window.describe(new double[] {place.x, place.y});
    }

    private static Geometry rectangle(Window box) {
        return GEOMETRY.toGeometry(new Envelope(box.lower(0), box.upper(0), box.lower(1), box.upper(1)));
    }

    @Override
    public List<double[]> rings() {
        Geometry boundary = geometry.getBoundary();
        return IntStream.range(0, boundary.getNumGeometries())
                .mapToObj(ring -> Arrays.stream(boundary.getGeometryN(ring).getCoordinates())
                        .flatMapToDouble(corner -> DoubleStream.of(corner.x, corner.y))
                        .toArray())
                .toList();
    }

    @Override
    public boolean contains(double x, double y) {
        double[] place = {x, y};
        int tile = bounds.cellAt(TILES, place, 0);
        return bounds.contains(place, 0) && (crossed.get(tile) ? locate(place) : inside.get(tile));
    }

    private boolean locate(double[] place) {
        return locator.locate(new Coordinate(place[0], place[1])) != Location.EXTERIOR;
    }

    @Override
    public boolean meets(Window box) {
        double[] centre = box.centre();
        return contains(centre[0], centre[1]) || prepared.intersects(rectangle(box));
    }

    @Override
    public double areaWithin(Window box) {
        Geometry rectangle = rectangle(box);
        return prepared.containsProperly(rectangle)
                ? rectangle.getArea()
                : OverlayNGRobust.overlay(geometry, rectangle, OverlayNG.INTERSECTION)
                        .getArea();
    }

    @Override
    public double overlap(double x, double y) {
        return OverlayNGRobust.overlay(
                        geometry,
                        AffineTransformation.translationInstance(x, y).transform(geometry),
                        OverlayNG.INTERSECTION)
                .getArea();
    }

    @Override
    public double quickOverlap(double x, double y) {
        return (covariance != null ? covariance : tabulated()).at(x, y);
    }

    private synchronized SetCovariance tabulated() {
        if (covariance == null) {
            covariance = new SetCovariance(rings(), geometry.getArea(), geometry.getLength());
        }
        return covariance;
    }
}
