package org.spatialmoments.formulas;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Field;
import org.spatialmoments.api.Interval;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Texts;
import org.spatialmoments.api.Window;

/** A field written in the manifest. */
public final class FormulaField implements Field {
    static final Parameter<String> VALUE = Parameter.text(
            "value", "a formula in the coordinates x, y and z, the time t, and the names of other fields");

    @Override
    public String name() {
        return Formula.NAME;
    }

    @Override
    public String summary() {
        return "a formula of place and time. A bare formula or number stands for one";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(VALUE, Formula.WHERE);
    }

    @Override
    public boolean implicit() {
        return true;
    }

    @Override
    public Surface surface(Arguments given, Setting setting) {
        int dimensions = setting.domain().dimensions();
        List<String> own = Stream.concat(Window.AXES.stream().limit(dimensions), Stream.of("t"))
                .toList();
        for (String name : setting.names()) {
            if (own.contains(name) || name.equals("pi") || Parser.isReserved(name)) {
                throw new Refusal("a field is called " + Texts.quoted(name)
                        + ", which has a meaning in formulas already. Give it another name");
            }
        }
        // A first reading finds the fields that it uses, and only those become variables.
        List<String> used = formula(own, setting.names())
                .read(given)
                .variables()
                .filter(index -> index > dimensions)
                .distinct()
                .mapToObj(index -> setting.names().get(index - own.size()))
                .toList();
        Formula formula = formula(own, used);
        Expression expression = formula.read(given);
        if (expression instanceof Expression.Constant constant) {
            return Surface.uniform(constant.value());
        }
        return new Written(
                formula.describe(given),
                expression,
                dimensions,
                used.stream().map(setting::named).toList());
    }

    private static Formula formula(List<String> own, List<String> fields) {
        return Formula.of(VALUE, Stream.concat(own.stream(), fields.stream()).toArray(String[]::new));
    }

    /** Its variables are the coordinates, the time, and then some fields. */
    private static final class Written implements Surface {
        private final String text;
        private final Expression expression;
        private final Compiled compiled;
        private final int dimensions;
        private final List<Surface> fields;
        private final BitSet uses = new BitSet();

        Written(String text, Expression expression, int dimensions, List<Surface> fields) {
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
                variables[dimensions + 1 + field] = fields.get(field).at(place, time);
            }
            return compiled.at(variables);
        }

        @Override
        public boolean variesAlong(int axis) {
            return uses.get(axis) || fields.stream().anyMatch(field -> field.variesAlong(axis));
        }

        @Override
        public boolean variesInTime() {
            return uses.get(dimensions) || fields.stream().anyMatch(Surface::variesInTime);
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
}
