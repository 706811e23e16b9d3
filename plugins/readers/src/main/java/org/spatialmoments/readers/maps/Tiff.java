package org.spatialmoments.readers.maps;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageReader;
import org.spatialmoments.api.Raster;

/** One of the images in a TIFF file, with its tags. */
record Tiff(byte[] bytes, CompoundDirectory images, int index) {
    private static final byte[] HEADER = {'M', 'M', 0, 42};
    private static final TIFFImageReaderSpi READERS = new TIFFImageReaderSpi();

    /** Takes the numbers of an image, whose rows count from the top. */
    @FunctionalInterface
    interface Sink {
        void accept(int column, int row, double number);
    }

    static List<Tiff> images(byte[] bytes) throws IOException {
        var images = (CompoundDirectory) new TIFFReader().read(new ByteArrayImageInputStream(bytes));
        return IntStream.range(0, images.directoryCount())
                .mapToObj(index -> new Tiff(bytes, images, index))
                .toList();
    }

    private Optional<Object> value(int tag) {
        return Optional.ofNullable(images.getDirectory(index).getEntryById(tag)).map(Entry::getValue);
    }

    double[] numbers(int tag) {
        return value(tag).stream()
                .flatMap(value -> value.getClass().isArray()
                        ? IntStream.range(0, Array.getLength(value)).mapToObj(at -> Array.get(value, at))
                        : Stream.of(value))
                .mapToDouble(number -> ((Number) number).doubleValue())
                .toArray();
    }

    long number(int tag, long otherwise) {
        return (long) Arrays.stream(numbers(tag)).findFirst().orElse((double) otherwise);
    }

    String text(int tag) {
        return value(tag)
                .map(value -> value instanceof String[] parts ? parts[0] : value.toString())
                .orElse("")
                .strip();
    }

    long width() {
        return number(TIFF.TAG_IMAGE_WIDTH, 0);
    }

    long height() {
        return number(TIFF.TAG_IMAGE_HEIGHT, 0);
    }

    int bands() {
        return (int) number(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    }

    /** Reads one band. A sparse file leaves out the tiles or strips in which all cells hold one number, which must be given. */
    void read(int band, double leftOut, Sink sink) throws IOException {
        int width = (int) width();
        int height = (int) height();
        boolean isTiled = value(TIFF.TAG_TILE_WIDTH).isPresent();
        double[] sizes = numbers(isTiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
        double[] offsets = numbers(isTiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
        int wide = (int) number(TIFF.TAG_TILE_WIDTH, width);
        int tall = (int) Math.min(height, number(isTiled ? TIFF.TAG_TILE_HEIGTH : TIFF.TAG_ROWS_PER_STRIP, height));
        if (wide < 1 || tall < 1 || (long) wide * tall > 2L * Raster.MOST_CELLS) {
            throw new IOException("its blocks are " + wide + " by " + tall + " cells");
        }
        boolean isPlanar = number(TIFF.TAG_PLANAR_CONFIGURATION, 1) == 2;
        var samples = new TiffSamples(this, wide, isPlanar ? 1 : bands());
        int block = isPlanar ? band * sizes.length / bands() : 0;
        for (int top = 0; top < height; top += tall) {
            int rows = Math.min(tall, height - top);
            for (int left = 0; left < width; left += wide, block++) {
                if (block >= sizes.length || offsets[block] + sizes[block] > bytes.length) {
                    throw new EOFException("it ends before its last cells");
                }
                byte[] plain = sizes[block] == 0
                        ? null
                        : decompressed((int) offsets[block], (int) sizes[block], samples.rowBytes(), rows);
                for (int row = 0; row < rows; row++) {
                    IntToDoubleFunction numbers =
                            plain == null ? column -> leftOut : samples.row(plain, row, isPlanar ? 0 : band);
                    for (int column = 0; column < Math.min(wide, width - left); column++) {
                        sink.accept(left + column, top + row, numbers.applyAsDouble(column));
                    }
                }
            }
        }
    }

    /**
     * The library gets each block as an image of its own, of plain bytes. Given a whole file, it fails on sparse blocks, on masks and on
     * bands in planes, and it misreads unsigned numbers of 32 bits.
     */
    private byte[] decompressed(int offset, int size, int rowBytes, int rows) throws IOException {
        int[][] tags = {
            {TIFF.TAG_IMAGE_WIDTH, rowBytes},
            {TIFF.TAG_IMAGE_HEIGHT, rows},
            {TIFF.TAG_BITS_PER_SAMPLE, Byte.SIZE},
            {TIFF.TAG_COMPRESSION, (int) number(TIFF.TAG_COMPRESSION, 1)},
            {TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1},
            {TIFF.TAG_STRIP_OFFSETS, HEADER.length + Integer.BYTES},
            {TIFF.TAG_STRIP_BYTE_COUNTS, size}
        };
        ByteBuffer image = ByteBuffer.allocate(size + 16 * (tags.length + 1));
        image.put(HEADER)
                .putInt(HEADER.length + Integer.BYTES + size)
                .put(bytes, offset, size)
                .putShort((short) tags.length);
        Arrays.stream(tags)
                .forEach(tag -> image.putShort((short) tag[0])
                        .putShort(TIFF.TYPE_LONG)
                        .putInt(1)
                        .putInt(tag[1]));
        ImageReader reader = READERS.createReaderInstance();
        reader.setInput(new ByteArrayImageInputStream(image.array()));
        return (byte[]) reader.readRaster(0, null).getDataElements(0, 0, rowBytes, rows, null);
    }

    ByteOrder order() {
        return bytes[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }
}
