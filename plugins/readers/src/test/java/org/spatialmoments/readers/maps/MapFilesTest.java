package org.spatialmoments.readers.maps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.DataReader;
import org.spatialmoments.api.Outline;
import org.spatialmoments.api.Raster;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Window;

class MapFilesTest {
    private static final String GRID =
            "ncols 3\nnrows 2\nxllcorner 10\nyllcorner 20\ncellsize 2\nNODATA_value -1\n4 5.5 6\n1 -1 3\n";

    private static DataFile file(String text) {
        return DataFile.of("f", text.getBytes(UTF_8));
    }

    private static Raster raster(DataFile file) {
        return Stream.of(new AsciiGrid(), new GeoTiff())
                .filter(each -> each.recognises(file))
                .map(DataReader.Rasters.class::cast)
                .findFirst()
                .orElse(new RasterTable())
                .read(Arguments.none(), file);
    }

    static Stream<DataFile> oneRaster() {
        return Stream.of(
                file(GRID),
                file("\uFEFF" + GRID.toUpperCase(Locale.ROOT).replace("\n", "\r\n")),
                file(GRID.replace("5.5", "5,5")
                        .replace("xllcorner 10", "xllcenter 11")
                        .replace("cellsize 2", "dx 2\ndy 2")),
                file(GRID.replace("-1", "nan")),
                DataFile.of("f", GRID.getBytes(StandardCharsets.UTF_16)),
                file(
                        "\"\",\"x\",\"y\",\"ph\"\n\"1\",11,23,4\n\"2\",13,23,5.5\n\"3\",15,23,6\n\"4\",11,21,1\n\"5\",13,21,NA\n\"6\",15,21,3\n"),
                file("15 21 3\n11 23 4\n13 23 5.5\n15 23 6\n11 21 1\n"),
                file("ph;Northing;Easting\n3;21;15\n4;23;11\n5,5;23;13\n6;23;15\n1;21;11\n"));
    }

    @ParameterizedTest
    @MethodSource("oneRaster")
    void everyLayoutGivesTheSameRaster(DataFile file) {
        Raster raster = raster(file);
        assertThat(raster.extent()).hasToString("10 to 16 by 20 to 24");
        assertThat(raster.values()).containsExactly(1, Float.NaN, 3, 4, 5.5f, 6);
    }

    @Test
    void aFaultyRasterIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> raster(file(GRID.replace("5.5", "five")))).hasMessage("f:7: \"five\" isn't a number");
        assertThatThrownBy(() -> raster(file(GRID.replace(" 3\n", "\n").replace("ncols\n", "ncols 3\n"))))
                .hasMessageContaining("f:8: the file ends after 5 of the 6");
        assertThatThrownBy(() -> raster(file(GRID.replace("nrows 2", "nrows 20000000"))))
                .hasMessageContaining("over the limit");
        assertThatThrownBy(() -> raster(file("x,y,v\n0,0,1\n1,0,1\n2.4,0,1\n0,1,1\n")))
                .hasMessageContaining("aren't on a regular grid");
        assertThatThrownBy(() -> raster(file("x,y,a,b\n0,0,1,2\n1,1,1,2\n"))).hasMessageContaining("has a, b. Choose");
    }

    /** GDAL wrote these from one grid, whose values are column + 100 row, counted from the lower left. */
    private static DataFile tiff(String name) throws IOException {
        try (InputStream input = MapFilesTest.class.getResourceAsStream(name + ".tif")) {
            return DataFile.of(name, input.readAllBytes());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tiled-deflate", "integer-lzw", "point-double", "two-bands"})
    void aGeoTiffReadsAsGdalWroteIt(String name) throws IOException {
        Raster raster =
                new GeoTiff().read(Arguments.none().with(GeoTiff.BAND, name.equals("two-bands") ? 2L : 1L), tiff(name));
        assertThat(raster.extent()).hasToString("1000 to 1040 by 2000 to 2036");
        for (int cell = 0; cell < 360; cell++) {
            assertThat(Float.valueOf(raster.values()[cell]))
                    .isEqualTo(Float.valueOf(cell == 23 ? Float.NaN : cell % 20 + 100 * (cell / 20)));
        }
    }

    @ParameterizedTest
    @CsvSource({"big-endian-predictor, big-endian", "zstd, its compression", "two-bands, it has 2 bands"})
    void aGeoTiffThatWouldBeMisreadIsRefused(String name, String cause) {
        assertThatThrownBy(() -> raster(tiff(name))).isInstanceOf(Refusal.class).hasMessageContaining(cause);
    }

    private static Outline outline(String text) {
        return (new GeoJson().recognises(file(text)) ? new GeoJson() : new OutlineTable())
                .read(Arguments.none(), file(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ring,x,y\nb,1,1\nb,1,2\nb,2,2\nb,2,1\na,0,0\na,4,0\na,4,3\na,0,3\na,0,0\n",
                "X,Y,L1,L2\n0,0,1,1\n4,0,1,1\n4,3,1,1\n0,3,1,1\n1,1,2,1\n2,1,2,1\n2,2,2,1\n1,2,2,1\n",
                "{\"type\": \"FeatureCollection\", \"crs\": {\"type\": \"name\", \"properties\": {\"name\": \"urn:ogc:def:crs:EPSG::32617\"}},"
                        + " \"features\": [{\"type\": \"Feature\", \"properties\": {}, \"geometry\": {\"type\": \"MultiPolygon\","
                        + " \"coordinates\": [[[[0,0],[4,0],[4,3],[0,3],[0,0]], [[1,1],[1,2],[2,2],[2,1],[1,1]]]]}}]}"
            })
    void aRingInsideAnotherIsAHole(String text) {
        Outline outline = outline(text);
        assertThat(Window.around(outline.rings(), 2).within(outline).volume()).isCloseTo(11, within(1e-9));
        assertThat(List.of(
                        outline.contains(1.5, 1.5),
                        outline.contains(3, 1.5),
                        outline.contains(4, 3),
                        outline.contains(4.1, 1)))
                .containsExactly(false, true, true, false);
        assertThat(outline.overlap(1, 0)).isCloseTo(7, within(1e-9));
    }

    @Test
    void aPolygonThatCrossesItselfIsRefusedWithThePlace() {
        assertThatThrownBy(() -> outline("x,y\n0,0\n2,2\n2,0\n0,2\n"))
                .hasMessageContaining("crosses itself at x = 1, y = 1");
        assertThatThrownBy(() -> outline("{\"type\": \"Point\", \"coordinates\": [1, 2]}"))
                .hasMessageContaining("no polygon");
        assertThatThrownBy(() -> outline("{\"type\": ")).hasMessageContaining("isn't GeoJSON");
    }
}
