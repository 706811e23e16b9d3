package org.spatialmoments.readers.maps;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.json.simple.parser.JSONParser;
import org.json.simple.parser.ParseException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.DataReader;
import org.spatialmoments.api.Outline;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Texts;
import org.spatialmoments.api.Window;

/** Reads an outline from the polygons of a GeoJSON geometry, feature or collection. */
@About(name = "geojson", summary = "an outline as the polygons of a GeoJSON file")
public final class GeoJson implements DataReader.Outlines {
    private static final int SNIFFED = 64;
    // In diagonals from 0. The standard asks for degrees, and GIS programs keep to it. A bare geometry is more often
    // typed by hand.
    private static final double FEATURES_FAR_OFF = 1.5;
    private static final double GEOMETRY_FAR_OFF = 5;

    @Override
    public boolean recognises(DataFile file) {
        return new String(file.bytes(), 0, Math.min(SNIFFED, file.bytes().length), StandardCharsets.ISO_8859_1)
                .matches("(?s)[^!-~]*\\{.*");
    }

    @Override
    public Outline read(Arguments given, DataFile file) {
        Object json;
        try {
            json = new JSONParser().parse(file.text());
        } catch (ParseException e) {
            throw new Refusal(file.name() + ":"
                    + (1
                            + file.text()
                                    .chars()
                                    .limit(Math.max(0, e.getPosition()))
                                    .filter(letter -> letter == '\n')
                                    .count())
                    + ": this isn't GeoJSON: its JSON is broken or cut short here");
        }
        Polygons outline = Polygons.of(file.name(), polygons(json, file).toList());
        Window box = Window.around(outline.rings(), 2);
        Object system = member(json, "crs");
        if (system != null
                && Degrees.areThoseOf(Objects.toString(
                        member(member(system, "properties"), "name"),
                        "EPSG:" + member(member(system, "properties"), "code")))) {
            file.remarks()
                    .object(
                            "it says that its coordinates are degrees, which are no lengths. Project it first, as with ogr2ogr -t_srs");
        } else if (system == null
                && Degrees.lieFarOff(box, member(json, "coordinates") == null ? FEATURES_FAR_OFF : GEOMETRY_FAR_OFF)) {
            file.remarks()
                    .object(
                            "its coordinates, " + box
                                    + ", look like degrees, which are no lengths. Project it first, as with ogr2ogr -t_srs. If they are lengths, give the corners as a table of x and y");
        }
        return outline;
    }

    private static Object member(Object json, String name) {
        return json instanceof Map<?, ?> members ? members.get(name) : null;
    }

    private static Stream<?> items(Object json) {
        return json instanceof List<?> list ? list.stream() : Stream.empty();
    }

    /** A feature with no geometry, an empty part, and anything that has no area are passed over. */
    private static Stream<Polygon> polygons(Object json, DataFile file) {
        return switch (String.valueOf(member(json, "type"))) {
            case "FeatureCollection" -> items(member(json, "features")).flatMap(each -> polygons(each, file));
            case "GeometryCollection" -> items(member(json, "geometries")).flatMap(each -> polygons(each, file));
            case "Feature" -> polygons(member(json, "geometry"), file);
            case "MultiPolygon" -> items(member(json, "coordinates")).flatMap(rings -> polygon(rings, file).stream());
            case "Polygon" -> polygon(member(json, "coordinates"), file).stream();
            default -> Stream.empty();
        };
    }

    private static Optional<Polygon> polygon(Object json, DataFile file) {
        LinearRing[] rings = items(json)
                .filter(ring -> !List.of().equals(ring))
                .map(ring -> Polygons.ring(
                        file.name() + ": a ring",
                        items(ring).map(corner -> corner(corner, file)).toList()))
                .toArray(LinearRing[]::new);
        return Arrays.stream(rings)
                .findFirst()
                .map(shell -> Polygons.GEOMETRY.createPolygon(shell, Arrays.copyOfRange(rings, 1, rings.length)));
    }

    private static Coordinate corner(Object json, DataFile file) {
        if (json instanceof List<?> place
                && place.size() >= 2
                && place.get(0) instanceof Number x
                && place.get(1) instanceof Number y) {
            return new Coordinate(x.doubleValue(), y.doubleValue());
        }
        throw new Refusal(file.name() + ": a polygon's corner must be two numbers, and one is "
                + Texts.quoted(String.valueOf(json)));
    }
}
