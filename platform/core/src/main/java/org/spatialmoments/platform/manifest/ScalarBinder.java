package org.spatialmoments.platform.manifest;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.platform.tree.Mistakes;
import org.spatialmoments.platform.tree.Node;
import org.spatialmoments.platform.tree.Scalars;

/** Checks scalars against their types. */
record ScalarBinder(Mistakes mistakes) {
    Optional<Bound<?>> real(ValueType.Real type, Node node, String path) {
        double value =
                Scalars.number(unnamed(node)).map(BigDecimal::doubleValue).orElse(Double.NaN) + 0.0;
        if (!Double.isFinite(value)) {
            return refuse(node, path, "a finite number");
        }
        if (value < type.least() || (value == type.least() && !type.inclusive())) {
            return refuse(node, path, Types.describe(type));
        }
        return Optional.of(new Bound<>(value, Node.of(value)));
    }

    Optional<Bound<?>> whole(ValueType.Whole type, Node node, String path) {
        return Scalars.number(unnamed(node))
                .filter(number -> number.stripTrailingZeros().scale() <= 0)
                .filter(number -> number.compareTo(BigDecimal.valueOf(type.least())) >= 0
                        && number.compareTo(BigDecimal.valueOf(type.most())) <= 0)
                .<Bound<?>>map(
                        number -> new Bound<>(number.longValue(), Node.literal(Long.toString(number.longValue()))))
                .or(() -> refuse(node, path, Types.describe(type)));
    }

    /**
     * R keeps a name on a number that was taken from a vector, as in coef(model)["b"], and only a parameter's type says whether that name means
     * anything. So the R package sends such a number in quotes, which tells it from a mapping that was typed by mistake.
     */
    private static Node unnamed(Node node) {
        List<Node> values = List.copyOf(node.entries().values());
        return values.size() == 1 && values.get(0) instanceof Node.Scalar only && !only.plain() ? only : node;
    }

    Optional<Bound<?>> flag(Node node, String path) {
        String text = node.text().toLowerCase(Locale.ROOT);
        return text.equals("true") || text.equals("false")
                ? Optional.of(new Bound<>(text.equals("true"), Node.literal(text)))
                : refuse(node, path, "true or false");
    }

    Optional<Bound<?>> text(Node node, String path) {
        return node.text().isEmpty() || node.isNull()
                ? refuse(node, path, "text")
                : Optional.of(new Bound<>(node.text(), Node.of(node.text())));
    }

    Optional<Bound<?>> choice(ValueType.Choice type, Node node, String path) {
        String text = Scalars.number(node)
                .map(number -> Node.of(number.doubleValue()).text())
                .filter(type.options()::contains)
                .orElse(node.text());
        return type.options().contains(text)
                ? Optional.of(new Bound<>(text, Node.of(text)))
                : refuse(node, path, Types.describe(type));
    }

    Optional<Bound<?>> refuse(Node node, String path, String wanted) {
        mistakes.add(node, path, "must be " + wanted + ", " + Scalars.found(node));
        return Optional.empty();
    }
}
