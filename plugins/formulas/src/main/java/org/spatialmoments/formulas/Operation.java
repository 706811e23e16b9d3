package org.spatialmoments.formulas;

import java.util.function.DoubleBinaryOperator;

/** All that a formula can do. An operation of one argument ignores the second. */
enum Operation {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    MIN,
    MAX,
    EXP,
    LOG,
    SQRT,
    ABS,
    SIN,
    COS,
    STEP;

    /** Each is a class of its own, so that a compiled formula holds no switch. */
    DoubleBinaryOperator function() {
        return switch (this) {
            case ADD -> (a, b) -> a + b;
            case SUBTRACT -> (a, b) -> a - b;
            case MULTIPLY -> (a, b) -> a * b;
            case DIVIDE -> (a, b) -> a / b;
            case POWER -> Operation::power;
            case MIN -> Math::min;
            case MAX -> Math::max;
            case EXP -> (a, b) -> Math.exp(a);
            case LOG -> (a, b) -> Math.log(a);
            case SQRT -> (a, b) -> Math.sqrt(a);
            case ABS -> (a, b) -> Math.abs(a);
            case SIN -> (a, b) -> Math.sin(a);
            case COS -> (a, b) -> Math.cos(a);
            case STEP -> (a, b) -> step(a);
        };
    }

    static double step(double argument) {
        return argument >= 0 ? 1 : argument < 0 ? 0 : Double.NaN;
    }

    /** The powers that Java code would spell out cost no more here. */
    private static double power(double base, double exponent) {
        if (exponent == 2) {
            return base * base;
        }
        if (exponent == 3) {
            return base * base * base;
        }
        if (exponent == 4) {
            return (base * base) * (base * base);
        }
        return exponent == -1 ? 1 / base : exponent == 0.5 ? Math.sqrt(base) : Math.pow(base, exponent);
    }
}
