package org.spatialmoments.platform.manifest;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.platform.host.Catalogue;

/** The keys of a manifest that belong to no plugin. */
public final class Sections {

    static final List<String> KEYS = List.of(
            "name", "model", "space", "fields", "start", "time", "changes", "methods", "observe", "audit", "sweep",
            "units");
    public static final List<String> REQUIRED = List.of("model", "start");

    static final Parameter<Double> END = Parameter.positive("end", "the last time");
    static final Parameter<Double> EVERY = Parameter.positive(
                    "every", "the step between output times; a hundredth of the end if left out")
            .optional();
    static final Parameter<Double> EQUILIBRIUM = Parameter.positive(
                    "equilibrium", "stop once each density is within this share of where it is going")
            .optional();
    public static final List<Parameter<?>> TIME = List.of(END, EVERY, EQUILIBRIUM);

    public static final List<Parameter<?>> UNITS = List.of(
            Parameter.text("length", "the unit of length, for the report's axes")
                    .optional(),
            Parameter.text("time", "the unit of time, for the report's axes and for dates in data")
                    .optional());

    private static final int MOST_STEPS = 100_000;

    private Sections() {}

    /** All keys of a manifest, with the sections of studies. */
    static List<String> keys(Catalogue catalogue) {
        return Stream.concat(
                        KEYS.stream(),
                        catalogue.studies().stream().map(each -> each.listing().section()))
                .toList();
    }

    static OptionalDouble optional(Arguments given, Parameter<Double> parameter) {
        return given.find(parameter).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    /** 0, every, 2 every, …, end. The multiples are decimal, so that the third of 0.1 is the 0.3 that a user would type. */
    static List<Double> times(Arguments given) {
        double end = given.get(END);
        double every = given.find(EVERY).orElse(end / 100);
        if (!(end / every * (1 - 1e-9) <= MOST_STEPS)) {
            throw new Refusal(
                    EVERY.name(),
                    "this gives " + Numbers.rounded(Math.ceil(end / every), 12)
                            + " steps between output times, over the limit of " + MOST_STEPS + ". Raise every");
        }
        var step = new BigDecimal(every, new MathContext(14));
        return Stream.concat(
                        LongStream.iterate(0, i -> i * every < end * (1 - 1e-9), i -> i + 1)
                                .mapToObj(i ->
                                        step.multiply(BigDecimal.valueOf(i)).doubleValue()),
                        Stream.of(end))
                .toList();
    }
}
