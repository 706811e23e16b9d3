package org.spatialmoments.adaptive;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Pressure;
import org.spatialmoments.api.PressureClosure;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.asymmetric.Asymmetric;
import org.spatialmoments.powertwo.PowerTwo;

/** A {@link Blend} whose weights follow the pressure on the reactor, by {@link Terms} that were fitted to simulations. */
@About(
        name = "adaptive",
        summary = "weights that follow the state, fitted to simulations of many models; the one to try first")
public final class Adaptive implements PressureClosure {
    private static final Parameter<Boolean> CROSS_CHECK = Parameter.flag(
                    "cross-check",
                    "with no simulation beside it, also solve power-2 and asymmetric, and warn if they tell another story")
            .orElse(true);
    private static final Parameter<Map<String, Map<String, Double>>> TERMS = Parameter.of(
                    "terms",
                    "terms in place of the fitted ones, such as {log-beta: {neighbour: -3}, kappa: {feedback: 0.5}}",
                    new ValueType.Named<>(new ValueType.Named<>(ValueType.Real.ANY)))
            .optional();

    private static final double MOST_PRESSURE = 2.5;
    private static final double MOST_DEVIATION = 1.5;

    private final Terms terms;
    private final boolean crossCheck;

    public Adaptive() {
        this(Terms.FITTED, true);
    }

    Adaptive(Terms terms, boolean crossCheck) {
        this.terms = terms;
        this.crossCheck = crossCheck;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CROSS_CHECK, TERMS);
    }

    @Override
    public Closure with(Arguments given) {
        return new Adaptive(
                given.find(TERMS).map(own -> Terms.read(TERMS.name(), own)).orElse(Terms.FITTED),
                given.get(CROSS_CHECK));
    }

    @Override
    public Rule under(Pressure pressure) {
        double mean = Math.max(0, pressure.onReactor());
        return new Blend(
                Math.exp(terms.sum(Weight.LOG_ALPHA, pressure)),
                Math.exp(terms.sum(Weight.LOG_BETA, pressure)),
                terms.sum(Weight.DELTA, pressure),
                terms.sum(Weight.KAPPA, pressure),
                // It levels off, since the mean of g has no bound in a species that is rare and alone.
                mean < 1 ? mean : 2 - 1 / mean);
    }

    @Override
    public Map<String, Closure> peers() {
        return crossCheck ? Map.of("power-2", new PowerTwo(), "asymmetric", new Asymmetric()) : Map.of();
    }

    @Override
    public Optional<String> doubt(Pressure pressure) {
        String found = "";
        if (pressure.onReactor() > MOST_PRESSURE) {
            found = "an individual meets " + Numbers.rounded(pressure.onReactor(), 2)
                    + " times the neighbours that it would at random";
        } else if (pressure.deviation() > MOST_DEVIATION) {
            found = "the clusters are far tighter than the range of interaction";
        }
        return Optional.of(found)
                .filter(reason -> !reason.isEmpty())
                .map(reason ->
                        reason + ". In such patterns adaptive is often over 10 % off: check it against simulation");
    }
}
