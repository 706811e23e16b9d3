package org.spatialmoments.api;

import java.util.regex.Matcher;

/** A crowding, and the curve by which a rate or a chance follows it. */
public record Regulation(Crowding crowding, Curve curve) {
    /** Refuses a curve that isn't defined for some crowding that can occur. */
    void check(double rate, String key) {
        for (Crowding.Part part : crowding.parts()) {
            for (double size : new double[] {0, 1e-3, 0.1, 1, 10, 100}) {
                double x = Math.signum(part.weight()) * size;
                if (Double.isNaN(curve.at(rate, x))) {
                    throw new Refusal(key, curve.formula() + " is not a number at x = " + Numbers.brief(x));
                }
            }
        }
    }

    /** The curve at the mean field's crowding, as text. */
    String describeMean(double rate) {
        return withRate(rate)
                .replaceAll("\\(x\\)|\\bx\\b", Matcher.quoteReplacement("(" + crowding.describeMean() + ")"));
    }

    private String withRate(double rate) {
        return curve.formula()
                .replaceFirst(rate == 1 ? "^rate (?=\\p{L})" : "^", "")
                .replaceAll("\\brate\\b", Numbers.rounded(rate, 6));
    }

    String describe(double rate) {
        return withRate(rate) + ", where x counts " + crowding.describe();
    }
}
