package org.spatialmoments.platform.manifest;

import java.util.List;
import java.util.Optional;
import org.spatialmoments.api.Curve;
import org.spatialmoments.api.Interval;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.platform.host.Provider;
import org.spatialmoments.platform.text.Failure;

/** A response from outside the distribution. Models and solvers call it, and mustn't get the blame for what it does. */
record BlamedCurve(Curve curve, String who) implements Curve {
    static Curve of(Curve curve, Provider provider, String place) {
        if (provider.jar().bundled() || curve.equals(Curve.LINEAR)) {
            return curve;
        }
        return new BlamedCurve(curve, place + ": " + provider);
    }

    @Override
    public double at(double rate, double x) {
        try {
            return curve.at(rate, x);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw new Failure(who + " failed", e);
        }
    }

    @Override
    public String formula() {
        return curve.formula();
    }

    @Override
    public List<Double> turns() {
        return curve.turns();
    }

    @Override
    public Optional<Interval> enclose(double rate, double from, double to) {
        return curve.enclose(rate, from, to);
    }
}
