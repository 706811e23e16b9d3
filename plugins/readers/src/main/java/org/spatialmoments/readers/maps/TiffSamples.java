package org.spatialmoments.readers.maps;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The numbers in the rows of a TIFF's blocks, with the predictors of TIFF 6.0, section 14, and of Adobe's technical note 3 undone. */
final class TiffSamples {
    private static final int SIGNED = 2;
    private static final int FLOATING = 3;
    private static final int DIFFERENCES = 2;
    private static final int DIFFERENCES_OF_BYTES = 3;

    private final int bits;
    private final long format;
    private final long predictor;
    private final boolean isLittleEndian;
    private final int bands;
    private final long[] samples;

    /** For rows of so many cells, each with so many bands. */
    TiffSamples(Tiff image, int cells, int bands) throws IOException {
        this.bands = bands;
        bits = (int) image.number(TIFF.TAG_BITS_PER_SAMPLE, 1);
        format = image.number(TIFF.TAG_SAMPLE_FORMAT, 1);
        predictor = image.number(TIFF.TAG_PREDICTOR, 1);
        isLittleEndian = image.order().equals(ByteOrder.LITTLE_ENDIAN) && bits % Byte.SIZE == 0;
        samples = new long[Math.multiplyExact(cells, bands)];
        boolean isPlain = format == FLOATING
                ? bits == Float.SIZE || bits == Double.SIZE
                : format <= SIGNED && bits <= Long.SIZE && bits != 24;
        if (!isPlain
                || predictor > DIFFERENCES_OF_BYTES
                || Arrays.stream(image.numbers(TIFF.TAG_BITS_PER_SAMPLE)).anyMatch(each -> each != bits)) {
            throw new IOException("its values aren't ordinary numbers");
        }
        // Versions of libtiff write such files in different ways, and nothing in a file says which.
        if (predictor == DIFFERENCES_OF_BYTES && !isLittleEndian) {
            throw new IOException("it is big-endian, with the predictor for floats");
        }
    }

    int rowBytes() {
        return Math.toIntExact(((long) samples.length * bits + Byte.SIZE - 1) / Byte.SIZE);
    }

    /** One band's numbers in a row of a block, by column, until the next row is asked for. */
    IntToDoubleFunction row(byte[] block, int row, int band) {
        int start = row * rowBytes();
        for (int at = start + bands; predictor == DIFFERENCES_OF_BYTES && at < start + rowBytes(); at++) {
            block[at] += block[at - bands];
        }
        for (int sample = band; sample < samples.length; sample += bands) {
            samples[sample] = stored(block, start, sample)
                    + (predictor == DIFFERENCES && sample >= bands ? samples[sample - bands] : 0);
        }
        return column -> number(samples[column * bands + band]);
    }

    private long stored(byte[] block, int start, int sample) {
        long value = 0;
        if (bits % Byte.SIZE != 0) {
            for (int bit = sample * bits; bit < (sample + 1) * bits; bit++) {
                value = (value << 1) | ((block[start + bit / Byte.SIZE] >> (7 - bit % Byte.SIZE)) & 1);
            }
            return value;
        }
        int size = bits / Byte.SIZE;
        for (int part = 0; part < size; part++) {
            // Under the predictor for floats, a row has the first bytes of all its samples, and then the second.
            int at = predictor == DIFFERENCES_OF_BYTES
                    ? part * samples.length + sample
                    : sample * size + (isLittleEndian ? size - 1 - part : part);
            value = (value << Byte.SIZE) | Byte.toUnsignedLong(block[start + at]);
        }
        return value;
    }

    private double number(long stored) {
        int spare = Long.SIZE - bits;
        if (format == FLOATING) {
            return bits == Float.SIZE ? Float.intBitsToFloat((int) stored) : Double.longBitsToDouble(stored);
        }
        long whole = format == SIGNED ? (stored << spare) >> spare : (stored << spare) >>> spare;
        return format == SIGNED || whole >= 0 ? (double) whole : (double) whole + 0x1p64;
    }
}
