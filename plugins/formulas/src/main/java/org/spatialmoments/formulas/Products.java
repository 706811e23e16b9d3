package org.spatialmoments.formulas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Multiplies an expression of positive variables out into a sum of products of powers, where it is one. */
record Products(List<Product> terms) {
    // Beyond this the convolutions would cost more than the formula itself at every triplet.
    private static final int MOST_TERMS = 64;
    private static final double ROUNDING = 1e-12;

    /** weight · Π variable^power. */
    record Product(double weight, double[] powers) {
        Product with(double newWeight, IntToDoubleFunction power) {
            // Thirds that add up to a whole power must give it exactly, for whole powers take the fast way.
            return new Product(
                    newWeight,
                    IntStream.range(0, powers.length)
                            .mapToDouble(power)
                            .map(p -> Math.abs(p - Math.rint(p)) < ROUNDING ? Math.rint(p) + 0.0 : p)
                            .toArray());
        }

        Product times(Product other) {
            return with(weight * other.weight, i -> powers[i] + other.powers[i]);
        }
    }

    static Optional<Products> of(Expression expression, int variables) {
        if (expression instanceof Expression.Constant constant) {
            return sum(Stream.of(new Product(constant.value(), new double[variables])));
        }
        if (expression instanceof Expression.Variable variable) {
            double[] powers = new double[variables];
            powers[variable.index()] = 1;
            return sum(Stream.of(new Product(1, powers)));
        }
        var call = (Expression.Call) expression;
        return of(call.left(), variables)
                .flatMap(left -> of(call.right(), variables).flatMap(right -> switch (call.operation()) {
                    case ADD -> left.plus(right, 1);
                    case SUBTRACT -> left.plus(right, -1);
                    case MULTIPLY -> left.times(right);
                    case DIVIDE -> right.raised(-1).flatMap(left::times);
                    case POWER ->
                        call.right() instanceof Expression.Constant power
                                ? left.raised(power.value())
                                : Optional.empty();
                    case SQRT -> left.raised(0.5);
                    case MIN, MAX, EXP, LOG, ABS, SIN, COS, STEP -> Optional.empty();
                }));
    }

    private Optional<Products> plus(Products other, double sign) {
        return sum(Stream.concat(
                terms.stream(), other.terms.stream().map(term -> new Product(sign * term.weight(), term.powers()))));
    }

    private Optional<Products> times(Products other) {
        return sum(terms.stream().flatMap(term -> other.terms.stream().map(term::times)));
    }

    private Optional<Products> raised(double power) {
        if (terms.size() == 1) {
            Product only = terms.get(0);
            return sum(Stream.of(only.with(Math.pow(only.weight(), power), i -> power * only.powers()[i])));
        }
        // Higher powers of a sum would lose their digits as the terms cancel.
        if (power < 1 || power > 8 || power != Math.rint(power)) {
            return Optional.empty();
        }
        return power == 1 ? Optional.of(this) : raised(power - 1).flatMap(this::times);
    }

    private static Optional<Products> sum(Stream<Product> products) {
        var merged = new ArrayList<Product>();
        for (Product product : products.toList()) {
            int like = 0;
            while (like < merged.size() && !Arrays.equals(merged.get(like).powers(), product.powers())) {
                like++;
            }
            double weight = product.weight()
                    + (like < merged.size() ? merged.remove(like).weight() : 0);
            if (weight != 0) {
                merged.add(like, new Product(weight, product.powers()));
            }
            if (merged.size() > MOST_TERMS || !Double.isFinite(weight)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Products(merged));
    }
}
