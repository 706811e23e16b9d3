package org.spatialmoments.platform.points;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.Species;
import org.spatialmoments.platform.text.BadInput;

class PointFileTest {
    private static final String CLEAN = "x,y,species\n0.5,1.25,épicéa\n2,3.5,oak\n4.75,0.25,oak\n1,1,épicéa\n";

    private static PointFile read(byte[] bytes) {
        return PointFile.read("p.csv", bytes, 2, Columns.USUAL);
    }

    private static PointFile read(String text) {
        return read(text.getBytes(UTF_8));
    }

    private static void assertClean(PointFile file) {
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
                "Easting,Northing,Species\n" + body,
                "\"x\" \"y\" \"species\"\n\"1\" 0.5 1.25 \"épicéa\"\n\"2\" 2 3.5 \"oak\"\n\"5\" 4.75 0.25 \"oak\"\n\"9\" 1 1 \"épicéa\"\n",
                "\"\",\"x\",\"y\",\"species\"\n\"1\",0.5,1.25,épicéa\n\"2\",2,3.5,oak\n\"3\",4.75,0.25,oak\n\"4\",1,1,épicéa\n");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void aFileAsPeopleSaveItReadsLikeACleanOne(String text) {
        assertClean(read(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void inAnyEncoding(String encoding) {
        assertClean(read(CLEAN.getBytes(Charset.forName(encoding))));
    }

    @Test
    void mixedEncodingsAndDecomposedAccentsNameOneSpecies() throws IOException {
        var bytes = new ByteArrayOutputStream();
        bytes.write(
                java.text.Normalizer.normalize(CLEAN.substring(0, CLEAN.indexOf("1,1,")), java.text.Normalizer.Form.NFD)
                        .getBytes(UTF_8));
        bytes.write("1,1,épicéa\n".getBytes(Charset.forName("windows-1252")));
        PointFile file = read(bytes.toByteArray());
        assertClean(file);
        assertThat(file.warnings()).singleElement().asString().contains("Windows-1252");
    }

    @Test
    void aKernelsTableMayComeInEitherOrderAndAUnitsRowIsNamed() {
        assertThat(CurveFile.read("k", "seeds;Distance (m)\n3,5;0\n1;2\n".getBytes(UTF_8)))
                .containsExactly(new double[] {0, 3.5}, new double[] {2, 1});
        assertThatThrownBy(() -> CurveFile.read("k", "distance,value\n-,-\n0,3\n2,1\n".getBytes(UTF_8)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("lack");
    }

    @Test
    void aWorkbookWithACoverSheet() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("About").value(0, 0, "A plot");
            Worksheet sheet = book.newWorksheet("Stems");
            List<String> lines = CLEAN.lines().toList();
            for (int row = 0; row < lines.size(); row++) {
                String[] cells = lines.get(row).split(",");
                for (int column = 0; column < 3; column++) {
                    if (row > 0 && column < 2) {
                        sheet.value(row + 2, column, Double.parseDouble(cells[column]));
                    } else {
                        sheet.value(row + 2, column, cells[column]);
                    }
                }
            }
        }
        assertClean(read(bytes.toByteArray()));
    }

    @Test
    void ppdataGivesItsWindowAndScale() {
        PointFile file = read("2\nTWO TREES\n0 96 0 100 10\n1 99\n40 72\n");
        assertThat(file.pattern().coordinates().get(0)).containsExactly(0.1, 9.9, 4, 7.2);
        assertThat(file.pattern().window().volume()).isCloseTo(96, within(1e-12));
    }

    @Test
    void plotCoordinatesWinOverThoseOfAQuadratOrTheGlobe() {
        assertThat(read("lx,ly,lon,lat,gx,gy\n1,2,3,4,5,6\n2,3,4,5,7,9\n")
                        .notes()
                        .get(0))
                .contains("gx and gy");
    }

    @Test
    void whatIsDoubtfulIsKeptAndReported() {
        assertThat(read("lon,lat,sp\nNA,NA,a\n10,50,a\n10,50,a\n11,,a\n12,51,b\n")
                        .warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).startsWith("2 rows have no coordinates"),
                                warning -> assertThat(warning).startsWith("1 duplicate"),
                        warning -> assertThat(warning).contains("Project them"),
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

    @Property(tries = 3000, seed = "1")
    void everyMutantIsReadOrRefusedWithAMessage(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        List<String> originals = Stream.concat(spellings(), Stream.of("2\nT\n0 9 0 9 1\n1 2\n3 4\n", "PK\3\4"))
                .toList();
        var text = new StringBuilder(originals.get(random.nextInt(originals.size())));
        List<String> pieces =
                List.of("", "\"", ",", ";", "\n", "\t", " ", "e", "-", ".", "9", "1e999", "NA", "#", "\0", "x");
        for (int edits = 1 + random.nextInt(5); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(at, at + random.nextInt(6), pieces.get(random.nextInt(pieces.size())));
        }
        try {
            assertThat(read(text.toString()).pattern().count()).isPositive();
        } catch (BadInput refusal) {
            assertThat(refusal).hasMessageStartingWith("p.csv");
        }
    }

    @Test
    void severalPatternsInOneFileGetAWarning() {
        String rows = "replicate,time,x,y\n1,5,0,0\n1,5,1,2\n1,5,2,1\n";
        assertThat(read(rows).warnings()).isEmpty();
        assertThat(read(rows + "2,5,3,3\n").warnings())
                .singleElement()
                .asString()
                .contains("differ in replicate");
    }
}
