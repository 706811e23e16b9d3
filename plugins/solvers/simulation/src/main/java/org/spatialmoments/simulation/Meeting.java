package org.spatialmoments.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.spatialmoments.numerics.reactions.Role;

/**
 * Reactions between the subjects of one guild and the actors of another, or of the same, under one {@link Envelope}.
 *
 * <p>In cells that all species share, a look takes whoever it finds, and the envelope is scaled to the strongest pair. In
 * cells by species, a look first draws its partner's species by that pair's strength.
 */
final class Meeting {
    private final List<PairReactions> pairs;
    private final int[] guilds;
    private final boolean bySpecies;
    private final double side;
    // By subject and actor. The rows of other guilds' species are empty.
    private final PairReactions[][] table;
    // A row for each role and species.
    private final List<List<PairReactions>> partners = new ArrayList<>();
    private final Optional<Lottery<PairReactions>> partnerChoice;
    private final double rate;
    private final Envelope envelope;
    private final boolean isotropic;
    private final double detail;
    private final Peak peak;
    private final Squeeze squeeze;
    private final Map<Integer, Offsets> offsets = new ConcurrentHashMap<>();

    Meeting(List<PairReactions> pairs, boolean bySpecies, Setting setting) {
        this.pairs = pairs;
        this.bySpecies = bySpecies;
        guilds = setting.guilds();
        side = setting.torus().length(0);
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
                ? Optional.of(new Lottery<>(partners, PairReactions::strength, pair -> pair, PairReactions.NONE))
                : Optional.empty();
        rate = partnerChoice
                .map(Lottery::total)
                .orElse(pairs.stream()
                        .mapToDouble(PairReactions::strength)
                        .max()
                        .orElseThrow());
        envelope = new Envelope(pairs, this::scale);
        isotropic = envelope.isIsotropic();
        detail = envelope.detail();
        peak = Peak.of(envelope, setting.turnover() / rate, setting.density() / (bySpecies ? guilds.length : 1), side);
        squeeze = new Squeeze(envelope);
    }

    /** The row of {@link #partnerChoice} for a species as subject (0) or as actor (1). */
    static int row(int asActor, int species) {
        return 2 * species + asActor;
    }

    int guild(Role role) {
        return guilds[pairs.get(0).species(role)];
    }

    boolean isBySpecies() {
        return bySpecies;
    }

    /** The rate of a look, per unit of the envelope. */
    double rate() {
        return rate;
    }

    /** The rate of one pair, per unit of the envelope. */
    double scale(PairReactions pair) {
        return bySpecies ? pair.strength() : rate;
    }

    PairReactions between(int subject, int actor) {
        return table[subject][actor];
    }

    /** The pairs in which a species plays a part. */
    List<PairReactions> partners(Role role, int species) {
        return partners.get(row(role.index(), species));
    }

    Optional<Lottery<PairReactions>> partnerChoice() {
        return partnerChoice;
    }

    boolean isIsotropic() {
        return isotropic;
    }

    double detail() {
        return detail;
    }

    Peak peak() {
        return peak;
    }

    Squeeze squeeze() {
        return squeeze;
    }

    /** Where one member of a pair looks for the other, with so many cells across the torus. */
    Offsets offsets(int across, Role from) {
        boolean reflected = from == Role.ACTOR && !isotropic;
        return offsets.computeIfAbsent(
                reflected ? -across : across, key -> new Offsets(envelope, reflected, peak.ceiling(), side, across));
    }
}
