package org.spatialmoments.readers.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.pjfanning.xlsx.StreamingReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellRangeAddress;
import org.spatialmoments.api.Refusal;

/** The cells of an .xlsx file as text, as a spreadsheet shows them but with numbers in full and dates in ISO's form. */
final class Workbook {
    /** A sheet, without its empty rows. */
    record Tab(String name, boolean hidden, boolean hidesRows, List<Row> rows) {}

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");
    private static final Pattern AWAITS_CALCULATION = Pattern.compile("fullCalcOnLoad=[\"'](1|true)");
    private static final double SECONDS_PER_DAY = 86_400;

    static {
        // Their loggers would complain on standard error that nobody listens.
        System.getProperties().putIfAbsent("log4j2.statusLoggerLevel", "OFF");
        System.getProperties().putIfAbsent("org.apache.logging.log4j.simplelog.level", "OFF");
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    }

    private final boolean awaitsCalculation;

    private Workbook(boolean awaitsCalculation) {
        this.awaitsCalculation = awaitsCalculation;
    }

    static List<Tab> tabs(String name, byte[] bytes) {
        try (var book = StreamingReader.builder().setIncludePhoneticRuns(false).open(new ByteArrayInputStream(bytes))) {
            var reader = new Workbook(awaitsCalculation(bytes));
            var tabs = new ArrayList<Tab>();
            for (int index = 0; index < book.getNumberOfSheets(); index++) {
                tabs.add(
                        reader.tab(book.getSheetAt(index), book.isSheetHidden(index) || book.isSheetVeryHidden(index)));
            }
            return tabs;
        } catch (IOException | RuntimeException e) {
            throw new Refusal(
                    name + ": this is no readable .xlsx workbook: " + Sheet.explain(e) + ". Save it as .xlsx or .csv");
        }
    }

    /** The streaming reader doesn't give this flag. */
    private static boolean awaitsCalculation(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            ZipArchiveEntry main = zip.getEntry("xl/workbook.xml");
            return main != null
                    && AWAITS_CALCULATION
                            .matcher(new String(zip.getInputStream(main).readAllBytes(), UTF_8))
                            .find();
        }
    }

    private Tab tab(org.apache.poi.ss.usermodel.Sheet sheet, boolean hidden) {
        var lines = new TreeMap<Integer, List<String>>();
        boolean hidesRows = false;
        for (var row : sheet) {
            var cells = new ArrayList<String>();
            row.forEach(cell -> put(cells, cell.getColumnIndex(), text(cell)));
            if (!cells.isEmpty()) {
                lines.put(row.getRowNum(), cells);
                hidesRows |= row.getZeroHeight();
            }
        }
        // A merged cell stands for every row that it covers. It isn't spread sideways, since what is merged across
        // columns is a title.
        for (CellRangeAddress merged : sheet.getMergedRegions()) {
            int column = merged.getFirstColumn();
            List<String> first = lines.getOrDefault(merged.getFirstRow(), List.of());
            String value = column < first.size() ? first.get(column) : "";
            lines.subMap(merged.getFirstRow(), true, merged.getLastRow(), true)
                    .values()
                    .forEach(cells -> put(cells, column, value));
        }
        var rows = new ArrayList<Row>();
        lines.forEach((line, cells) -> Row.offer(line + 1L, cells, rows::add));
        return new Tab(sheet.getSheetName(), hidden, hidesRows, rows);
    }

    private static void put(List<String> cells, int column, String value) {
        if (!value.isEmpty()) {
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
            cells.set(column, value);
        }
    }

    private String text(Cell cell) {
        boolean isFormula = cell.getCellType() == CellType.FORMULA;
        CellType type = isFormula ? cell.getCachedFormulaResultType() : cell.getCellType();
        double value = type == CellType.NUMERIC ? number(cell) : Double.NaN;
        // Libraries that can't calculate store nothing, or 0 and a request to calculate.
        if (type == CellType.BLANK
                || (type == CellType.NUMERIC && Double.isNaN(value))
                || (isFormula && awaitsCalculation && value == 0)) {
            return isFormula ? Cells.UNCOMPUTED : "";
        }
        return switch (type) {
            case NUMERIC -> shown(value, cell);
            case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
            case ERROR -> cell.getStringCellValue().replaceFirst("^ERROR: *", "");
            default -> cell.getRichStringCellValue().getString();
        };
    }

    private static double number(Cell cell) {
        try {
            return cell.getNumericCellValue();
        } catch (NumberFormatException empty) {
            return Double.NaN;
        }
    }

    private static String shown(double value, Cell cell) {
        if (!DateUtil.isCellDateFormatted(cell)) {
            return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        }
        String format = cell.getCellStyle().getDataFormatString();
        if (format.contains(":") && !LITERALS.matcher(format).replaceAll("").matches("(?i).*[dy].*")) {
            long seconds = Math.round(value * SECONDS_PER_DAY);
            return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
        return cell.getLocalDateTimeCellValue()
                .plusNanos(500_000_000)
                .withNano(0)
                .toString()
                .replaceFirst("T00:00$", "");
    }
}
