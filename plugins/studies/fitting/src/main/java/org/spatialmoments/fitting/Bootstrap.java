package org.spatialmoments.fitting;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Criterion;
import org.spatialmoments.api.Fitter;
import org.spatialmoments.api.Legend;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Search;

/** Fits, and then simulates the fitted model: to see whether it looks like the data, and for intervals by fitting again. */
@About(
        name = "bootstrap",
        summary =
                "finds the values, checks them against simulations of the fitted model, and gives intervals by fitting those again")
public final class Bootstrap implements Fitter {
    @Override
    public Set<Need> offers(Arguments given) {
        return Need.ANY_PLACE;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Refits.INTERVALS);
    }

    @Override
    public boolean implicit() {
        return true;
    }

    @Override
    public List<Legend> legends() {
        return List.of(
                Legend.of(
                        Schema.FIT_TEST.name(),
                        "A p-value is the share of all data sets, real and simulated, that are at least as unusual as the real one. At 0.05 or less the fit is called poor."),
                Legend.of(
                        Schema.FIT_BIAS.name(),
                        "The mean of the estimates from simulations of the fitted model, less the value that they were simulated with. It is mostly the error of the closure or of the likelihood's approximations, and the intervals allow for it."),
                Legend.of(
                                Identifiability.PROFILE.name(),
                                "The other values follow, each at its best to first order. A flat curve means that the data can't find this one.")
                        .saying("trial", "value"));
    }

    @Override
    public Fit prepare(Arguments given, Trials trials, Criterion.Target target, Search search) {
        Optional<Arguments> intervals = Refits.asked(given);
        double[] guesses =
                trials.unknowns().stream().mapToDouble(Unknown::guess).toArray();
        if (intervals.isPresent()) {

            String obstacle = target.sampling(trials.problem(guesses)).obstacle();
            if (!obstacle.isEmpty()) {
                throw new Refusal(Refits.INTERVALS.name(), obstacle);
            }
        }
        double seconds = trials.equations(guesses, problem -> problem).seconds();
        return new Fitting(trials, target, search, intervals, seconds);
    }
}
