package org.spatialmoments.perturbative;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.EquationsClosure;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Solution;
import org.spatialmoments.numerics.equations.Equations;
import org.spatialmoments.numerics.equations.Integrable;
import org.spatialmoments.numerics.equations.Level;
import org.spatialmoments.numerics.equations.Refinement;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.space.Space;

/** The expansion about the mean field in the inverse volume of the kernels (Ovaskainen and Cornell 2006). */
@About(
        name = "perturbative",
        summary = "a series about the mean field that becomes exact as the kernels widen",
        citation =
                "Ovaskainen O, Cornell SJ (2006) Space and stochasticity in population dynamics. PNAS 103:12781–12786")
public final class Perturbative implements EquationsClosure {
    private static final Parameter<String> ORDER = Parameter.choice(
                    "order",
                    "how many corrections to the mean field, or the paper's resummed approximation. 2 is for the logistic model only",
                    "1",
                    "2",
                    "resummed")
            .orElse("resummed");

    private final Arguments given;

    public Perturbative() {
        this(Arguments.none());
    }

    private Perturbative(Arguments given) {
        this.given = given;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.<Parameter<?>>of(ORDER), Refinement.PARAMETERS.stream())
                .toList();
    }

    @Override
    public Closure with(Arguments arguments) {
        return new Perturbative(arguments);
    }

    @Override
    public Set<Need> offers(Arguments given) {
        return Need.usualAnd(Need.IDENTITIES, Need.SEASONS, Need.BOX);
    }

    @Override
    public Computation.Single prepare(Problem problem) {
        var refinement = new Refinement(problem, given);
        checkFinite(problem);
        if (given.get(ORDER).equals("2")) {
            LogisticRates.check(problem, refinement.spaces(), ORDER.name());
        }
        return new Series(problem, refinement, given.get(ORDER));
    }

    private record Series(Problem problem, Refinement levels, String order) implements Integrable {
        @Override
        public Equations on(Level level) {
            Space space = level.space().orElseThrow();
            return switch (order) {
                case "1" -> new FirstOrder(problem, space);
                case "2" -> new SecondOrder(problem, space, level.number());
                default -> new Resummed(problem, space);
            };
        }

        @Override
        public Optional<Refinement> refinement() {
            return Optional.of(levels);
        }

        @Override
        public Solution solve() {
            return levels.solve(this::on);
        }
    }

    /** The first correction holds ∫ w², which a pole can make infinite. */
    private static void checkFinite(Problem problem) {
        for (Trigger trigger : Reactions.influences(problem)) {
            if (trigger.kernel() instanceof RadialShape kernel && 2 * kernel.pole() >= problem.dimensions() - 0.01) {
                throw new Refusal(
                        "the expansion diverges, because the kernel of a contact or crowding has a pole whose square has no finite integral. Use a bounded one");
            }
        }
    }
}
