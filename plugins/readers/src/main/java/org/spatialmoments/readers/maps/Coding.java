package org.spatialmoments.readers.maps;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeSet;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Raster;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.readers.sheets.Cells;

/**
 * What the numbers in a raster's file mean, in any format.
 *
 * @param missing the number that the file declares to be no value, or NaN
 * @param isClasses whether they are the codes of classes, such as kinds of land cover
 */
record Coding(double missing, double scale, double offset, boolean isClasses) {
    private static final Parameter<String> MISSING = Parameter.text(
                    "missing",
                    "a number that marks a missing cell, or none; if left out, the usual marks are recognised")
            .optional();
    private static final Parameter<Boolean> CODES = Parameter.flag(
                    "codes", "true takes the codes of classes as numbers, for a formula to tell apart")
            .optional();
    static final List<Parameter<?>> KEYS = List.of(MISSING, CODES);

    // What programs put for no value, in rising order. From HUGE on, all numbers are such marks.
    private static final float[] MARKS = {
        (float) Integer.MIN_VALUE,
        -999999,
        -99999,
        -32768,
        -32767,
        -9999.9f,
        -9999,
        -999.9f,
        -999,
        -128,
        -99,
        255,
        999,
        9999,
        32767,
        65535,
        99999,
        (float) Integer.MAX_VALUE,
        (float) 0xFFFF_FFFFL
    };
    private static final float HUGE = 1e20f;
    // A mark below this size may well be a value.
    private static final float SURE = 9999;

    /** Numbers that mean themselves, but for one. */
    static Coding plain(double missing) {
        return new Coding(missing, 1, 0, false);
    }

    /** Turns the file's numbers into values, in place. */
    Raster decode(Raster raster, Arguments given, Remarks remarks) {
        float[] values = raster.values();
        blank(values, (float) missing);
        given.find(MISSING).ifPresentOrElse(typed -> blank(values, mark(typed)), () -> blankMarks(values, remarks));
        boolean isYesOrNo = true;
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] = (float) (offset + scale * values[cell]);
            isYesOrNo &= Float.isNaN(values[cell]) || values[cell] == 0 || values[cell] == 1;
        }
        if (isClasses && !isYesOrNo && !given.find(CODES).orElse(false)) {
            remarks.object(
                    "its numbers are the codes of classes, which have no order and no slope. Make a raster of 0 and 1 for each class. If the numbers are what you want, give {file: ..., codes: true}");
        }
        return raster;
    }

    private static float mark(String typed) {
        if (!typed.equals("none") && !Cells.isNumber(typed)) {
            throw new Refusal(MISSING.name(), "must be a number, or none");
        }
        return (float) Cells.number(typed);
    }

    private static int blank(float[] values, float mark) {
        int count = 0;
        for (int cell = 0; cell < values.length; cell++) {
            count += values[cell] == mark ? 1 : 0;
            values[cell] = values[cell] == mark ? Float.NaN : values[cell];
        }
        return count;
    }

    /** A usual mark is one if it lies further from all other values than those do from each other. */
    private static void blankMarks(float[] values, Remarks remarks) {
        var marks = new TreeSet<Float>();
        var others = new DoubleSummaryStatistics();
        for (int cell = 0; cell < values.length; cell++) {
            float value = values[cell];
            if (Math.abs(value) >= HUGE) {
                values[cell] = Float.NaN;
            } else if (Arrays.binarySearch(MARKS, value) >= 0) {
                marks.add(value);
            } else if (!Float.isNaN(value)) {
                others.accept(value);
            }
        }
        double range = others.getMax() - others.getMin();
        // An image of yes and no has 0 and its greatest number.
        boolean isMask = others.getMax() == 0 && range == 0;
        for (float mark : marks) {
            double gap = Math.max(others.getMin() - mark, mark - others.getMax());
            String text = Numbers.rounded(mark, 10);
            if (others.getCount() == 0
                    || !(gap > (Math.abs(mark) >= SURE ? range / 2 : range))
                    || (isMask && mark > 0)) {
                continue;
            }
            if (Math.abs(mark) >= SURE) {
                remarks.note(text + " was taken for the mark of a missing value, in "
                        + Remarks.counted(blank(values, mark), "cell"));
            } else {
                remarks.object("some cells hold " + text
                        + ", far from all other values, as a mark for missing ones would be. Say which it is with {file: ..., missing: "
                        + text + "}, or missing: none");
            }
        }
    }
}
