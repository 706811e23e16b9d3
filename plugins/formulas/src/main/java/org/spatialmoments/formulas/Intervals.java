package org.spatialmoments.formulas;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.spatialmoments.api.Interval;

/** Moore's interval arithmetic: bounds that hold all the values of an expression, wherever in some ranges it has one. */
final class Intervals {
    private static final double ROUNDING = 1e-15;
    private static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    private static final Interval NONE = new Interval(Double.NaN, Double.NaN);

    private Intervals() {}

    static Interval of(Expression expression, Interval... variables) {
        if (expression instanceof Expression.Variable variable) {
            return variables[variable.index()];
        }
        if (expression instanceof Expression.Constant constant) {
            return new Interval(constant.value(), constant.value());
        }
        var call = (Expression.Call) expression;
        Interval a = of(call.left(), variables);
        Interval b = of(call.right(), variables);
        if (Double.isNaN(a.low()) || Double.isNaN(b.low())) {
            // Anything to the power 0 is 1.
            return call.operation() == Operation.POWER && b.low() <= 0 && b.high() >= 0 ? new Interval(1, 1) : NONE;
        }
        return switch (call.operation()) {
            case ADD -> outward(a.low() + b.low(), a.high() + b.high());
            case SUBTRACT -> outward(a.low() - b.high(), a.high() - b.low());
            case MULTIPLY -> product(a, b);
            case DIVIDE -> product(a, reciprocal(b));
            case POWER -> power(a, b);
            case MIN -> new Interval(Math.min(a.low(), b.low()), Math.min(a.high(), b.high()));
            case MAX -> new Interval(Math.max(a.low(), b.low()), Math.max(a.high(), b.high()));
            case EXP -> outward(Math.exp(a.low()), Math.exp(a.high()));
            case LOG -> a.high() < 0 ? NONE : outward(Math.log(Math.max(0, a.low())), Math.log(a.high()));
            case SQRT -> a.high() < 0 ? NONE : outward(Math.sqrt(Math.max(0, a.low())), Math.sqrt(a.high()));
            case ABS -> size(a);
            case SIN -> wave(a, Math::sin, Math.PI / 2);
            case COS -> wave(a, Math::cos, 0);
            case STEP -> new Interval(Operation.step(a.low()), Operation.step(a.high()));
        };
    }

    /** Whether an expression may have no value somewhere in some ranges, as a root of a negative number has none. */
    static boolean mayFail(Expression expression, Interval... variables) {
        if (!(expression instanceof Expression.Call call)) {
            return false;
        }
        boolean fails = switch (call.operation()) {
            case LOG, SQRT -> !(of(call.left(), variables).low() >= 0);
            case POWER ->
                !(call.right() instanceof Expression.Constant power && power.value() % 1 == 0)
                        && !(of(call.left(), variables).low() >= 0);
            case DIVIDE ->
                !(size(of(call.right(), variables)).low() > 0
                        || size(of(call.left(), variables)).low() > 0);
            default -> false;
        };
        return fails || mayFail(call.left(), variables) || mayFail(call.right(), variables);
    }

    /** A sine or cosine that has a crest at some angle. */
    private static Interval wave(Interval a, DoubleUnaryOperator function, double crest) {
        DoublePredicate passes = angle -> !(Math.floor((a.high() - angle) / (2 * Math.PI) + 1e-9)
                < Math.ceil((a.low() - angle) / (2 * Math.PI) - 1e-9));
        double first = function.applyAsDouble(a.low());
        double last = function.applyAsDouble(a.high());
        Interval ends = outward(Math.min(first, last), Math.max(first, last));
        return new Interval(
                passes.test(crest + Math.PI) ? -1 : Math.max(-1, ends.low()),
                passes.test(crest) ? 1 : Math.min(1, ends.high()));
    }

    /** Widened for rounding. An end that came from ∞ − ∞ could be anything. */
    private static Interval outward(double low, double high) {
        return new Interval(
                Double.isNaN(low) ? ALL.low() : low * (low > 0 ? 1 - ROUNDING : 1 + ROUNDING),
                Double.isNaN(high) ? ALL.high() : high * (high > 0 ? 1 + ROUNDING : 1 - ROUNDING));
    }

    private static Interval spanning(double a, double b, double c, double d) {
        return outward(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }

    private static Interval product(Interval a, Interval b) {
        return spanning(
                times(a.low(), b.low()), times(a.low(), b.high()), times(a.high(), b.low()), times(a.high(), b.high()));
    }

    /** Wherever a product with 0 has a value, it is 0. */
    private static double times(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }

    private static Interval reciprocal(Interval a) {
        // A 0 may have either sign, so one at an end leaves both sides open.
        return a.low() > 0 || a.high() < 0 ? outward(1 / a.high(), 1 / a.low()) : ALL;
    }

    private static Interval size(Interval a) {
        return new Interval(Math.max(0, Math.max(a.low(), -a.high())), Math.max(Math.abs(a.low()), Math.abs(a.high())));
    }

    private static Interval power(Interval base, Interval exponent) {
        double n = exponent.low();
        if (n == exponent.high() && n == Math.rint(n)) {
            Interval rising = n % 2 == 0 ? size(base) : base;
            Interval powered = outward(Math.pow(rising.low(), Math.abs(n)), Math.pow(rising.high(), Math.abs(n)));
            return n < 0 ? reciprocal(powered) : powered;
        }
        if (base.low() < 0 && Math.floor(exponent.high()) >= exponent.low()) {
            return ALL;
        }
        if (base.high() < 0) {
            return NONE;
        }
        double least = Math.max(0, base.low());
        return spanning(
                Math.pow(least, exponent.low()),
                Math.pow(least, exponent.high()),
                Math.pow(base.high(), exponent.low()),
                Math.pow(base.high(), exponent.high()));
    }
}
