package org.spatialmoments.api;

/** What the kinds of transition share. */
final class Rates {
    private Rates() {}

    static void check(double rate) {
        if (!(rate >= 0 && Double.isFinite(rate))) {
            throw new Refusal("a rate must be finite and 0 or more, not " + rate);
        }
    }

    static String describe(double rate) {
        return "at rate " + Numbers.rounded(rate, 6);
    }

    static String describe(double rate, Shape kernel) {
        return describe(rate) + " " + describe(kernel);
    }

    static String describe(Shape kernel) {
        return kernel instanceof GlobalShape
                ? "(at any distance)"
                : "(median distance " + Numbers.brief(kernel.reach(0.5)) + ")";
    }
}
