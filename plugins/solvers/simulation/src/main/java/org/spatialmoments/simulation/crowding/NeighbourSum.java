package org.spatialmoments.simulation.crowding;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.simulation.bounds.BoundCheck;
import org.spatialmoments.simulation.bounds.ResponseBounds;
import org.spatialmoments.simulation.sampling.VonMisesFisher;

/** Measures one crowding at any place. */
public final class NeighbourSum {
    // Farther out a table's errors outweigh what it saves.
    private static final int LAST_TABULATED_SHELL = 2;

    /** A part of finite range, with those whom it counts. */
    record Part(double weight, Crowd crowd) {}

    private final Part[] parts;
    private final DoubleSupplier background;
    private final boolean tabulated;
    private final int lastShell;

    /** @param background what the global parts add */
    NeighbourSum(List<Part> parts, DoubleSupplier background) {
        this.parts = parts.toArray(Part[]::new);
        this.background = background;
        tabulated = parts.stream().allMatch(part -> part.crowd.stencil.isTabulated());
        lastShell = parts.stream()
                .mapToInt(part -> part.crowd.stencil.lastShell())
                .max()
                .orElse(1);
    }

    private void centreOn(long[] place) {
        for (Part part : parts) {
            part.crowd.centreOn(place);
        }
    }

    double at(long[] place) {
        centreOn(place);
        return background.getAsDouble() + within(0, lastShell);
    }

    private double within(int firstShell, int last) {
        double x = 0;
        for (Part part : parts) {
            int count = part.crowd.weigh(firstShell, last, 1);
            double sum = 0;
            for (int i = 0; i < count; i++) {
                sum += part.crowd.densities[i];
            }
            x += part.weight * sum;
        }
        return x;
    }

    /**
     * Whether a response at a place is above a height. The crowding is closed in from both sides, shell by shell, until the answer
     * is the same throughout: Devroye's (1981) series method. So most far neighbours are never visited, and the answer is exact.
     */
    boolean exceeds(ResponseBounds response, long[] place, double height) {
        centreOn(place);
        double low = background.getAsDouble();
        double high = low;
        for (int shell = 1; tabulated && shell <= Math.min(LAST_TABULATED_SHELL, lastShell); shell++) {
            for (Part part : parts) {
                part.crowd.bracket(shell == 1 ? 0 : shell, shell);
                low += part.weight * (part.weight > 0 ? part.crowd.least : part.crowd.greatest);
                high += part.weight * (part.weight > 0 ? part.crowd.greatest : part.crowd.least);
            }
            int verdict = compare(response, low, high, shell, height);
            if (verdict != 0) {
                return verdict > 0;
            }
        }
        double x = background.getAsDouble();
        for (int shell = 1; ; shell++) {
            x += within(shell == 1 ? 0 : shell, shell);
            int verdict = compare(response, x, x, shell, height);
            if (verdict != 0 || shell == lastShell) {
                BoundCheck.requireResponse(x, response.dependence().at(x), response.bound());
                return verdict > 0;
            }
        }
    }

    private int compare(ResponseBounds response, double low, double high, int shell, double height) {
        double from = low;
        double to = high;
        for (Part part : parts) {
            double rest = part.weight * part.crowd.beyond(shell);
            from += rest < 0 ? rest : 0;
            to += rest > 0 ? rest : 0;
        }
        return response.compare(from, to, height);
    }

    /** The crowding's gradient with respect to the place. Its kernels must be radial. */
    public void gradient(long[] place, double[] into) {
        centreOn(place);
        Arrays.fill(into, 0);
        for (Part part : parts) {
            var radial = (RadialShape) part.crowd.stencil.kernel;
            part.crowd.visitAll(displacement -> {
                double distance = VonMisesFisher.length(displacement);
                double pull = distance > 0 ? -part.weight * radial.slope(distance) / distance : 0;
                for (int axis = 0; axis < into.length; axis++) {
                    into[axis] += pull * displacement[axis];
                }
            });
        }
    }
}
