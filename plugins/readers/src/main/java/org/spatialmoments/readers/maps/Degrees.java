package org.spatialmoments.readers.maps;

import java.util.regex.Pattern;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.Window;
import org.spatialmoments.readers.sheets.Headings;

/** Recognises coordinates that are longitude and latitude, in which a step east is no step north. */
public final class Degrees {
    static final String OF_A_RASTER =
            "its coordinates are degrees, which are no lengths. Project it first, as with gdalwarp -t_srs";

    // The codes of EPSG's common geographic systems lie from 4000 to 4999, but so do those of a few projections.
    private static final Pattern GEOGRAPHIC = Pattern.compile(
            "(?is)\\W*GEO(GCS|GCRS|DCRS)\\[.*|.*CRS:?(84|83|27).*|.*\\+proj=(longlat|latlong).*|.*EPSG\\D[\\d./:]*\\b(4[23]\\d\\d|41[2-9]\\d|4490|461\\d|4674|4979|6318|6668|7844)\\W*");

    private Degrees() {}

    /** Whether the name or the well-known text of a coordinate system is that of a geographic one. */
    static boolean areThoseOf(String system) {
        return !system.matches("(?s)\\W*PROJ.*") && GEOGRAPHIC.matcher(system).matches();
    }

    /** Whether a box could be in degrees. */
    public static boolean fit(Window box) {
        return box.dimensions() >= 2
                && box.lower(0) >= -180
                && box.upper(0) <= 360
                && box.lower(1) >= -90
                && box.upper(1) <= 90;
    }

    /** Whether it also lies so many times its own diagonal from 0, as no plot's own coordinates do. */
    static boolean lieFarOff(Window box, double diagonals) {
        return fit(box)
                && Math.hypot(box.centre()[0], box.centre()[1]) > diagonals * Math.hypot(box.length(0), box.length(1));
    }

    /**
     * Objects to coordinates that are headed as degrees, or that have no unit and span under half of one, far from 0.
     *
     * @param heading that of x
     */
    public static void check(String heading, Window box, Remarks remarks) {
        if (Headings.isGeographic(heading) || Headings.unit(heading).matches("°|deg.*")) {
            if (fit(box)) {
                remarks.object(
                        "its coordinates are longitude and latitude in degrees, which are no lengths. Project them first, to UTM for example");
            }
        } else if (Headings.unit(heading).isEmpty()
                && fit(box)
                && Math.max(box.length(0), box.length(1)) < 0.5
                && Math.hypot(box.lower(0), box.lower(1)) > 5
                && box.shortestSide() > 0) {
            remarks.object(
                    "its coordinates, " + box
                            + ", look like longitude and latitude in degrees, which are no lengths. Project them first, to UTM for example. If they are lengths, put their unit in the heading, as in \"x (km)\"");
        }
    }
}
