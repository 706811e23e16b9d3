package org.spatialmoments.audit;

/** Whether a quality holds, by what measure, and what that measure is or where it was worst. */
record Verdict(String holds, double measure, String evidence) {
    static Verdict notApplicable(String reason) {
        return new Verdict("not-applicable", Double.NaN, reason);
    }
}
