package org.spatialmoments.formulas;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Interval;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Window;

/** A formula as a surface. Its variables are the coordinates, the time, and then some fields. */
final class FormulaSurface implements Surface {
    private static final int MOST_PRODUCTS = 12;

    private final String text;
    private final Expression expression;
    private final Compiled compiled;
    private final int dimensions;
    private final List<Surface> fields;
    private final BitSet uses = new BitSet();

    FormulaSurface(String text, Expression expression, int dimensions, List<Surface> fields) {
        this.text = text;
        this.expression = expression;
        this.dimensions = dimensions;
        this.fields = fields;
        compiled = new Compiled(expression);
        expression.variables().forEach(uses::set);
    }

    @Override
    public double at(double[] place, double time) {
        double[] variables = Arrays.copyOf(place, Math.max(Compiled.VARIABLES, dimensions + 1 + fields.size()));
        variables[dimensions] = time;
        for (int field = 0; field < fields.size(); field++) {
            variables[dimensions + 1 + field] =
                    uses.get(dimensions + 1 + field) ? fields.get(field).at(place, time) : 0;
        }
        return compiled.at(variables);
    }

    @Override
    public boolean variesAlong(int axis) {
        return uses.get(axis) || usedFields().anyMatch(field -> field.variesAlong(axis));
    }

    @Override
    public boolean variesInTime() {
        return uses.get(dimensions) || usedFields().anyMatch(Surface::variesInTime);
    }

    private Stream<Surface> usedFields() {
        return uses.stream().filter(index -> index > dimensions).mapToObj(index -> fields.get(index - dimensions - 1));
    }

    /** Multiplies out sums, products and quotients, down to parts that follow only the place or only the time. */
    @Override
    public Optional<List<Product>> separated() {
        if (!variesInTime()) {
            return Surface.super.separated();
        }
        if (IntStream.range(0, dimensions).noneMatch(this::variesAlong)) {
            return Optional.of(List.of(new Product(Surface.ONE, time -> at(new double[dimensions], time))));
        }
        if (!(expression instanceof Expression.Call call)) {
            return usedFields().findFirst().orElseThrow().separated();
        }
        Expression right = switch (call.operation()) {
            case SUBTRACT -> Expression.of(Operation.MULTIPLY, new Expression.Constant(-1), call.right());
            case DIVIDE -> Expression.of(Operation.POWER, call.right(), new Expression.Constant(-1));
            default -> call.right();
        };
        BinaryOperator<List<Product>> join = switch (call.operation()) {
            case ADD, SUBTRACT ->
                (first, second) ->
                        Stream.concat(first.stream(), second.stream()).toList();
            case MULTIPLY, DIVIDE ->
                (first, second) -> first.stream()
                        .flatMap(one -> second.stream().map(other -> times(one, other)))
                        .toList();
            default -> null;
        };
        return join == null
                ? Optional.empty()
                : part(call.left())
                        .separated()
                        .flatMap(first -> part(right).separated().map(second -> join.apply(first, second)))
                        .filter(products -> products.size() <= MOST_PRODUCTS);
    }

    private Surface part(Expression inner) {
        return new FormulaSurface(text, inner, dimensions, fields);
    }

    private Product times(Product one, Product other) {
        Expression product = Expression.of(
                Operation.MULTIPLY, new Expression.Variable(dimensions + 1), new Expression.Variable(dimensions + 2));
        return new Product(
                new FormulaSurface(text, product, dimensions, List.of(one.map(), other.map())),
                time -> one.season().applyAsDouble(time) * other.season().applyAsDouble(time));
    }

    @Override
    public Optional<Interval> enclose(Window box, double from, double to) {
        Interval[] ranges = new Interval[dimensions + 1 + fields.size()];
        for (int axis = 0; axis < dimensions; axis++) {
            ranges[axis] = new Interval(box.lower(axis), box.upper(axis));
        }
        ranges[dimensions] = new Interval(from, to);
        for (int field = 0; field < fields.size(); field++) {
            Optional<Interval> known = fields.get(field).enclose(box, from, to);
            if (known.isEmpty()) {
                return known;
            }
            ranges[dimensions + 1 + field] = known.get();
        }
        Interval values = Intervals.of(expression, ranges);
        boolean mayBeMissing = Intervals.mayFail(expression, ranges)
                || Arrays.stream(ranges).anyMatch(range -> range.low() == Double.NEGATIVE_INFINITY);
        return Optional.of(mayBeMissing ? new Interval(Double.NEGATIVE_INFINITY, values.high()) : values);
    }

    @Override
    public String describe() {
        return text;
    }
}
