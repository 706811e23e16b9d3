package org.spatialmoments.readers.points;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.text.Normalizer;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.Species;
import org.spatialmoments.readers.CurveTable;
import org.spatialmoments.readers.sheets.Reading;

class PointTableTest {
    private static final String CLEAN = "x,y,species\n0.5,1.25,épicéa\n2,3.5,oak\n4.75,0.25,oak\n1,1,épicéa\n";

    private static Asked.Found read(byte[] bytes) {
        return Asked.read("p.csv", bytes, OptionalInt.empty(), Asked.OF_COMMAND);
    }

    private static Asked.Found read(String text, Asked reading) {
        return Asked.read("p.csv", text.getBytes(UTF_8), OptionalInt.empty(), reading);
    }

    private static List<double[]> curve(String text) {
        return new CurveTable().read(Arguments.none(), DataFile.of("k", text.getBytes(UTF_8)));
    }

    private static Asked.Found read(String text) {
        return read(text.getBytes(UTF_8));
    }

    private static void assertClean(Asked.Found file) {
        assertThat(file.pattern().species()).extracting(Species::name).containsExactly("oak", "épicéa");
        assertThat(file.pattern().coordinates())
                .containsExactly(new double[] {2, 3.5, 4.75, 0.25}, new double[] {0.5, 1.25, 1, 1});
    }

    static Stream<String> spellings() {
        String body = CLEAN.substring(CLEAN.indexOf('\n') + 1);
        return Stream.of(
                CLEAN,
                CLEAN.replace(',', ';'),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(",", "   "),
                CLEAN.replace(",", " , "),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', ' ').replace('.', ','),
                CLEAN.replaceAll("([^,\n]+)", "\"$1\"").replace('.', ','),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                "Plot 3 mapped in 2008\n\n" + CLEAN,
                "Stems,,\n,,\n" + CLEAN + ",,\n",
                "# x and y in metres\n" + CLEAN,
                body,
                "Plot A\n" + body,
                CLEAN.replace("\n", ",\n"),
                "X (m),Y (m),SP\n" + body,
                "gx,gy,sp\n" + body,
                "Centroid X µm,Centroid Y µm,sp\n" + body,
                "cellxpos,cellypos,sp\n" + body,
                "Position (X),Position (Y),sp\n" + body,
                "POSITION_X,POSITION_Y,KIND\nX,Y,Species\n(micron),(micron),\n" + body,
                "x,y,species\nm,m,\n" + body,
                "#x,y,species\n" + body,
                "# made today\n# x, y, species\n" + body,
                ("% x,y,species\n" + body).replace(',', ' '),
                ("X (m),Y (m),SP\n" + body).replace(',', ' '),
                ("Cell X Position,Cell Y Position,species\n" + body).replace(",", "   "),
                "sep=:\n" + CLEAN.replace(',', ':'),
                "Pixel size,0.5,0.5\nOrigin X,Origin Y,\n0,0,\n\n" + CLEAN,
                CLEAN + "\0".repeat(500),
                CLEAN + "\0\nVoxelSizeX : 0.1\n",
                CLEAN + "Exported by a microscope\n",
                CLEAN + "\n[Settings]\nPixel size,0.5\nZoom = 2\n",
                (CLEAN + "VoxelSizeX : 0.1\n").replace(',', ' '),
                CLEAN.replace("4.75", "x,y,species\n4.75"),
                "Easting,Northing,Species\n" + body,
                "\"x\" \"y\" \"species\"\n\"1\" 0.5 1.25 \"épicéa\"\n\"2\" 2 3.5 \"oak\"\n\"5\" 4.75 0.25 \"oak\"\n\"9\" 1 1 \"épicéa\"\n",
                "\"\",\"x\",\"y\",\"species\"\n\"1\",0.5,1.25,épicéa\n\"2\",2,3.5,oak\n\"3\",4.75,0.25,oak\n\"4\",1,1,épicéa\n");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void aFileAsPeopleSaveItReadsLikeACleanOne(String text) {
        assertClean(read(text));
    }

    @Test
    void decomposedAccentsNameTheSameSpecies() {
        String decomposed = Normalizer.normalize(CLEAN.substring(0, CLEAN.indexOf("1,1,")), Normalizer.Form.NFD);
        assertClean(read((decomposed + "1,1,épicéa\n").getBytes(UTF_8)));
    }

    @Test
    void aSpaceThatDoesNotBreakNamesTheSameSpecies() {
        assertThat(read("x,y,species\n0,1,red oak\n2,3,red\u00a0oak\n")
                        .pattern()
                        .species())
                .extracting(Species::name)
                .containsExactly("red oak");
    }

    @Test
    void aKernelsTableMayComeInEitherOrderAndAUnitsRowIsNamed() {
        assertThat(curve("seeds;Distance (m)\nper m2;m\n3,5;0\n1;2\n"))
                .containsExactly(new double[] {0, 3.5}, new double[] {2, 1});
        assertThatThrownBy(() -> curve("distance,value\n-,-\n0,3\n2,1\n"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("lack");
    }

    @Test
    void ppdataGivesItsWindowAndScale() {
        Asked.Found file = read("2\nTWO TREES\n0 96 0 100 10\n1 99\n40 72\n");
        assertThat(file.pattern().coordinates().get(0)).containsExactly(0.1, 9.9, 4, 7.2);
        assertThat(file.pattern().window().volume()).isCloseTo(96, within(1e-12));
    }

    @Test
    void plotCoordinatesWinOverThoseOfAQuadratOrTheGlobe() {
        assertThat(read("lx,ly,lon,lat,gx,gy\n1,2,3,4,5,6\n2,3,4,5,7,9\n")
                        .remarks()
                        .notes()
                        .get(0))
                .contains("gx and gy");
    }

    @Test
    void whatIsDoubtfulIsKeptAndReported() {
        assertThat(read("x,y,sp\nNA,NA,a\n10,50,a\n10,50,a\n11,,a\n12,51,b\n")
                        .remarks()
                        .warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).startsWith("2 rows have no coordinates"),
                        warning -> assertThat(warning).startsWith("1 duplicate"),
                        warning -> assertThat(warning).endsWith("empty cells: b"));
    }

    @Test
    void whatIsWrongOrAmbiguousIsRefused() {
        assertThatThrownBy(() -> read("x,y\n1,2\n\n3,4o\n")).hasMessage("p.csv:4: y is \"4o\", which isn't a number");
        assertThatThrownBy(() -> read("1,2\n3,4\nfive,6\n")).hasMessageContaining("p.csv:3");
        assertThatThrownBy(() -> read("x,y\n0,5,0,3\n0,5,0,4\n")).hasMessageContaining("decimal comma");
        assertThatThrownBy(() -> read("x;y\n1.5;2\n1,250;3\n")).hasMessageContaining("different decimal signs");
        assertThatThrownBy(() -> read("gx,gy,PX,PY\n1,2,3,4\n"))
                .hasMessageContaining("gx/gy or PX/PY")
                .hasMessageContaining("--x");
        assertThatThrownBy(() -> read("x,y,sp,species\n1,2,a,b\n"))
                .hasMessageContaining("sp, species")
                .hasMessageContaining("--species");
    }

    @Test
    void severalPatternsInOneFileAreObjectedToUnlessPooled() {
        String rows = "replicate,time,x,y\n1,5,0,0\n1,5,1,2\n1,5,2,1\n";
        assertThat(read(rows).remarks().objections()).isEmpty();
        assertThat(read(rows + "2,5,3,3\n").remarks().objections())
                .singleElement()
                .asString()
                .contains("differ in replicate", "--pool");
        assertThat(read(rows + "2,5,3,3\n", new Asked(Arguments.none().with(Reading.POOL, true), false))
                        .remarks()
                        .objections())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lon,lat\n10,50\n12,51", "x,y\n-78.147,38.894\n-78.143,38.891", "x (°),y (°)\n1,2\n3,5"})
    void degreesAreObjectedTo(String text) {
        assertThat(read(text).remarks().objections()).singleElement().asString().contains("degrees");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "long,lat\n747389,4308505\n747399,4308515",
                "x (km),y (km)\n78.147,38.894\n78.143,38.891",
                "plot,x,y,dbh\n1,0,0,1\n1,9,9,2\n2,11,0,3\n2,19,9,4",
                "mortality.year,x,y,dbh\n2013,0,0,1\n2013,9,9,2\n2017,1,1,3\n2017,8,8,4",
                "notes,x,y,dbh\ndead top,0,0,5\n,9,9,2\nbeside a dead oak,1,1,3\n,8,8,4",
                "status,x,y,dbh\nplanted,0,0,1\nwild,9,9,2\nplanted,1,1,3\nwild,8,8,4"
            })
    void weakEvidenceRaisesNothing(String text) {
        Remarks said = read(text).remarks();
        assertThat(said.objections()).isEmpty();
        assertThat(said.warnings()).isEmpty();
    }

    @Test
    void tablesThatWerePastedTogetherAreObjectedTo() {
        String table = "n,x,y\n1,0,0\n2,9,9\n3,1,5\n4,7,2\n5,3,3\n";
        assertThat(read(table + table.replace("9,9", "8,8")).remarks().objections())
                .singleElement()
                .asString()
                .contains("line 8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ImageNumber",
                "Image Name",
                "plot_id",
                "CensusID",
                "Metadata_Well",
                "POSITION_T",
                "Slice",
                "year",
                "imageid"
            })
    void aColumnThatTellsPatternsApartIsNamedWithTheOptions(String heading) {
        String text = heading + ",x,y,area\n1,0,0,3\n1,4,4,4\n2,2,1,7\n2,3,3,5\n";
        assertThat(read(text).remarks().objections()).singleElement().asString().contains(heading, "--by", "--where");
        Asked.Found split = read(text, Asked.OF_COMMAND.splitBy(heading));
        assertThat(split.remarks().objections()).isEmpty();
        assertThat(split.patterns().get(List.of("2")).coordinates().get(0)).containsExactly(2, 1, 3, 3);
        assertThat(read(text, Asked.OF_MANIFEST).remarks().objections())
                .singleElement()
                .asString()
                .contains("where: {")
                .doesNotContain("--");
    }

    @ParameterizedTest
    @CsvSource({
        "status,A,D",
        "DFstatus,alive,stem dead",
        "alive,1,0",
        "dead,0,1",
        "is_alive,TRUE,FALSE",
        "remarks,'',dead since 2010"
    })
    void deadStemsAreNoticedAndCanBeLeftOut(String heading, String living, String dead) {
        String text = "x,y,dbh,%s\n9,9,2,%3$s\n0,0,3,%2$s\n1,2,7,%2$s\n".formatted(heading, living, dead);
        assertThat(read(text).remarks().objections())
                .singleElement()
                .asString()
                .contains("--where " + heading + "=" + living + ". ");
        Asked.Found kept = read(text, Asked.OF_COMMAND.keeping(heading, living));
        assertThat(kept.pattern().coordinates().get(0)).containsExactly(0, 0, 1, 2);
        assertThat(kept.remarks().objections()).isEmpty();
    }

    @Test
    void aValueIsMatchedAsTypedIfTheFileHasItAndElseLoosely() {
        String text = "plot,x,y\n1.1,0,0\n1.10,1,1\n2.0,2,2\nB,3,3\nbroken,none at all,4\nB,5,5\n";
        assertThat(read(text, Asked.OF_COMMAND.keeping("plot", "1.1")).count()).isOne();
        assertThat(read(text, Asked.OF_COMMAND.keeping("plot", "2").keeping("plot", "b"))
                        .count())
                .isEqualTo(3);
        assertThatThrownBy(() -> read(text, Asked.OF_COMMAND.keeping("plot", "7")))
                .hasMessageContaining("no row has \"7\"")
                .hasMessageContaining("\"1.10\"");
    }

    @Test
    void aThirdCoordinateIsTakenWhenAskedForAndNamedOtherwise() {
        String text = "Position X,Position Y,Position Z\n1,2,3\n4,5,6\n";
        assertThat(read(text).remarks().warnings()).singleElement().asString().contains("--z \"Position Z\"");
        assertThat(Asked.read("p", text.getBytes(UTF_8), OptionalInt.of(3), Asked.OF_COMMAND)
                        .pattern()
                        .coordinates()
                        .get(0))
                .containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(read("x,y,z\n1,2,0\n4,5,0\n").remarks().warnings()).isEmpty();
        assertThat(read("x (µm),y (µm),k (slice)\n1,2,3\n4,5,6\n", Asked.OF_COMMAND.with(Reading.Choice.Z, "3"))
                        .remarks()
                        .objections())
                .singleElement()
                .asString()
                .contains("different units");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dbh,height",
                "DBH_cm,Height (m)",
                "r,theta",
                "Distance,Azimuth",
                "SizeX,SizeY",
                "vx,vy",
                "# area,perimeter",
                "mass,age\nkg,years"
            })
    void headingsThatMeanSomethingElseAreRefused(String header) {
        String text = header + "\n1.5,2\n3,4.5\n";
        assertThatThrownBy(() -> read(text)).isInstanceOf(Refusal.class).hasMessageContaining("--x and --y");
        assertThatThrownBy(() -> read(text, Asked.OF_MANIFEST))
                .hasMessageContaining("x: ..., y: ...")
                .hasMessageNotContaining("--");
        assertThat(read(text, Asked.OF_COMMAND.with(Reading.Choice.X, "1").with(Reading.Choice.Y, "2"))
                        .count())
                .isEqualTo(2);
    }

    @Test
    void guessesThatCouldChangeTheResultAreSaid() {
        assertThat(read("u,v\n1.5,2\n3,4.5\n").remarks().warnings())
                .singleElement()
                .asString()
                .contains("u and v", "--x");
        Asked.Found summarised = read(" ,Label,X,Y\n1,a,1,2\n2,b,3,6\n3,Mean,2,4\n4,SD,1.4,2.8\n");
        assertThat(summarised.count()).isEqualTo(2);
        assertThat(summarised.remarks().warnings()).singleElement().asString().contains("lines 4 to 5");
        assertThat(read("sp,x,y\noak,0,0\nMAX,1,2\noak,3,6\nMAX,2,4\n").count()).isEqualTo(4);
        assertThatThrownBy(() -> read("Object ID X Y area\n1 8.5 19.5 44\n2 3.5 7.5 12\n"))
                .hasMessageContaining("5 words");
        assertThatThrownBy(() -> read("x,y\n1,2\n3,\0\0\0\n5,6\n"))
                .hasMessageContaining("p.csv:3")
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> read("note,x,y\na,0,0\n\"5 inch,1,2\nb,3,4\nc\",5,6\n"))
                .hasMessageContaining("quote on line 3");
    }
}
