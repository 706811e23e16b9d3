package org.spatialmoments.platform.manifest;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.Solver;
import org.spatialmoments.platform.host.Catalogue;
import org.spatialmoments.platform.host.Kind;
import org.spatialmoments.platform.host.Provider;

/** Holds plugins to what a problem needs, so that none ignores what it doesn't know of. */
record Offers(Catalogue catalogue, Set<Need> needs) {
    void require(Provider provider, Arguments given) {
        require(provider, provider.plugin().offers(given));
    }

    /** Refuses a plugin whose offers fall short, and names those that would serve in its place. */
    void require(Provider provider, Set<Need> offered) {

        List<String> unmet = needs.stream()
                .filter(need -> !offered.contains(need))
                .map(Need::toString)
                .toList();
        if (!unmet.isEmpty()) {
            boolean isMethod = provider.kind() == Kind.SOLVER || provider.kind() == Kind.CLOSURE;
            List<String> able = (isMethod ? Stream.of(Kind.SOLVER, Kind.CLOSURE) : Stream.of(provider.kind()))
                    .flatMap(kind -> catalogue.newest(kind).stream())
                    .filter(other -> !isMethod || other.parameters().stream().noneMatch(Parameter::required))
                    .filter(other -> byDefault(other).containsAll(needs))
                    .map(Provider::name)
                    .toList();
            throw new Refusal(provider.name() + " can't handle " + String.join(", or ", unmet)
                    + (able.isEmpty() ? "" : ". These can: " + Remarks.listed(able)));
        }
    }

    private Set<Need> byDefault(Provider provider) {
        return provider.kind() == Kind.CLOSURE && !provider.bringsEquations()
                ? catalogue.solverOfClosures().plugin().offers(Arguments.none().with(Solver.CLOSURE, (Closure)
                        provider.plugin()))
                : provider.plugin().offers(Arguments.none());
    }
}
