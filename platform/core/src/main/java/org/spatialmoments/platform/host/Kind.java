package org.spatialmoments.platform.host;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.Criterion;
import org.spatialmoments.api.DataReader;
import org.spatialmoments.api.Estimator;
import org.spatialmoments.api.Field;
import org.spatialmoments.api.Kernel;
import org.spatialmoments.api.Model;
import org.spatialmoments.api.Plugin;
import org.spatialmoments.api.Response;
import org.spatialmoments.api.Solver;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.Study;

/** The services that a plugin can provide. */
public enum Kind {
    MODEL(Model.class),
    KERNEL(Kernel.class),
    RESPONSE(Response.class),
    FIELD(Field.class),
    START(Start.class),
    CLOSURE(Closure.class),
    SOLVER(Solver.class),
    ESTIMATOR(Estimator.class),

    CRITERION(Criterion.class),
    STUDY(Study.class),

    READER(DataReader.class);

    @SuppressWarnings("ImmutableEnumChecker") // A class is immutable, whatever its instances are.
    private final Class<? extends Plugin> service;

    Kind(Class<? extends Plugin> service) {
        this.service = service;
    }

    public static Optional<Kind> of(String serviceName) {
        return Arrays.stream(values())
                .filter(kind -> kind.service.getName().equals(serviceName))
                .findFirst();
    }

    public Class<? extends Plugin> service() {
        return service;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
