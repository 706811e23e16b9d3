package org.spatialmoments.platform.results;

import org.apache.commons.csv.CSVFormat;
import org.spatialmoments.api.Numbers;

/** The dialect of the result tables. */
public final class Csv {
    static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private static final int DIGITS = 12;

    private Csv() {}

    /** Empty for a value that isn't finite. */
    public static String number(double value) {
        return Double.isFinite(value) ? Numbers.rounded(value, DIGITS) : "";
    }
}
