package org.spatialmoments.numerics.equations;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.reactions.PairTerm;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.space.Space;
import org.spatialmoments.numerics.space.Vectors;

/** A reaction that depends on neighbours, on a space. It has at most one participant, and one arrival that is displaced. */
public final class CrowdedReaction {
    private final Reaction reaction;
    private final List<PairTerm> terms;
    private final Space space;
    private final Optional<PlacedCrowding> neighbours;
    private final Optional<PlacedCrowding> landing;
    private final Optional<PlacedBias> bias;
    // Where the subject stands, as seen from the place of arrival.
    private final Optional<PlacedKernel> back;

    CrowdedReaction(Reaction reaction, Space space, Function<Shape, PlacedKernel> placed) {
        this.reaction = reaction;
        this.space = space;
        terms = reaction.terms();
        neighbours = reaction.trigger().neighbours().map(each -> new PlacedCrowding(reaction, each, space, placed));
        landing = reaction.trigger().landing().map(each -> new PlacedCrowding(reaction, each, space, placed));
        back = reaction.arrivals().stream()
                .flatMap(arrival -> arrival.displacement().stream())
                .findFirst()
                .map(placed)
                .map(PlacedKernel::reflected);
        bias = reaction.bias()
                .map(each -> new PlacedBias(reaction, each, back.orElseThrow().field(), space));
    }

    public Trigger trigger() {
        return reaction.trigger();
    }

    public Optional<PlacedCrowding> neighbours() {
        return neighbours;
    }

    public Optional<PlacedCrowding> landing() {
        return landing;
    }

    public Optional<PlacedBias> bias() {
        return bias;
    }

    /** A field round the subject, as the arrival sees it, in a new array. */
    public double[] atArrival(double[] field) {
        return back.map(kernel -> kernel.smoothed(field).clone()).orElseGet(() -> new double[space.size()]);
    }

    /** A field round the arrival, as the subject sees it, in a new array. */
    public double[] atSubject(double[] field) {
        return back.map(kernel -> kernel.reflected().smoothed(field).clone()).orElseGet(() -> new double[space.size()]);
    }

    /** A subject that stays: its species, and the density of its place as seen from its offspring. */
    public record Parent(int species, double[] where) {}

    public Optional<Parent> parent() {
        return terms.stream()
                .filter(term -> term.source() == PairTerm.Source.ANCHOR)
                .findFirst()
                .map(term -> new Parent(term.second(), back.orElseThrow().field()));
    }

    /** Adds any parent to the pairs that so many arrivals make with a species. */
    public void addParent(int watcher, double flux, double[] pairs) {
        parent().filter(parent -> parent.species() == watcher)
                .ifPresent(parent -> Vectors.addScaled(flux, parent.where(), pairs));
    }

    /** Passes on the pairs of events with a watcher to each effect, as seen from the place where it happens. */
    public void addWatched(int watcher, double weight, double[] fromSubject, double[] fromArrival, PairFields changes) {
        for (PairTerm term : terms) {
            if (term.isWatched()) {
                boolean inPlace =
                        term.anchor().isPresent() && term.displacement().isEmpty();
                Vectors.addScaled(
                        weight * term.gain(), inPlace ? fromSubject : fromArrival, changes.of(term.first(), watcher));
            }
        }
    }
}
