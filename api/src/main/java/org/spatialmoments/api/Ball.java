package org.spatialmoments.api;

/** The geometry of balls in one, two and three dimensions. */
public final class Ball {
    private Ball() {}

    public static double volume(int dimensions, double radius) {
        return surface(dimensions, radius) * radius / dimensions;
    }

    public static double surface(int dimensions, double radius) {
        return switch (dimensions) {
            case 1 -> 2;
            case 2 -> 2 * Math.PI * radius;
            case 3 -> 4 * Math.PI * radius * radius;
            default -> throw new IllegalArgumentException("space has 1, 2 or 3 dimensions, not " + dimensions);
        };
    }

    /** The radius of the ball with this volume. */
    public static double radius(int dimensions, double volume) {
        return Math.pow(volume / volume(dimensions, 1), 1.0 / dimensions);
    }
}
