package org.spatialmoments.simulation.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Window;
import org.spatialmoments.simulation.bounds.Envelope;
import org.spatialmoments.simulation.bounds.Peak;
import org.spatialmoments.simulation.bounds.StepEnvelope;
import org.spatialmoments.simulation.cells.Cells;
import org.spatialmoments.simulation.sampling.WeightedChoice;

/**
 * Reactions between the subjects of one guild and the actors of another, or of the same, under one {@link Envelope}.
 *
 * <p>In cells that all species share, a proposal takes whoever it finds, and the envelope is scaled to the strongest pair. In
 * cells by species, a proposal first draws its partner's species by that pair's strength.
 */
public final class Interaction {
    private final List<PairReactions> pairs;
    private final int[] guilds;
    private final boolean bySpecies;
    private final Window window;
    // By subject and actor. The rows of other guilds' species are empty.
    private final PairReactions[][] table;
    // A row for each role and species.
    private final List<List<PairReactions>> partners = new ArrayList<>();
    private final Optional<WeightedChoice<PairReactions>> partnerChoice;
    private final double rate;
    private final Envelope envelope;
    private final boolean isotropic;
    private final double detail;
    private final Peak peak;
    private final double height;
    private final double sharing;
    private final boolean isOnePair;

    private final Map<List<Integer>, StepEnvelope> stepEnvelopes = new ConcurrentHashMap<>();

    Interaction(List<PairReactions> pairs, boolean bySpecies, Setting setting) {
        this.pairs = pairs;
        this.bySpecies = bySpecies;
        guilds = setting.guilds();
        window = setting.window();
        table = new PairReactions[guilds.length][0];
        Stream.generate(() -> new ArrayList<PairReactions>())
                .limit(2L * guilds.length)
                .forEach(partners::add);
        for (int species = 0; species < guilds.length; species++) {
            if (guilds[species] == guild(Role.SUBJECT)) {
                table[species] =
                        Collections.nCopies(guilds.length, PairReactions.NONE).toArray(new PairReactions[0]);
            }
        }
        for (PairReactions pair : pairs) {
            table[pair.subject()][pair.actor()] = pair;
            for (Role role : Role.values()) {
                partners.get(row(role.index(), pair.species(role))).add(pair);
            }
        }
        partnerChoice = bySpecies
                ? Optional.of(new WeightedChoice<>(partners, PairReactions::strength, pair -> pair, PairReactions.NONE))
                : Optional.empty();
        double strongest = pairs.stream().mapToDouble(PairReactions::strength).reduce(0, Math::max);
        rate = partnerChoice.map(WeightedChoice::total).orElse(strongest);
        // For the first reaction of each pair, for the second, and so on: the greatest weight of each kernel.
        var terms = new TreeMap<Integer, Map<Shape, Double>>();
        for (PairReactions pair : pairs) {
            for (int i = 0; i < pair.rates().length; i++) {
                terms.computeIfAbsent(i, term -> new LinkedHashMap<>())
                        .merge(pair.kernels()[i], pair.rates()[i] / scale(pair), Math::max);
            }
        }
        envelope = new Envelope(List.copyOf(terms.values()));
        isotropic = envelope.isIsotropic();
        detail = envelope.detail();
        peak = Peak.of(
                envelope,
                setting.turnover() / rate,
                setting.density() / (bySpecies ? guilds.length : 1),
                window.shortestSide());

        isOnePair = setting.members(guild(Role.SUBJECT)) == 1 && setting.members(guild(Role.ACTOR)) == 1;
        height = Math.min(peak.ceiling(), envelope.boundBeyond(0));
        sharing = bySpecies ? setting.members(guild(Role.ACTOR)) / Interactions.COST_BY_SPECIES : 1;
    }

    /** The row of {@link #partnerChoice} for a species as subject (0) or as actor (1). */
    public static int row(int asActor, int species) {
        return 2 * species + asActor;
    }

    public int guild(Role role) {
        return guilds[pairs.get(0).species(role)];
    }

    public boolean isBySpecies() {
        return bySpecies;
    }

    /** The rate of a proposal, per unit of the envelope. */
    public double rate() {
        return rate;
    }

    /** The rate of one pair, per unit of the envelope. */
    public double scale(PairReactions pair) {
        return bySpecies ? pair.strength() : rate;
    }

    /**
     * Roughly the proposals in unit time among so many members of each guild, if they are scattered. Cells are a few times as large
     * as a kernel, and even a lone individual looks for others.
     */
    double proposals(double[] members) {
        double subjects = members[guild(Role.SUBJECT)];
        double actors = members[guild(Role.ACTOR)];
        return rate * (4 * subjects * actors / window.volume() / sharing + 3 * Math.min(subjects, actors) * height);
    }

    /** Its pair, if each of its guilds has but one species. */
    public Optional<PairReactions> onlyPair() {
        return Optional.of(pairs.get(0)).filter(any -> isOnePair);
    }

    public PairReactions between(int subject, int actor) {
        return table[subject][actor];
    }

    /** The pairs in which a species plays a part. */
    public List<PairReactions> partners(Role role, int species) {
        return partners.get(row(role.index(), species));
    }

    public Optional<WeightedChoice<PairReactions>> partnerChoice() {
        return partnerChoice;
    }

    public boolean isIsotropic() {
        return isotropic;
    }

    public double detail() {
        return detail;
    }

    public Peak peak() {
        return peak;
    }

    /** Where one member of a pair seeks the other, in some cells. */
    public StepEnvelope stepEnvelope(Cells cells, Role from) {
        boolean reflected = from == Role.ACTOR && !isotropic;
        return stepEnvelopes.computeIfAbsent(
                List.of(reflected ? -cells.across(0) : cells.across(0), cells.across(1), cells.across(2)),
                key -> new StepEnvelope(envelope, reflected, peak.ceiling(), window, cells));
    }
}
