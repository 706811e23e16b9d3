package org.spatialmoments.readers.maps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Polygon;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.DataReader;
import org.spatialmoments.api.Outline;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.Texts;
import org.spatialmoments.readers.sheets.Header;
import org.spatialmoments.readers.sheets.NumberColumns;

/** Reads an outline from the corners of its rings, in their order round each. */
public final class OutlineTable implements DataReader.Outlines {
    static final Parameter<String> RING = Parameter.text(
                    "ring", "the column that tells rings apart; one headed ring, if left out")
            .optional();

    @Override
    public String name() {
        return "outline-table";
    }

    @Override
    public String summary() {
        return "an outline as rows of x, y and perhaps ring. A ring inside another is a hole";
    }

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
        Header header = table.header();
        // L1, L2 and L3 are sf's headings, and the others are those of ggplot2, terra and spatstat.
        List<Integer> labels = given.find(RING)
                .map(name -> List.of(header.column(name, file.name())))
                .orElse(header.named(
                        name -> name.strip().matches("(?i)ring|L[123]|group|piece|geom|part|hole|polygon")));
        var rings = new LinkedHashMap<List<String>, CoordinateList>();
        long incomplete = new NumberColumns(table.sheet(), header, table.axes())
                .read(
                        row -> true,
                        (row, place) -> rings.computeIfAbsent(
                                        labels.stream().map(row::cell).toList(), key -> new CoordinateList())
                                .add(new Coordinate(place[0], place[1]), false),
                        file.remarks());
        if (incomplete > 0) {
            throw new Refusal(file.name() + ": x or y is missing in " + Remarks.counted(incomplete, "row")
                    + ". To part rings, number them in a column headed ring");
        }
        var polygons = new ArrayList<Polygon>();
        rings.forEach((label, corners) -> {
            corners.closeRing();
            if (corners.size() < 4) {
                throw new Refusal(file.name() + ": "
                        + (label.isEmpty() ? "the outline" : "ring " + Texts.printable(String.join(", ", label)))
                        + " has fewer than three corners");
            }
            polygons.add(Polygons.GEOMETRY.createPolygon(corners.toCoordinateArray()));
        });
        return polygons.isEmpty() ? Polygons.of(file.name(), polygons) : Polygons.ofRings(file.name(), polygons);
    }
}
