package org.spatialmoments.platform.tree;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Pattern;
import org.spatialmoments.api.Texts;

/** Reads scalars by YAML 1.2's core schema, in which 020 is twenty and 1e-3 a number. So is a fraction, such as 1/7. */
public final class Scalars {
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(\\.\\d{1,400}|\\d{1,400}(\\.\\d{0,400})?)([eE][-+]?\\d{1,4})?");
    private static final Pattern RADIX = Pattern.compile("0x[0-9a-fA-F]{1,16}|0o[0-7]{1,22}");
    private static final Pattern COMMA = Pattern.compile("[-+]?\\d*,\\d+([eE][-+]?\\d+)?");

    private Scalars() {}

    public static Optional<BigDecimal> number(Node node) {
        String text = node.text().strip().replace('−', '-');
        int bar = text.indexOf('/');
        if (bar >= 0) {
            return decimal(text.substring(bar + 1).strip())
                    .filter(divisor -> divisor.signum() != 0)
                    .flatMap(divisor -> decimal(text.substring(0, bar).strip())
                            .map(dividend -> dividend.divide(divisor, MathContext.DECIMAL128)));
        }
        if (RADIX.matcher(text).matches()) {
            return Optional.of(new BigDecimal(new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8)));
        }
        return decimal(text);
    }

    private static Optional<BigDecimal> decimal(String text) {
        return DECIMAL.matcher(text).matches() ? Optional.of(new BigDecimal(text)) : Optional.empty();
    }

    /** Says what stands where something else was wanted. */
    public static String found(Node node) {
        if (node.isNull()) {
            return "but is empty";
        }
        if (!(node instanceof Node.Scalar)) {
            return "but is " + (node instanceof Node.Sequence ? "a list" : "a mapping");
        }
        return "but is " + Texts.quoted(node.text())
                + (COMMA.matcher(node.text()).matches() ? ". Write numbers with a decimal point, and no comma" : "");
    }
}
