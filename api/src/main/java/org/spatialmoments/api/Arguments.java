package org.spatialmoments.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The checked values of a plugin's parameters. Tests build it with {@link #none} and {@link #with}. */
public final class Arguments {
    private static final Arguments NONE = new Arguments(List.of());

    private record Binding<T>(Parameter<T> parameter, T value) {}

    private final List<Binding<?>> bindings;

    private Arguments(List<Binding<?>> bindings) {
        this.bindings = bindings;
    }

    /** No values, so that each parameter has its default. */
    public static Arguments none() {
        return NONE;
    }

    /** These arguments and one more, which replaces any of the same name. */
    public <T> Arguments with(Parameter<T> parameter, T value) {
        var more = new ArrayList<>(bindings);
        more.add(0, new Binding<>(parameter, Objects.requireNonNull(value)));
        return new Arguments(more);
    }

    /** The value or the default of a parameter that has one. */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow(() -> new Refusal(parameter.name(), "is missing"));
    }

    /** The value or the default, if there is either. */
    @SuppressWarnings("unchecked") // Value types of one class are only ever bound to values of one type.
    public <T> Optional<T> find(Parameter<T> parameter) {
        for (Binding<?> binding : bindings) {
            Parameter<?> bound = binding.parameter();
            if (bound.name().equals(parameter.name())
                    && bound.type().getClass() == parameter.type().getClass()) {
                return Optional.of((T) binding.value());
            }
        }
        return parameter.fallback();
    }
}
