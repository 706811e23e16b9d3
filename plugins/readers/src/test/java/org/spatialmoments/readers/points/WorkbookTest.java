package org.spatialmoments.readers.points;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.Species;
import org.spatialmoments.readers.sheets.Reading;

class WorkbookTest {
    private static Asked.Found read(byte[] bytes, Asked reading) {
        return Asked.read("p.xlsx", bytes, OptionalInt.empty(), reading);
    }

    /** A workbook by another library, with a sheet for each name and table. A name in brackets is hidden. */
    private static byte[] book(String... namesAndTables) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "test", "1.0")) {
            for (int i = 0; i < namesAndTables.length; i += 2) {
                Worksheet sheet = book.newWorksheet(namesAndTables[i]);
                sheet.setVisibilityState(
                        namesAndTables[i].startsWith("(") ? VisibilityState.HIDDEN : VisibilityState.VISIBLE);
                List<String> lines = namesAndTables[i + 1].lines().toList();
                for (int row = 0; row < lines.size(); row++) {
                    String[] cells = lines.get(row).split(",");
                    for (int column = 0; column < cells.length; column++) {
                        write(sheet, row + 2, column, cells[column]);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    private static void write(Worksheet sheet, int row, int column, String cell) {
        if (cell.matches("[\\d.]+")) {
            sheet.value(row, column, Double.parseDouble(cell));
            sheet.style(row, column).format("0.00\\ \\m").set();
        } else if (cell.matches("\\d+-\\d+-\\d+")) {
            sheet.value(row, column, LocalDate.parse(cell));
            sheet.style(row, column).format("d-mmm").set();
        } else {
            sheet.value(row, column, cell);
        }
    }

    /** The least parts of a workbook, with rich text, a formula, an ISO date and a row without references. */
    static Map<String, String> parts(boolean strict) {
        String main = strict
                ? "http://purl.oclc.org/ooxml/spreadsheetml/main"
                : "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        String links = strict
                ? "http://purl.oclc.org/ooxml/officeDocument/relationships"
                : "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        return new TreeMap<>(Map.of(
                "[Content_Types].xml",
                """
                <Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>
                <Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>
                <Override PartName='/xl/workbook.xml' ContentType='%s.sheet.main+xml'/>
                <Override PartName='/xl/one.xml' ContentType='%1$s.worksheet+xml'/>
                <Override PartName='/xl/texts.xml' ContentType='%1$s.sharedStrings+xml'/>
                </Types>""".formatted("application/vnd.openxmlformats-officedocument.spreadsheetml"),
                "_rels/.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'><Relationship Id='a' Type='%s/officeDocument' Target='xl/workbook.xml'/></Relationships>"
                        .formatted(links),
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'><Relationship Id='b' Type='%s/worksheet' Target='/xl/one.xml'/><Relationship Id='c' Type='%1$s/sharedStrings' Target='texts.xml'/></Relationships>"
                        .formatted(links),
                "xl/workbook.xml",
                "<workbook xmlns='%s' xmlns:r='%s'><sheets><sheet name='Stems' sheetId='1' r:id='b'/></sheets></workbook>"
                        .formatted(main, links),
                "xl/texts.xml",
                "<sst xmlns='%s'><si><r><t>g</t></r><r><t>x</t></r><rPh><t>?</t></rPh></si><si><t>gy</t></si></sst>"
                        .formatted(main),
                "xl/one.xml",
                """
                <s:worksheet xmlns:s='%s'><s:sheetData>
                <s:row r='1'><s:c r='B1' t='s'><s:v>0</s:v></s:c><s:c r='C1' t='s'><s:v>1</s:v></s:c><s:c r='D1' t='inlineStr'><s:is><s:t>seen</s:t></s:is></s:c></s:row>
                <s:row r='2'><s:c r='B2'><s:v>1.5</s:v></s:c><s:c r='C2'><s:f>1+1</s:f><s:v>2</s:v></s:c><s:c r='D2' t='d'><s:v>2020-05-01</s:v></s:c></s:row>
                <s:row><s:c/><s:c><s:v>3</s:v></s:c><s:c><s:v>4E-1</s:v></s:c></s:row>
                </s:sheetData></s:worksheet>""".formatted(main)));
    }

    static byte[] zipped(Map<String, String> parts) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                var entry = new ZipEntry(part.getKey());
                entry.setTime(1_600_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theStrictAndTheTransitionalFormReadAlike(boolean strict) {
        assertThat(read(zipped(parts(strict)), Asked.OF_COMMAND.with(Reading.Choice.SPECIES, "none"))
                        .pattern()
                        .coordinates()
                        .get(0))
                .containsExactly(1.5, 2, 3, 0.4);
    }

    @Test
    void theSheetWithCoordinatesWinsOverHiddenOnesAndACoverAndIsNamed() throws IOException {
        byte[] bytes = book(
                "(old)",
                "x,y\n9,9\n8,8",
                "About",
                "plot,area,slope\nA,1.5,7",
                "Stems",
                "x,y,sp\n1,2,épicéa\n3,4,épicéa");
        Asked.Found file = read(bytes, Asked.OF_COMMAND);
        assertThat(file.pattern().coordinates().get(0)).containsExactly(1, 2, 3, 4);
        assertThat(file.pattern().species()).extracting(Species::name).containsExactly("épicéa");
        assertThat(file.remarks().notes()).contains("the sheet is \"Stems\"");
        assertThat(file.remarks().warnings()).isEmpty();
        assertThat(read(bytes, Asked.OF_COMMAND.with(Reading.Choice.SHEET, "(OLD)"))
                        .pattern()
                        .coordinates()
                        .get(0))
                .containsExactly(9, 9, 8, 8);
        assertThatThrownBy(() -> read(bytes, Asked.OF_COMMAND.with(Reading.Choice.SHEET, "Stem")))
                .hasMessageContaining("Did you mean \"Stems\"");
    }

    @Test
    void aSecondSheetOfPointsIsNamed() throws IOException {
        assertThat(read(book("2008", "x,y\n1,2\n3,4", "2013", "x,y\n1,2\n3,5"), Asked.OF_COMMAND)
                        .remarks()
                        .warnings())
                .singleElement()
                .asString()
                .contains("\"2013\"", "--sheet");
    }

    @Test
    void aDateIsNoCoordinateButCanSelectRows() throws IOException {
        assertThatThrownBy(() -> read(book("a", "x,y\n1,2\n2020-05-03,4\n5,6"), Asked.OF_COMMAND))
                .hasMessageStartingWith("p.xlsx:5: x is \"2020-05-03\", which is a date");
        assertThat(read(
                                book("a", "x,y,on\n1,2,2020-05-03\n5,6,2021-05-03"),
                                Asked.OF_COMMAND.keeping("on", "2021-05-03"))
                        .pattern()
                        .coordinates()
                        .get(0))
                .containsExactly(5, 6);
    }

    private static byte[] withRows(String rows, String after, String inBook) {
        Map<String, String> parts = parts(false);
        parts.put(
                "xl/one.xml",
                "<worksheet xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'><sheetData><row>"
                        + text("x") + text("y") + text("species") + "</row>" + rows + "</sheetData>" + after
                        + "</worksheet>");
        parts.compute("xl/workbook.xml", (name, xml) -> xml.replace("</workbook>", inBook + "</workbook>"));
        return zipped(parts);
    }

    private static String text(String cell) {
        return "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
    }

    private static String row(String third) {
        return "<row><c><v>1</v></c><c><v>2</v></c>" + third + "</row>";
    }

    @Test
    void cellsReadAsASpreadsheetShowsThem() {
        String rows = row(text("oak_x000D_"))
                + row("")
                + row("")
                + row("<c t='b'><v>false</v></c>")
                + row("<c t='e'><v>#N/A</v></c>")
                + row(text("a_x005F_x000D_&amp;"));
        var pattern = read(withRows(rows, "<mergeCells><mergeCell ref='C2:C4'/></mergeCells>", ""), Asked.OF_COMMAND)
                .pattern();
        assertThat(pattern.species().stream().map(each -> each.name().replace("&", "")))
                .containsExactly("FALSE", "a_x000D_", "oak", "unknown");
        assertThat(pattern.count(2)).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<c><f>1+1</f></c>", "<c><f>1+1</f><v/></c>", "<c><f>1+1</f><v>0</v></c>"})
    void aFormulaThatWasNeverCalculatedIsRefusedWhereItIsNeeded(String formula) {
        String pending = "<calcPr fullCalcOnLoad='1'/>";
        String place = "<row>" + formula + formula + text("oak") + "</row>";
        for (String rows : List.of(place + place, row(text("oak")) + place, row(text("oak")) + row(formula))) {
            assertThatThrownBy(() -> read(withRows(rows, "", pending), Asked.OF_COMMAND))
                    .hasMessageContaining("a formula with no stored value");
        }
        assertThat(read(withRows(row(text("oak") + formula).repeat(2), "", pending), Asked.OF_COMMAND)
                        .count())
                .isEqualTo(2);
    }
}
