package org.spatialmoments.formulas;

import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;

/**
 * An expression as one method handle, which Java compiles as it would the same arithmetic in source.
 * Constants are arguments, so that all steps of a sweep share the compiled code.
 */
final class Compiled {
    /** So many variables are arguments. Any more travel before the constants. */
    static final int VARIABLES = 6;

    private static final int MOST_KEPT = 256;
    private static final MethodType TYPE = MethodType.methodType(
                    double.class, Collections.<Class<?>>nCopies(VARIABLES, double.class))
            .appendParameterTypes(double[].class);
    private static final Map<Expression, Code> KNOWN = CacheBuilder.newBuilder()
            .maximumSize(MOST_KEPT)
            .<Expression, Code>build()
            .asMap();

    /** What the handle is called through. */
    interface Code {
        double at(
                double first,
                double second,
                double third,
                double fourth,
                double fifth,
                double sixth,
                double[] constants);
    }

    private final Code code;
    private final double[] constants;

    Compiled(Expression expression) {
        int last = expression.variables().max().orElse(0);
        var values = new ArrayList<>(Collections.nCopies(Math.max(0, last + 1 - VARIABLES), 0.0));
        Expression form = numbered(expression, values);
        constants = values.stream().mapToDouble(Double::doubleValue).toArray();

        code = KNOWN.computeIfAbsent(form, key -> code(handle(key)));
    }

    private static Code code(MethodHandle handle) {
        try (InputStream template = Compiled.class.getResourceAsStream(HandleHolder.class.getSimpleName() + ".class")) {
            return MethodHandles.lookup()
                    .defineHiddenClassWithClassData(template.readAllBytes(), handle, true)
                    .lookupClass()
                    .asSubclass(Code.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (IOException | ReflectiveOperationException e) {
            throw new LinkageError("a formula can't be compiled", e);
        }
    }

    /** The expression with each constant's place in a list where its value was. */
    private static Expression numbered(Expression expression, List<Double> values) {
        if (expression instanceof Expression.Call call) {
            return new Expression.Call(call.operation(), numbered(call.left(), values), numbered(call.right(), values));
        }
        if (expression instanceof Expression.Constant constant) {
            values.add(constant.value());
            return new Expression.Constant(values.size() - 1);
        }
        int index = ((Expression.Variable) expression).index();
        return index < VARIABLES ? expression : new Expression.Constant(index - VARIABLES);
    }

    private static MethodHandle handle(Expression form) {
        if (form instanceof Expression.Variable variable) {
            return MethodHandles.permuteArguments(MethodHandles.identity(double.class), TYPE, variable.index());
        }
        if (form instanceof Expression.Constant place) {
            MethodHandle element = MethodHandles.arrayElementGetter(double[].class);
            return MethodHandles.permuteArguments(
                    MethodHandles.insertArguments(element, 1, (int) place.value()), TYPE, VARIABLES);
        }
        var call = (Expression.Call) form;
        MethodHandle ofRight = MethodHandles.collectArguments(operation(call.operation()), 1, handle(call.right()));
        MethodHandle ofBoth = MethodHandles.collectArguments(ofRight, 0, handle(call.left()));
        int[] twice = new int[2 * TYPE.parameterCount()];
        Arrays.setAll(twice, argument -> argument % TYPE.parameterCount());
        return MethodHandles.permuteArguments(ofBoth, TYPE, twice);
    }

    private static MethodHandle operation(Operation operation) {
        try {
            MethodType type = MethodType.methodType(double.class, double.class, double.class);
            return MethodHandles.lookup()
                    .findVirtual(DoubleBinaryOperator.class, "applyAsDouble", type)
                    .bindTo(operation.function());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("no handle for " + operation, e);
        }
    }

    double at(double first, double second) {
        return at(first, second, 0, 0, 0, 0);
    }

    double at(double first, double second, double third, double fourth, double fifth, double sixth) {
        return code.at(first, second, third, fourth, fifth, sixth, constants);
    }

    /** For six variables or more. */
    double at(double[] variables) {
        double[] rest = constants;
        if (variables.length > VARIABLES) {
            rest = constants.clone();
            System.arraycopy(variables, VARIABLES, rest, 0, variables.length - VARIABLES);
        }
        return code.at(variables[0], variables[1], variables[2], variables[3], variables[4], variables[5], rest);
    }
}
