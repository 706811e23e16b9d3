package org.spatialmoments.readers.maps;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Objects;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.geojson.GeoJsonReader;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.DataReader;
import org.spatialmoments.api.Outline;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Texts;
import org.spatialmoments.api.Window;

/** Reads an outline from the polygons of a GeoJSON geometry, feature or collection. */
public final class GeoJson implements DataReader.Outlines {
    private static final int SNIFFED = 64;

    @Override
    public String name() {
        return "geojson";
    }

    @Override
    public String summary() {
        return "an outline as the polygons of a GeoJSON file";
    }

    @Override
    public boolean recognises(DataFile file) {
        return new String(file.bytes(), 0, Math.min(SNIFFED, file.bytes().length), StandardCharsets.ISO_8859_1)
                .matches("(?s)[^!-~]*\\{.*");
    }

    @Override
    public Outline read(Arguments given, DataFile file) {
        Geometry geometry;
        try {
            geometry = new GeoJsonReader(Polygons.GEOMETRY).read(file.text());
        } catch (ParseException | IllegalArgumentException | ClassCastException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new Refusal(file.name() + ": this isn't GeoJSON with polygons: "
                    + Texts.printable(Objects.requireNonNullElse(cause.getMessage(), cause.toString())));
        }
        var polygons = new ArrayList<Polygon>();
        geometry.apply((GeometryFilter) part -> {
            if (part instanceof Polygon polygon && !polygon.isEmpty()) {
                polygons.add(polygon);
            }
        });
        Polygons outline = Polygons.of(file.name(), polygons);
        Window box = Window.around(outline.rings(), 2);
        double[] centre = box.centre();
        // The standard asks for degrees, in which a plot is tiny and far from 0.
        if (Math.abs(centre[0]) <= 180
                && Math.abs(centre[1]) <= 90
                && Math.hypot(centre[0], centre[1]) > 5 * Math.hypot(box.length(0), box.length(1))) {
            file.remarks()
                    .warn(
                            "its coordinates look like degrees, which are no lengths. If they are, project it first, as with ogr2ogr -t_srs");
        }
        return outline;
    }
}
