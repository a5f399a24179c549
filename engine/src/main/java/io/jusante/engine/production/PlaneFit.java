package io.jusante.engine.production;

import io.jusante.engine.model.Production;
import io.jusante.engine.model.Production.Plane;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Planes that approximate a plant's power.
 *
 * @param planes with their intercepts before kappa
 * @param kappa the smallest ratio of exact power to the highest tangent, on the grid; 1 for a hull
 */
public record PlaneFit(List<Plane> planes, double kappa) {

    private static final double SIGN_TOLERANCE = 1e-10;

    public PlaneFit {
        planes = List.copyOf(planes);
    }

    public Production.Planes production() {
        return new Production.Planes(planes.stream()
                .map(plane -> new Plane(
                        kappa * plane.interceptMw(),
                        plane.perStoredHm3(),
                        plane.perTurbinedM3s(),
                        plane.perSpilledM3s()))
                .toList());
    }

    /** Why the planes cannot be used, or null if they can. */
    public @Nullable String defect() {
        if (planes.isEmpty()) {
            return "the plant makes no power at any point of the grid";
        }
        if (!(kappa > 0 && kappa <= 1)) {
            return "kappa is " + kappa + ", outside (0, 1]";
        }
        return planes.stream()
                .map(PlaneFit::wrongSlope)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    static @Nullable String wrongSlope(Plane plane) {
        if (plane.perStoredHm3() < -SIGN_TOLERANCE) {
            return "power falls as storage rises (gamma_v is " + plane.perStoredHm3() + ")";
        }
        if (plane.perTurbinedM3s() < -SIGN_TOLERANCE) {
            return "power falls as turbined flow rises (gamma_q is " + plane.perTurbinedM3s() + ")";
        }
        if (plane.perSpilledM3s() > SIGN_TOLERANCE) {
            return "power rises with spillage (gamma_s is " + plane.perSpilledM3s() + ")";
        }
        return null;
    }
}
