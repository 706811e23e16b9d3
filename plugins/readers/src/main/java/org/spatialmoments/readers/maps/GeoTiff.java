package org.spatialmoments.readers.maps;

import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.ImageWindow;
import mil.nga.tiff.TiffReader;
import mil.nga.tiff.util.TiffConstants;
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
public final class GeoTiff implements DataReader.Rasters {
    static final Parameter<Long> BAND = Parameter.whole("band", "which band to read, if there are several", 1, 65_535)
            .optional();
    private static final String CONVERT =
            ". Write it again, as with gdal_translate -ot Float32 -co COMPRESS=DEFLATE -co BIGTIFF=NO -co ENDIANNESS=LITTLE IN OUT";
    private static final int OLD_DEFLATE = 32946;
    private static final Set<Integer> COMPRESSIONS = Set.of(
            TiffConstants.COMPRESSION_NO,
            TiffConstants.COMPRESSION_LZW,
            TiffConstants.COMPRESSION_DEFLATE,
            OLD_DEFLATE,
            TiffConstants.COMPRESSION_PACKBITS);
    // Keys of the directory of geographic keys, for each of which the value 2 matters here.
    private static final int IS_IN_DEGREES = 1024;
    private static final int PIXEL_IS_POINT = 1025;
    private static final int CELLS_AT_ONCE = 1 << 20;

    @Override
    public String name() {
        return "geotiff";
    }

    @Override
    public String summary() {
        return "a raster as a GeoTIFF: in strips or tiles, plain or with LZW, Deflate or PackBits";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BAND);
    }

    @Override
    public boolean recognises(DataFile file) {
        return Stream.of(42, 43)
                .anyMatch(version -> Texts.startsWith(file.bytes(), 'I', 'I', version, 0)
                        || Texts.startsWith(file.bytes(), 'M', 'M', 0, version));
    }

    @Override
    public Raster read(Arguments given, DataFile file) {
        if (recognises(file) && file.bytes()[2] + file.bytes()[3] == 43) {
            throw new Refusal(file.name() + ": this is a BigTIFF, which can't be read" + CONVERT);
        }
        try {
            FileDirectory image = TiffReader.readTiff(file.bytes()).getFileDirectory();
            checkReadable(image, file);
            int bands = image.getSamplesPerPixel();
            if (given.find(BAND).orElse(bands > 1 ? Long.MAX_VALUE : 1) > bands) {
                throw new Refusal(file.name() + ": it has " + Remarks.counted(bands, "band")
                        + ". Choose one with file: {file: ..., band: 1}");
            }
            return read(image, given.find(BAND).orElse(1L).intValue() - 1, file);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (RuntimeException e) {
            throw new Refusal(file.name() + ": this TIFF is damaged, cut short, or of a form that can't be read ("
                    + Texts.printable(String.valueOf(e.getMessage())) + ")" + CONVERT);
        }
    }

    private static void checkReadable(FileDirectory image, DataFile file) {
        int compression = Objects.requireNonNullElse(image.getCompression(), TiffConstants.COMPRESSION_NO);
        if (!COMPRESSIONS.contains(compression)) {
            throw new Refusal(file.name() + ": its compression, number " + compression
                    + ", isn't one of LZW, Deflate and PackBits" + CONVERT);
        }
        // The library undoes a predictor in the machine's byte order, and would give wrong numbers in the other.
        if (Objects.requireNonNullElse(image.getPredictor(), 1) > 1
                && image.getMaxBitsPerSample() > 8
                && !image.getReader().getByteOrder().equals(ByteOrder.nativeOrder())) {
            throw new Refusal(file.name() + ": a big-endian TIFF with a predictor can't be read" + CONVERT);
        }
        if (image.getMaxBitsPerSample() % 8 != 0) {
            throw new Refusal(file.name()
                    + ": its values aren't whole bytes. Write it again, as with gdal_translate -ot Float32 IN OUT");
        }
        if (geoKey(image, IS_IN_DEGREES) == 2) {
            file.remarks()
                    .warn(
                            "its coordinates are degrees, which are no lengths. Project it first, as with gdalwarp -t_srs");
        }
    }

    private static double[] numbers(FileDirectory image, FieldTagType tag) {
        return image.get(tag) == null
                ? new double[0]
                : image.getNumberListEntryValue(tag).stream()
                        .mapToDouble(Number::doubleValue)
                        .toArray();
    }

    /** The directory has four numbers for each key, of which the first is its name and the last its value. */
    private static int geoKey(FileDirectory image, int key) {
        double[] keys = numbers(image, FieldTagType.GeoKeyDirectory);
        return IntStream.iterate(4, at -> at + 3 < keys.length, at -> at + 4)
                .filter(at -> keys[at] == key)
                .map(at -> (int) keys[at + 3])
                .findFirst()
                .orElse(0);
    }

    /** The x of the first pixel's outer corner and the step to the next pixel, and then the same for y. */
    private static double[] placing(FileDirectory image, String name) {
        double[] matrix = numbers(image, FieldTagType.ModelTransformation);
        double[] scale = numbers(image, FieldTagType.ModelPixelScale);
        double[] tie = numbers(image, FieldTagType.ModelTiepoint);
        double[] placing;
        if (scale.length >= 2 && tie.length == 6) {
            placing = new double[] {tie[3] - tie[0] * scale[0], scale[0], tie[4] + tie[1] * scale[1], -scale[1]};
        } else if (matrix.length == 16 && matrix[1] == 0 && matrix[4] == 0) {
            placing = new double[] {matrix[3], matrix[0], matrix[7], matrix[5]};
        } else {
            throw new Refusal(name
                    + (matrix.length == 16
                            ? ": its grid is rotated. Straighten it with gdalwarp"
                            : ": it doesn't say where its cells lie. Give it corners, as with gdal_translate -a_ullr"));
        }
        if (geoKey(image, PIXEL_IS_POINT) == 2) {
            placing[0] -= placing[1] / 2;
            placing[2] -= placing[3] / 2;
        }
        return placing;
    }

    private static String text(FileDirectory image, FieldTagType tag) {
        return image.get(tag) == null ? "" : image.getStringEntryValue(tag).strip();
    }

    /** GDAL keeps a band's scale and offset as items of XML. */
    private static double item(FileDirectory image, int band, String role, double otherwise) {
        Matcher item = Pattern.compile("<Item [^>]*sample=\"" + band + "\" role=\"" + role + "\">([^<]+)<")
                .matcher(text(image, FieldTagType.GDAL_METADATA));
        return item.find() ? Double.parseDouble(item.group(1)) : otherwise;
    }

    private static Raster read(FileDirectory image, int band, DataFile file) {
        long columns = image.getImageWidth().longValue();
        long rows = image.getImageHeight().longValue();
        double[] placing = placing(image, file.name());
        double[] corners = {
            placing[0], placing[2], placing[0] + placing[1] * (double) columns, placing[2] + placing[3] * (double) rows
        };
        Raster raster = Raster.missing(file.name(), Window.around(List.of(corners), 2), columns, rows);
        int width = raster.cells()[0];
        int height = raster.cells()[1];
        float missing = (float) Cells.number(text(image, FieldTagType.GDAL_NODATA));
        double scale = item(image, band, "scale", 1);
        double offset = item(image, band, "offset", 0);
        int tall = image.getTileHeight().intValue();
        int step = image.isTiled() ? tall : Math.max(1, CELLS_AT_ONCE / width);
        for (int top = 0; top < height; top += step) {
            var part =
                    image.readRasters(new ImageWindow(0, top, width, Math.min(height, top + step)), new int[] {band});
            for (int y = 0; y < part.getHeight(); y++) {
                int row = placing[3] < 0 ? height - 1 - top - y : top + y;
                for (int x = 0; x < width; x++) {
                    Number value = part.getFirstPixelSample(x, y);
                    raster.values()[row * width + (placing[1] > 0 ? x : width - 1 - x)] = value.floatValue() == missing
                                    || value.floatValue() < -3.3e38
                            ? Float.NaN
                            : (float) (offset + scale * value.doubleValue());
                }
            }
        }
        return raster;
    }
}
