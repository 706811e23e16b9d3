package org.spatialmoments.readers.maps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.DataReader;
import org.spatialmoments.api.Outline;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.Texts;
import org.spatialmoments.api.Window;
import org.spatialmoments.readers.sheets.Header;
import org.spatialmoments.readers.sheets.Headings;
import org.spatialmoments.readers.sheets.NumberColumns;
import org.spatialmoments.readers.sheets.Row;

/** Reads an outline from the corners of its rings, in their order round each. */
@About(name = "outline-table", summary = "an outline as rows of x, y and perhaps ring. A ring inside another is a hole")
public final class OutlineTable implements DataReader.Outlines {
    static final Parameter<String> RING = Parameter.text(
                    "ring", "the column that tells rings apart; one with a heading such as ring or id, if left out")
            .optional();
    // The headings of sf, ggplot2, terra and QGIS, and then those of spatstat and of people.
    private static final String RINGS = "ring|l[123]|group|piece|geom|part|hole|polygon|vertexpart(ring)?";
    private static final String NAMES =
            "(orig|object|shape|ring|part|poly|polygon|feature|plot|patch|island|site|area)?(f?id|name|no|nr|number)?";

    @Override
    public boolean implicit() {
        return true;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.<Parameter<?>>of(RING), Placed.KEYS.stream())
                .toList();
    }

    @Override
    public Outline read(Arguments given, DataFile file) {
        Placed table = Placed.of(given, file, 2, 0);
        var corners = new ArrayList<Corner>();
        long incomplete = new NumberColumns(table.sheet(), table.header(), table.axes())
                .read(
                        row -> true,
                        (row, place) -> corners.add(new Corner(row, new Coordinate(place[0], place[1]))),
                        file.remarks());
        if (incomplete > 0) {
            throw new Refusal(file.name() + ": x or y is missing in " + Remarks.counted(incomplete, "row")
                    + ". To part rings, number them in a column headed ring");
        }
        List<Integer> labels = given.find(RING)
                .map(name -> List.of(table.header().column(name, file.name())))
                .orElseGet(() -> labels(table.header(), corners));
        var rings = new LinkedHashMap<List<String>, List<Coordinate>>();
        corners.forEach(corner -> rings.computeIfAbsent(
                        labels.stream().map(corner.row::cell).toList(), key -> new ArrayList<>())
                .add(corner.place));
        var polygons = new ArrayList<Polygon>();
        rings.forEach((label, places) -> {
            String name = file.name() + ": "
                    + (label.isEmpty() ? "the outline" : "ring " + Texts.printable(String.join(", ", label)));
            closed(places).forEach(ring -> polygons.add(Polygons.GEOMETRY.createPolygon(Polygons.ring(name, ring))));
        });
        Polygons outline =
                polygons.isEmpty() ? Polygons.of(file.name(), polygons) : Polygons.ofRings(file.name(), polygons);
        Degrees.check(table.heading(), Window.around(outline.rings(), 2), file.remarks());
        return outline;
    }

    private record Corner(Row row, Coordinate place) {}

    /** A column such as id may number the corners as well, so it counts only if its values repeat. */
    private static List<Integer> labels(Header header, List<Corner> corners) {
        IntPredicate groups = column -> 2
                        * corners.stream()
                                .map(corner -> corner.row.cell(column))
                                .distinct()
                                .count()
                <= corners.size();
        return header.columns(column -> {
            String heading = Headings.key(header.names().get(column));
            return heading.matches(RINGS) || (!heading.isEmpty() && heading.matches(NAMES) && groups.test(column));
        });
    }

    /** A ring ends where it comes back to its first corner, if all that follows ends so too. */
    private static List<List<Coordinate>> closed(List<Coordinate> places) {
        var rings = new ArrayList<List<Coordinate>>();
        int first = 0;
        for (int at = 0; at < places.size(); at++) {
            if (at >= first + 3 && places.get(at).equals(places.get(first))) {
                rings.add(places.subList(first, at + 1));
                first = at + 1;
            }
        }
        return first == places.size() ? rings : List.of(places);
    }
}
