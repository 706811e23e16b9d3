package org.spatialmoments.readers.maps;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.DataReader;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Raster;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.Texts;
import org.spatialmoments.api.Window;
import org.spatialmoments.readers.sheets.Cells;

/** Reads one band of a GeoTIFF, with the placing of the OGC standard 19-008r4 and GDAL's marks for missing values and for scales. */
@About(name = "geotiff", summary = "a raster as a GeoTIFF: in strips or tiles, plain or with LZW, Deflate or PackBits")
public final class GeoTiff implements DataReader.Rasters {
    static final Parameter<Long> BAND = Parameter.whole("band", "which band to read, if there are several", 1, 65_535)
            .optional();
    private static final String CONVERT =
            ". Write it again, as with gdal_translate -ot Float32 -co COMPRESS=DEFLATE -co ENDIANNESS=LITTLE IN OUT";
    // None, LZW, Deflate under its two numbers, and PackBits.
    private static final Set<Long> COMPRESSIONS = Set.of(1L, 5L, 8L, 32946L, 32773L);
    // The tags of GeoTIFF and of GDAL, and the type of a subfile that is a mask.
    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINTS = 33922;
    private static final int TRANSFORMATION = 34264;
    private static final int GEO_KEYS = 34735;
    private static final int METADATA = 42112;
    private static final int NO_DATA = 42113;
    private static final int IS_MASK = 4;
    // Keys of the directory of geographic keys, for each of which the value 2 matters here.
    private static final int IS_IN_DEGREES = 1024;
    private static final int PIXEL_IS_POINT = 1025;

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.<Parameter<?>>of(BAND), Coding.KEYS.stream())
                .toList();
    }

    @Override
    public boolean recognises(DataFile file) {
        return Stream.of(42, 43)
                .anyMatch(version -> Texts.startsWith(file.bytes(), 'I', 'I', version, 0)
                        || Texts.startsWith(file.bytes(), 'M', 'M', 0, version));
    }

    @Override
    public Raster read(Arguments given, DataFile file) {
        try {
            return read(Tiff.images(file.bytes()), given, file);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            throw new Refusal(file.name() + ": this TIFF is damaged, cut short, or of a form that can't be read ("
                    + Texts.printable(String.valueOf(e.getMessage())) + ")" + CONVERT);
        }
    }

    private static Raster read(List<Tiff> images, Arguments given, DataFile file) throws IOException {
        Tiff image = images.get(0);
        checkReadable(image, file);
        var sidecars = new Sidecars(file);
        if (geoKey(image, IS_IN_DEGREES) == 2 || sidecars.sayDegrees()) {
            file.remarks().object(Degrees.OF_A_RASTER);
        }
        OptionalInt alpha = alphaBand(image);
        int band = band(image.bands() - (alpha.isPresent() ? 1 : 0), given, file);
        double[] place = sidecars.transform()
                .or(() -> transform(image))
                .or(sidecars::worldTransform)
                .orElseThrow(
                        () -> new Refusal(
                                file.name()
                                        + ": it doesn't say where its cells lie, and has no world file beside it. Give it corners, as with gdal_translate -a_ullr"));
        if (place[2] != 0 || place[4] != 0) {
            throw new Refusal(file.name() + ": its grid is rotated. Straighten it with gdalwarp");
        }
        double[] corners = {
            place[0],
            place[3],
            place[0] + place[1] * (double) image.width(),
            place[3] + place[5] * (double) image.height()
        };
        Raster raster = Raster.missing(file.name(), Window.around(List.of(corners), 2), image.width(), image.height());
        int width = raster.cells()[0];
        int height = raster.cells()[1];
        IntBinaryOperator cell = (column, row) ->
                (place[5] < 0 ? height - 1 - row : row) * width + (place[1] > 0 ? column : width - 1 - column);
        float[] values = raster.values();
        String noData = image.text(NO_DATA);
        Coding coding = sidecars.over(
                new Coding(
                        Cells.number(noData),
                        item(image, band, "scale", 1),
                        item(image, band, "offset", 0),
                        image.numbers(TIFF.TAG_COLOR_MAP).length > 0),
                band);
        image.read(
                band,
                noData.isEmpty() ? 0 : Double.NaN,
                (column, row, number) -> values[cell.applyAsInt(column, row)] = (float) number);
        Tiff.Sink hider = (column, row, shown) -> values[cell.applyAsInt(column, row)] += shown == 0 ? Float.NaN : 0;
        if (alpha.isPresent()) {
            image.read(alpha.getAsInt(), 0, hider);
        }
        for (Tiff mask : masks(images, file)) {
            mask.read(Math.min(band, mask.bands() - 1), 0, hider);
        }
        return coding.decode(raster, given, file.remarks());
    }

    private static void checkReadable(Tiff image, DataFile file) {
        long compression = image.number(TIFF.TAG_COMPRESSION, 1);
        if (!COMPRESSIONS.contains(compression)) {
            throw new Refusal(file.name() + ": its compression, number " + compression
                    + ", isn't one of LZW, Deflate and PackBits" + CONVERT);
        }
    }

    private static int band(int bands, Arguments given, DataFile file) {
        if (given.find(BAND).orElse(bands > 1 ? Long.MAX_VALUE : 1) > bands) {
            throw new Refusal(file.name() + ": it has " + Remarks.counted(bands, "band")
                    + ". Choose one with {file: ..., band: 1} in the place of its name");
        }
        return given.find(BAND).orElse(1L).intValue() - 1;
    }

    /** The last band, if it says how opaque the others are. */
    private static OptionalInt alphaBand(Tiff image) {
        double[] extras = image.numbers(TIFF.TAG_EXTRA_SAMPLES);
        return extras.length > 0 && extras[extras.length - 1] > 0
                ? OptionalInt.of(image.bands() - 1)
                : OptionalInt.empty();
    }

    /** GDAL keeps a mask as a further image of full size, or as a file of its own. */
    private static List<Tiff> masks(List<Tiff> images, DataFile file) throws IOException {
        var masks = new ArrayList<>(images.stream()
                .skip(1)
                .filter(each -> each.number(TIFF.TAG_SUBFILE_TYPE, 0) == IS_MASK)
                .toList());
        Optional<DataFile> beside = file.beside(".msk");
        if (beside.isPresent()) {
            masks.add(Tiff.images(beside.get().bytes()).get(0));
        }
        if (masks.stream()
                .anyMatch(mask -> mask.width() != images.get(0).width()
                        || mask.height() != images.get(0).height())) {
            throw new Refusal(file.name() + ": its mask isn't of its own size");
        }
        return masks;
    }

    /** The directory has four numbers for each key, of which the first is its name and the last its value. */
    private static int geoKey(Tiff image, int key) {
        double[] keys = image.numbers(GEO_KEYS);
        return IntStream.iterate(4, at -> at + 3 < keys.length, at -> at + 4)
                .filter(at -> keys[at] == key)
                .map(at -> (int) keys[at + 3])
                .findFirst()
                .orElse(0);
    }

    /** As {@link Sidecars#transform}. */
    private static Optional<double[]> transform(Tiff image) {
        double[] matrix = image.numbers(TRANSFORMATION);
        double[] scale = image.numbers(PIXEL_SCALE);
        double[] tie = image.numbers(TIE_POINTS);
        double shift = geoKey(image, PIXEL_IS_POINT) == 2 ? 0.5 : 0;
        if (scale.length >= 2 && tie.length == 6) {
            return Optional.of(new double[] {
                tie[3] - (tie[0] + shift) * scale[0], scale[0], 0, tie[4] + (tie[1] + shift) * scale[1], 0, -scale[1]
            });
        }
        return matrix.length == 16
                ? Optional.of(new double[] {
                    matrix[3] - shift * matrix[0],
                    matrix[0],
                    matrix[1],
                    matrix[7] - shift * matrix[5],
                    matrix[4],
                    matrix[5]
                })
                : Optional.empty();
    }

    /** GDAL keeps a band's scale and offset as items of XML. */
    private static double item(Tiff image, int band, String role, double otherwise) {
        Matcher item = Pattern.compile("<Item [^>]*sample=\"" + band + "\" role=\"" + role + "\">([^<]+)<")
                .matcher(image.text(METADATA));
        return item.find() ? Double.parseDouble(item.group(1)) : otherwise;
    }
}
