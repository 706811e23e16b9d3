package org.spatialmoments.training;

import java.util.Locale;

/** The kinds of problem that closures are fitted and scored on. Usual densities and the fastest rates are about 1, which sets the units. */
enum Family {
    LINE(72, 6),
    PLANE(112, 6),
    VOLUME(48, 6),
    /** Both kernels hold few neighbours, which is where closures differ. */
    NARROW(88, 6),
    EPIDEMIC(56, 6),
    COMPETITORS(64, 6),
    PREDATORS(64, 6),
    /** One species that grows from a hundredth to a tenth of its usual density. */
    SPARSE(56, 12),
    /** An infection near its threshold, on either side. */
    THRESHOLD(56, 16),
    /** An infection that kills, from a few cases. */
    OUTBREAK(56, 80),
    /** A rare species that differs from the resident in fecundity, dispersal, or the ranges of competition. */
    INVADER(80, 24),
    /** A rare species that is identical to the resident. */
    NEUTRAL(24, 6),
    /** A plant among patches that come and go, and that kill it or let it breed. */
    PATCHY(48, 6),
    /** A plant whose fecundity rises or falls with its neighbours. */
    FECUNDITY(56, 6);

    final int count;
    // Families with few founders need more replicates.
    final int replicates;

    Family(int count, int replicates) {
        this.count = count;
        this.replicates = replicates;
    }

    /** A manifest without its methods. */
    String problem(Draw draw) {
        return switch (this) {
            case LINE -> logistic(draw.in(1), 64, usualStart(draw));
            case PLANE -> logistic(draw.in(2), 64, usualStart(draw));
            case VOLUME -> logistic(draw.in(3), 64, usualStart(draw));
            case NARROW -> logistic(draw.in(draw.chance(0.75) ? 2 : 3), 10, usualStart(draw));
            case EPIDEMIC -> infection(draw.inAny(), draw.evenly(1.7, 4.2), draw.inRatio(0.04, 1), 36, 0.15, 15);
            case COMPETITORS -> competitors(draw.inAny());
            case PREDATORS -> predators(draw.inAny());
            case SPARSE -> logistic(draw.inEach(), 64, draw.inRatio(0.01, 0.1));
            case THRESHOLD ->
                infection(
                        draw.inEach(),
                        draw.evenly(1.05, 1.8),
                        draw.chance(0.6) ? 0 : draw.inRatio(0.04, 1),
                        100,
                        draw.inRatio(0.02, 0.2),
                        50);
            case OUTBREAK -> outbreak(draw.inEach());
            case INVADER -> invader(draw.inEach());
            case NEUTRAL -> neutral(draw.inEach());
            case PATCHY -> patchy(draw.inAny());
            case FECUNDITY -> fecundity(draw.inAny());
        };
    }

    private static double usualStart(Draw draw) {
        return draw.chance(0.5) ? 0.25 : 1;
    }

    private static String logistic(Draw draw, double mostNeighbours, double start) {
        double death = draw.evenly(0.08, 0.72);
        return """
model: {use: logistic, birth: 1, death: %s, competition: %s, dispersal-kernel: %s, competition-kernel: %s}
start: {density: %s}
""".formatted(
                        death, 1 - death, draw.kernel(0.8, mostNeighbours), draw.kernel(0.5, mostNeighbours), start)
                + draw.setting(Math.rint(16 / (1 - death)));
    }

    private static String infection(
            Draw draw, double contact, double movement, double mostNeighbours, double start, double end) {
        String moving = "rate: " + movement + ", kernel: " + draw.gaussian(2, 24);
        return """
model:
  use: processes
  species: [healthy, infected]
  processes:
    infection: {kind: contact, of: healthy, by: infected, to: infected, rate: %s, kernel: %s}
    recovery: {kind: change, of: infected, to: healthy, rate: 1}
    healthy-moves: {kind: jump, of: healthy, %s}
    infected-moves: {kind: jump, of: infected, %s}
start: {density: {healthy: %s, infected: %s}}
""".formatted(
                        contact, draw.kernel(mostNeighbours / 14, mostNeighbours), moving, moving, 1 - start, start)
                + draw.setting(end);
    }

    private static String outbreak(Draw draw) {
        return """
model:
  use: processes
  species: [healthy, infected]
  processes:
    infection: {kind: contact, of: healthy, by: infected, to: infected, rate: %s, kernel: %s}
    removal: {kind: death, of: infected, rate: 1}
start: {density: {healthy: 1, infected: %s}}
""".formatted(draw.inRatio(1.3, 5), draw.kernel(6, 100), draw.inRatio(0.001, 0.02)) + draw.setting(20);
    }

    /** The resident's kernels differ in range for a third of them, and the invader's birth or dispersal for the rest. */
    private static String invader(Draw draw) {
        boolean ranges = draw.chance(1.0 / 3);
        boolean fecundity = !ranges && draw.chance(0.5);
        String dispersal = draw.gaussian(3, 30);
        String within = draw.gaussian(3, 30);
        return twoSpecies(
                        draw,
                        "{common: 1, rare: " + (fecundity ? draw.evenly(0.95, 1.12) : 1) + "}",
                        "{common: " + dispersal + ", rare: " + (ranges || fecundity ? dispersal : draw.gaussian(3, 40))
                                + "}",
                        within,
                        ranges ? draw.gaussian(2, 30) : within,
                        draw.inRatio(0.02, 0.08))
                + draw.setting(40);
    }

    private static String neutral(Draw draw) {
        String competition = draw.kernel(3, 30);
        return twoSpecies(draw, "1", draw.kernel(3, 30), competition, competition, draw.inRatio(1e-4, 0.2))
                + draw.setting(80);
    }

    private static String twoSpecies(
            Draw draw, String birth, String dispersal, String within, String between, double rare) {
        double death = draw.evenly(0.2, 0.5);
        return """
model:
  use: lotka-volterra
  species: [common, rare]
  birth: %s
  death: %s
  competition: %s
  dispersal-kernel: %s
  within-kernel: %s
  between-kernel: %s
start: {density: {common: 0.8, rare: %s}}
""".formatted(birth, death, 1 - death, dispersal, within, between, rare);
    }

    /** The patches are set so that the mean field settles at 1. */
    private static String patchy(Draw draw) {
        double patches = draw.inRatio(0.1, 1);
        double turnover = draw.inRatio(0.02, 0.5);
        double share = draw.evenly(0.3, 1);
        double death = draw.evenly(0.15, 0.5);
        String reach = draw.kernel(1.5 / patches, 12 / patches);
        boolean fertile = draw.chance(0.5);
        return """
model:
  use: processes
  species: [patch, plant]
  processes:
    opening: {kind: immigration, of: patch, rate: %s}
    closing: {kind: death, of: patch, rate: %s}
    seeding: {kind: birth, of: plant, rate: %s, kernel: %s, neighbours: {by: patch, weight: %s, kernel: %s}}
    dying: {kind: death, of: plant, rate: %s}
    blighting: {kind: contact, of: plant, by: patch, rate: %s, kernel: %s}
    crowding: {kind: contact, of: plant, by: plant, rate: %s, kernel: %s}
start: {density: {patch: %s, plant: 0.5}}
""".formatted(
                                patches * turnover,
                                turnover,
                                fertile ? 1 - share : 1,
                                draw.gaussian(2, 24),
                                fertile ? share / patches : 0,
                                reach,
                                fertile ? death : death * (1 - share),
                                fertile ? 0 : death * share / patches,
                                reach,
                                1 - death,
                                draw.gaussian(2, 24),
                                patches)
                + draw.setting(25);
    }

    private static String fecundity(Draw draw) {
        double death = draw.evenly(0.15, 0.5);
        double weight = draw.evenly(-0.3, 0.6) * (1 - death);
        return """
model:
  use: processes
  species: [plant]
  processes:
    seeding: {kind: birth, of: plant, rate: %s, kernel: %s, neighbours: {by: plant, weight: %s, kernel: %s}}
    dying: {kind: death, of: plant, rate: %s}
    crowding: {kind: contact, of: plant, by: plant, rate: %s, kernel: %s}
start: {density: 0.5}
""".formatted(
                                1 - weight,
                                draw.gaussian(3, 24),
                                weight,
                                draw.gaussian(3, 24),
                                death,
                                1 - death,
                                draw.gaussian(3, 24))
                + draw.setting(25);
    }

    private static String competitors(Draw draw) {
        return """
model:
  use: processes
  species: [a, b]
  processes:
    a-breeds: {kind: birth, of: a, rate: 1, kernel: %s}
    b-breeds: {kind: birth, of: b, rate: 1, kernel: %s}
    a-dies: {kind: death, of: a, rate: 0.3}
    b-dies: {kind: death, of: b, rate: 0.3}
    a-by-a: {kind: contact, of: a, by: a, rate: 0.8, kernel: &within %s}
    b-by-b: {kind: contact, of: b, by: b, rate: 0.8, kernel: *within}
    a-by-b: {kind: contact, of: a, by: b, rate: %s, kernel: &between %s}
    b-by-a: {kind: contact, of: b, by: a, rate: %s, kernel: *between}
start: {density: {a: 0.3, b: 0.3}}
""".formatted(
                                draw.gaussian(2, 32),
                                draw.gaussian(2, 32),
                                draw.gaussian(2, 32),
                                draw.evenly(0.2, 0.62),
                                draw.gaussian(2, 32),
                                draw.evenly(0.2, 0.62))
                + draw.setting(30);
    }

    private static String predators(Draw draw) {
        return """
model:
  use: processes
  species: [prey, predator]
  processes:
    breeding: {kind: birth, of: prey, rate: 1, kernel: %s}
    crowding: {kind: contact, of: prey, by: prey, rate: 0.7, kernel: %s}
    attack: {kind: contact, of: prey, by: predator, to: predator, rate: %s, kernel: %s}
    starving: {kind: death, of: predator, rate: 0.7}
    hunting: {kind: jump, of: predator, rate: %s, kernel: %s}
start: {density: {prey: 0.6, predator: 0.3}}
""".formatted(
                                draw.gaussian(3, 36),
                                draw.gaussian(3, 36),
                                draw.evenly(1, 2),
                                draw.kernel(4, 50),
                                draw.inRatio(0.08, 1),
                                draw.gaussian(8, 20))
                + draw.setting(25);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
