package io.jusante.engine.production;

import io.jusante.engine.model.Production.Plane;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Planes from the convex hull of a plant's power.
 *
 * @param alpha the factor by which the hull was scaled
 * @param relativeError the mean absolute error of the lowest plane on the grid, as a share of the mean power
 * @param defect why the planes cannot be used, or null if they can
 */
public record HullFit(
        List<Plane> planes,
        double alpha,
        double relativeError,
        @Nullable String defect) {

    public HullFit {
        planes = List.copyOf(planes);
    }

    static HullFit failed(String defect) {
        return new HullFit(List.of(), Double.NaN, Double.NaN, defect);
    }

    public boolean makesPower() {
        return planes.stream().allMatch(plane -> !plane.equals(new Plane(0, 0, 0, 0)));
    }
}
