package org.spatialmoments.training;

/** The kinds of problem that the closure learns from. Densities and the fastest rates are about 1, which sets the units. */
enum Family {
    LINE,
    PLANE,
    VOLUME,
    /** Both kernels hold few neighbours, which is where closures differ. */
    NARROW,
    EPIDEMIC,
    COMPETITORS,
    PREDATORS;

    double leastDensity() {
        return switch (this) {
            case LINE, PLANE, VOLUME, NARROW -> 0.33;
            case EPIDEMIC, COMPETITORS, PREDATORS -> 0.17;
        };
    }

    /** A manifest without its methods. */
    String problem(Draw draw) {
        return switch (this) {
            case LINE -> logistic(draw.in(1), 64);
            case PLANE -> logistic(draw.in(2), 64);
            case VOLUME -> logistic(draw.in(3), 64);
            case NARROW -> logistic(draw.in(draw.evenly(0, 1) < 0.75 ? 2 : 3), 10);
            case EPIDEMIC -> epidemic(draw.inAny());
            case COMPETITORS -> competitors(draw.inAny());
            case PREDATORS -> predators(draw.inAny());
        };
    }

    private static String logistic(Draw draw, double mostNeighbours) {
        double death = draw.evenly(0.08, 0.72);
        return """
model: {use: logistic, birth: 1, death: %s, competition: %s, dispersal-kernel: %s, competition-kernel: %s}
start: {density: %s}
""".formatted(
                                death,
                                1 - death,
                                draw.kernel(0.8, mostNeighbours),
                                draw.kernel(0.5, mostNeighbours),
                                draw.evenly(0, 1) < 0.5 ? 0.25 : 1)
                + draw.setting(Math.rint(16 / (1 - death)));
    }

    private static String epidemic(Draw draw) {
        String moving = "rate: " + draw.inRatio(0.04, 1) + ", kernel: " + draw.gaussian(2, 24);
        return """
model:
  use: processes
  species: [healthy, infected]
  processes:
    infection: {kind: contact, of: healthy, by: infected, to: infected, rate: %s, kernel: %s}
    recovery: {kind: change, of: infected, to: healthy, rate: 1}
    healthy-moves: {kind: jump, of: healthy, %s}
    infected-moves: {kind: jump, of: infected, %s}
start: {density: {healthy: 0.85, infected: 0.15}}
""".formatted(draw.evenly(1.7, 4.2), draw.kernel(2.5, 36), moving, moving) + draw.setting(15);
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
}
