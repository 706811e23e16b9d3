package org.spatialmoments.pairs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.FactoredClosure;
import org.spatialmoments.api.IntegralClosure;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.PointwiseClosure;
import org.spatialmoments.api.PressureClosure;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.SeparableClosure;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.Term;
import org.spatialmoments.api.Triplet;
import org.spatialmoments.numerics.equations.CovarianceEquations;
import org.spatialmoments.numerics.equations.PlacedReaction;
import org.spatialmoments.numerics.reactions.PressurePart;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Role;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.space.Space;

/** The pair equations of any model, on any space, under a closure. */
final class ClosedEquations extends CovarianceEquations {
    private static final Schema DIAGNOSTICS = Schema.named("diagnostics")
            .titled("Closure diagnostics")
            .label("quantity")
            .coordinate("time")
            .value("value");
    // Interpolation may dip this far below 0, relative to a pair density's peak, without a true breakdown.
    private static final double UNDERSHOOT = 1e-3;

    private final Closure closure;
    private final TripletIntegral integral;
    private final CrowdedEvents crowdedEvents;
    private final Optional<Pressures> pressures;
    private final double[] meetings;
    private final Optional<List<Term>> terms;
    private Optional<IntegralClosure.Fit> fitted = Optional.empty();
    private List<List<PressurePart>> contacts = List.of();
    private Optional<String> fitDoubt = Optional.empty();
    private double[] fittedState = new double[0];

    ClosedEquations(Problem problem, Space space, Closure closure, int level) {
        super(problem, space);
        meetings = new double[space.size()];
        this.closure = closure;
        pressures = closure instanceof PressureClosure pressed
                ? Optional.of(new Pressures(pressed, space, problem))
                : Optional.empty();
        integral = new TripletIntegral(space, species, closure.name(), pressures);
        crowdedEvents = new CrowdedEvents(space, integral, problem, level);
        terms = closure instanceof SeparableClosure separable
                ? Optional.of(List.copyOf(separable.terms()))
                : Optional.empty();
    }

    @Override
    public void enter(int phase) {
        boolean changed = phase != phase();
        super.enter(phase);
        if (changed) {
            List<Reaction> all =
                    reactions().stream().map(PlacedReaction::reaction).toList();
            contacts = PressurePart.ofContacts(all, species);
            pressures.ifPresent(each -> each.enter(all));
        }
    }

    @Override
    public void rates(double[] state, double[] rates) {
        begin(state, rates);
        Optional<IntegralClosure.Fit> fit = fit(state);
        ToDoubleFunction<Triplet> formula =
                fit.isPresent() ? fit.get()::density : ((PointwiseClosure) closure)::density;
        integral.see(state, covariances, sum -> close(sum, fit, formula), formula);
        for (PlacedReaction placed : reactions()) {
            if (placed.crowded().isPresent()) {
                placed.reaction()
                        .addGains(crowdedEvents.add(placed.crowded().get(), state, covariances, changes), rates, 0);
                continue;
            }
            Trigger trigger = placed.trigger();
            double flux = trigger.meanFlux(state) + excess(placed);
            placed.reaction().addGains(flux, rates, 0);
            for (Role role : placed.affected()) {
                for (int watcher = 0; watcher < species; watcher++) {
                    double[] watched = trigger.isPair()
                            ? watchedMeetings(placed, role, watcher, state[watcher] * flux / trigger.rate())
                            : covariances.of(trigger.species(role), watcher);
                    placed.addWatched(role, watcher, trigger.rate(), watched, changes);
                }
            }
            placed.addOwnPairs(flux, trigger.rate(), trigger.isPair() ? meetings(placed, state) : meetings, changes);
        }
        changes.writeBothWays(1, rates, species);
    }

    /** ∫ w T dξ', with one member of a pair as the triplet's first corner, less the part that a distant watcher would see. */
    private double[] watchedMeetings(PlacedReaction reaction, Role role, int watcher, double distant) {
        Trigger trigger = reaction.trigger();
        integral.centreOn(trigger.species(role), contacts.get(trigger.species(role)));
        double[] pairs = integral.of(watcher, trigger.species(role.other()), trigger.kernel(), reaction.kernel(role));
        for (int node = 0; node < pairs.length; node++) {
            pairs[node] -= distant;
        }
        return pairs;
    }

    /** w C, between the two members of a pair. */
    private double[] meetings(PlacedReaction reaction, double[] state) {
        int subject = reaction.trigger().species(Role.SUBJECT);
        int actor = reaction.trigger().species(Role.ACTOR);
        double[] kernel = reaction.kernel(Role.SUBJECT).field();
        double[] covariance = covariances.of(subject, actor);
        double product = state[subject] * state[actor];
        for (int node = 0; node < meetings.length; node++) {
            meetings[node] = kernel[node] * (product + covariance[node]);
        }
        return meetings;
    }

    private void close(TripletIntegral sum, Optional<IntegralClosure.Fit> fit, ToDoubleFunction<Triplet> formula) {
        if (terms.isPresent()) {
            sum.add(terms.get());
        } else if (closure instanceof FactoredClosure factored) {
            sum.addTermsOf(factored);
        } else if (fit.isPresent() && sum.isCentredOnSpecies()) {
            fit.get().integrate(sum);
        } else {
            sum.add(formula);
        }
    }

    @Override
    public Moments moments(double[] state) {
        covariances.read(state, species);
        return covariances.moments(problem.dimensions(), Arrays.copyOf(state, species));
    }

    @Override
    public Optional<String> objection(double[] state) {
        return densities
                .objection(state)
                .or(() -> negativePairs(state))
                .or(() -> fit(state).flatMap(IntegralClosure.Fit::objection));
    }

    private Optional<String> negativePairs(double[] state) {
        covariances.read(state, species);
        for (int i = 0; i < species; i++) {
            for (int j = i; j < species; j++) {
                double[] field = covariances.of(i, j);
                int lowest = 0;
                double peak = 0;
                for (int node = 0; node < field.length; node++) {
                    lowest = field[node] < field[lowest] ? node : lowest;
                    peak = Math.max(peak, field[node]);
                }
                double product = densities.size(state, i) * densities.size(state, j);
                if (product + field[lowest] < -UNDERSHOOT * (product + peak) - 1e-290) {
                    String pair = problem.species().get(i)
                            + (i == j ? "" : " and " + problem.species().get(j));
                    return Optional.of("the pair density of " + pair + " turned negative at distance "
                            + Numbers.rounded(space.distance(lowest), 2));
                }
            }
        }
        return Optional.empty();
    }

    /** A step's last evaluation is at the state that is then checked, so the last fit is kept. */
    private Optional<IntegralClosure.Fit> fit(double[] state) {
        if (closure instanceof IntegralClosure whole) {
            // Taken even for a kept fit, which may read its moments late.
            Moments moments = moments(state);
            if (!Arrays.equals(state, fittedState)) {
                fitted = Optional.of(whole.fit(moments));
                fittedState = state.clone();
            }
        }
        return fitted;
    }

    @Override
    public List<Table> report(double time, double[] state) {
        super.report(time, state);
        pressures.ifPresent(each -> each.ask(time, () -> rates(state, new double[state.length])));
        var table = new Table(DIAGNOSTICS);
        fit(state).ifPresent(fit -> {
            fit.doubt().ifPresent(reason -> fitDoubt = Optional.of("at time " + Numbers.brief(time) + ", " + reason));
            new TreeMap<>(fit.diagnostics()).forEach((name, value) -> table.add(List.of(name), time, value));
        });
        return table.rows().isEmpty() ? List.of() : List.of(table);
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(super.warnings().stream(), pressures.flatMap(Pressures::doubt).or(() -> fitDoubt).stream())
                .toList();
    }
}
