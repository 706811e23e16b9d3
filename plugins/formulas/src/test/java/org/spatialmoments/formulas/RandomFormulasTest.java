package org.spatialmoments.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.spatialmoments.api.Curve;
import org.spatialmoments.api.Interval;
import org.spatialmoments.api.Refusal;

class RandomFormulasTest {
    /** A text beside what it means in Java, and how tightly its outermost operation binds. */
    private record Written(String text, DoubleUnaryOperator meaning, int binding) {
        String within(int least) {
            return binding >= least ? text : "(" + text + ")";
        }

        double at(double x) {
            return meaning.applyAsDouble(x);
        }
    }

    /** With no more brackets than the rules of precedence need. */
    private static Written random(Random random, int depth) {
        if (depth == 0) {
            double number = random.nextInt(1, 9) / 2.0;
            return random.nextInt(3) > 0 ? new Written("x", x -> x, 5) : new Written("" + number, x -> number, 5);
        }
        Written a = random(random, random.nextInt(depth));
        Written b = random(random, depth - 1);
        List<Written> forms = List.of(
                new Written(a.within(1) + " + " + b.within(2), x -> a.at(x) + b.at(x), 1),
                new Written(a.within(1) + "-" + b.within(2), x -> a.at(x) - b.at(x), 1),
                new Written(a.within(2) + "*" + b.within(3), x -> a.at(x) * b.at(x), 2),
                new Written(a.within(2) + " / " + b.within(3), x -> a.at(x) / b.at(x), 2),
                new Written("-" + b.within(3), x -> -b.at(x), 3),
                new Written(a.within(5) + "^" + b.within(3), x -> Math.pow(a.at(x), b.at(x)), 4),
                new Written(b.within(5) + "^" + a.within(3), x -> Math.pow(b.at(x), a.at(x)), 4),
                new Written("min(" + a.text + "," + b.text + ")", x -> Math.min(a.at(x), b.at(x)), 5),
                new Written("max(" + a.text + ", " + b.text + ")", x -> Math.max(a.at(x), b.at(x)), 5),
                new Written("exp(" + b.text + ")", x -> Math.exp(b.at(x)), 5),
                new Written("log(" + b.text + ")", x -> Math.log(b.at(x)), 5),
                new Written("sqrt(" + b.text + ")", x -> Math.sqrt(b.at(x)), 5),
                new Written("abs(" + b.text + ")", x -> Math.abs(b.at(x)), 5));
        return forms.get(random.nextInt(forms.size()));
    }

    @Property(tries = 3000, seed = "1")
    void aFormulaMeansWhatJavaMeansAndStaysWithinItsBounds(@ForAll long seed) {
        var random = new Random(seed);
        Written written = random(random, 4);
        Curve curve;
        try {
            curve = FormulaTest.curve(written.text, Map.of());
        } catch (Refusal refusal) {
            assertThat(refusal).as(written.text).hasMessageContaining("only constants");
            return;
        }
        double from = random.nextDouble(-2, 3);
        double width = Math.scalb(4.0, -random.nextInt(10));
        Interval bounds = curve.enclose(1, from, from + width).orElseThrow();
        for (int i = 0; i < 20; i++) {
            double x = from + width * random.nextDouble();
            double expected = written.at(x);
            if (Math.abs(expected) < 1e6) {
                assertThat(curve.at(1, x))
                        .as("%s at %s", written.text, x)
                        .isCloseTo(expected, within(1e-8 * (1 + Math.abs(expected))));
                assertThat(curve.at(1, x) + 0.0)
                        .as("%s at %s", written.text, x)
                        .isBetween(bounds.low() + 0.0, bounds.high() + 0.0);
            }
        }
    }

    @Property(tries = 10_000, seed = "2")
    void aDamagedFormulaIsReadOrRefusedAndNeverCrashes(@ForAll long seed) {
        var random = new Random(seed);
        var text = new StringBuilder(random(random, 3).text);
        String signs = "()+-*/^,;.e0x '\"[]{}$\\\n\0é!=<";
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(
                    at,
                    at + random.nextInt(3),
                    random.nextBoolean() ? "" : "" + signs.charAt(random.nextInt(signs.length())));
        }
        try {
            assertThat(FormulaTest.curve(text.toString(), Map.of()).enclose(1, 0, 1))
                    .isPresent();
        } catch (Refusal refusal) {
            assertThat(refusal.key()).isEqualTo("value");
            assertThat(refusal.getMessage()).containsAnyOf("at character", "at its end", "only constants");
        }
    }
}
