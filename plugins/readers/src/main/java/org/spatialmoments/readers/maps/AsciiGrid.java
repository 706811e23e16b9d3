package org.spatialmoments.readers.maps;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.DataReader;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Raster;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Spelling;
import org.spatialmoments.api.Texts;
import org.spatialmoments.api.Window;
import org.spatialmoments.readers.sheets.Cells;

/** Reads ESRI's ASCII grids: lines of a key and a number, and then the values by rows from the top. It works on the bytes, since they may be very many. */
@About(name = "ascii-grid", summary = "a raster as ESRI's ASCII grid")
public final class AsciiGrid implements DataReader.Rasters {
    private static final int SNIFFED = 200;
    private static final Pattern HEADER = Pattern.compile("(?is).{0,4}\\s*n(cols|rows)\\s+\\d.*");
    private static final List<String> KEYS = List.of(
            "ncols",
            "nrows",
            "xllcorner",
            "yllcorner",
            "xllcenter",
            "yllcenter",
            "cellsize",
            "dx",
            "dy",
            "nodata_value");
    // ESRI's own default.
    private static final double USUAL_MISSING = -9999;

    @Override
    public List<Parameter<?>> parameters() {
        return Coding.KEYS;
    }

    @Override
    public boolean recognises(DataFile file) {
        return HEADER.matcher(start(file).replace("\0", "")).matches();
    }

    private static String start(DataFile file) {
        return new String(file.bytes(), 0, Math.min(SNIFFED, file.bytes().length), StandardCharsets.ISO_8859_1);
    }

    @Override
    public Raster read(Arguments given, DataFile file) {
        var words = new Words(
                file.name(),
                start(file).matches("(?s)[ -~][^\0]*")
                        ? file.bytes()
                        : file.text().getBytes(UTF_8));
        var header = new HashMap<String, Double>();
        while (words.next() && Character.isLetter(words.text().charAt(0)) && !words.isMissing()) {
            String key = words.text().toLowerCase(Locale.ROOT);
            if (!KEYS.contains(key)) {
                throw words.refusal(
                        "a grid's header has no key " + Texts.quoted(words.text()) + ". " + Spelling.advice(key, KEYS));
            }
            if (!words.next() || header.put(key, words.number()) != null) {
                throw words.refusal(key + " needs one value");
            }
        }
        Raster raster = empty(file.name(), header);

        int columns = raster.cells()[0];
        float[] values = raster.values();
        int count = 0;
        for (boolean more = words.isPresent(); more; more = words.next()) {
            if (count == values.length) {
                throw words.refusal("there are more values than the " + values.length + " that ncols and nrows give");
            }
            values[values.length - (count / columns + 1) * columns + count % columns] = (float) words.number();
            count++;
        }
        if (count < values.length) {
            throw words.refusal(
                    "the file ends after " + count + " of the " + values.length + " values that ncols and nrows give");
        }
        var sidecars = new Sidecars(file);
        if (sidecars.sayDegrees()) {
            file.remarks().object(Degrees.OF_A_RASTER);
        }
        return sidecars.over(Coding.plain(header.getOrDefault("nodata_value", USUAL_MISSING)), 0)
                .decode(raster, given, file.remarks());
    }

    private static Raster empty(String name, Map<String, Double> header) {
        BiFunction<String, String, Double> needed =
                (key, other) -> Optional.ofNullable(header.getOrDefault(key, header.get(other)))
                        .filter(Double::isFinite)
                        .orElseThrow(() -> new Refusal(name + ": the header needs a number for " + key));
        double[] lower = new double[2];
        double[] upper = new double[2];
        long[] cells = new long[2];
        for (int axis = 0; axis < 2; axis++) {
            String letter = Window.AXES.get(axis);
            double count = needed.apply(axis == 0 ? "ncols" : "nrows", "");
            double width = needed.apply("cellsize", "d" + letter);
            if (!(count >= 1 && count % 1 == 0 && width > 0)) {
                throw new Refusal(
                        name + ": ncols and nrows must be whole numbers from 1, and cellsize must be above 0");
            }
            cells[axis] = (long) count;
            lower[axis] = needed.apply(letter + "llcorner", letter + "llcenter")
                    - (header.containsKey(letter + "llcorner") ? 0 : width / 2);
            upper[axis] = lower[axis] + count * width;
        }
        return Raster.missing(name, Window.box(lower, upper), cells);
    }

    /** The words of a text between blanks, one at a time. */
    private static final class Words {
        private final String name;
        private final byte[] bytes;
        private int start;
        private int end;
        private int line = 1;

        Words(String name, byte[] bytes) {
            this.name = name;
            this.bytes = bytes;
        }

        private boolean isBlank(int at) {
            return bytes[at] >= 0 && bytes[at] <= ' ';
        }

        boolean next() {
            int lines = 0;
            for (start = end; start < bytes.length && isBlank(start); start++) {
                lines += bytes[start] == '\n'
                                || (bytes[start] == '\r' && start + 1 < bytes.length && bytes[start + 1] != '\n')
                        ? 1
                        : 0;
            }
            end = start;
            while (end < bytes.length && !isBlank(end)) {
                end++;
            }
            line += isPresent() ? lines : 0;
            return isPresent();
        }

        boolean isPresent() {
            return end > start;
        }

        String text() {
            return new String(bytes, start, end - start, UTF_8);
        }

        boolean isMissing() {
            return text().matches("(?i)-?nan|na|null|\\*");
        }

        double number() {
            try {
                return JavaDoubleParser.parseDouble(bytes, start, end - start);
            } catch (NumberFormatException unusual) {
                // ArcGIS writes the decimal sign of its machine's language.
                double value = Cells.number(text());
                if (Double.isNaN(value) && !isMissing()) {
                    throw refusal(Texts.quoted(text()) + " isn't a number");
                }
                return value;
            }
        }

        Refusal refusal(String cause) {
            return new Refusal(name + ":" + line + ": " + cause);
        }
    }
}
