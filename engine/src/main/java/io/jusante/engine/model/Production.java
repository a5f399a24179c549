package io.jusante.engine.model;

import java.util.List;

/** How a plant turns water into power. */
public sealed interface Production {

    /** In MW per m3/s; 0 under planes, where power is not proportional to the flow. */
    default double productivity() {
        return switch (this) {
            case Constant constant -> constant.mwPerM3s();
            case LinearizedHead head -> head.mwPerM3s();
            case Planes _ -> 0;
        };
    }

    /** Power is proportional to turbined flow. */
    record Constant(double mwPerM3s) implements Production {}

    /**
     * Constant in training. In simulation the productivity follows the incoming storage.
     *
     * @param gainPerHm3 relative change of the head per hm3 above the reference volume
     */
    record LinearizedHead(double mwPerM3s, double referenceHm3, double gainPerHm3) implements Production {
        public double mwPerM3sAt(double storageHm3) {
            return mwPerM3s * Math.max(0, 1 + gainPerHm3 * (storageHm3 - referenceHm3));
        }
    }

    /** Power lies under every plane (FPHA). */
    record Planes(List<Plane> planes) implements Production {
        public Planes {
            planes = List.copyOf(planes);
        }
    }

    /** MW as a function of mean storage, turbined flow and spillage. The intercept already includes kappa. */
    record Plane(double interceptMw, double perStoredHm3, double perTurbinedM3s, double perSpilledM3s) {}
}
