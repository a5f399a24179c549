package io.jusante.engine.production;

import io.jusante.engine.model.Production.Plane;

/**
 * The exact power of a plant.
 *
 * @param forebay level in m against the volume
 * @param tailrace level in m against turbined plus spilled flow
 */
public record PowerFunction(Curve forebay, Curve tailrace, Losses losses, double efficiency) {

    public static final double MW_PER_M3S_AND_METRE = 0.00981;

    /** The head lost in the conduits: a share of it, and a fixed height. */
    public record Losses(double share, double metres) {
        public static final Losses NONE = new Losses(0, 0);

        public double netHead(double grossM) {
            return (1 - share) * grossM - metres;
        }
    }

    /** A way to run the plant. */
    public record Point(double storedHm3, double turbinedM3s, double spilledM3s) {
        double mwOn(Plane plane) {
            return plane.interceptMw()
                    + plane.perStoredHm3() * storedHm3
                    + plane.perTurbinedM3s() * turbinedM3s
                    + plane.perSpilledM3s() * spilledM3s;
        }
    }

    public double mw(Point point) {
        return mwPerM3sAndMetre() * point.turbinedM3s() * head(point);
    }

    Plane tangent(Point point) {
        double mwPerGrossMetre = mwPerM3sAndMetre() * point.turbinedM3s() * (1 - losses.share());
        double perStored = mwPerGrossMetre * forebay.slope(point.storedHm3());
        double perSpilled = -mwPerGrossMetre * tailrace.slope(point.turbinedM3s() + point.spilledM3s());
        double perTurbined = mwPerM3sAndMetre() * head(point) + perSpilled;
        double intercept = mw(point)
                - perStored * point.storedHm3()
                - perTurbined * point.turbinedM3s()
                - perSpilled * point.spilledM3s();
        return new Plane(intercept, perStored, perTurbined, perSpilled);
    }

    private double mwPerM3sAndMetre() {
        return MW_PER_M3S_AND_METRE * efficiency;
    }

    private double head(Point point) {
        double gross = forebay.value(point.storedHm3()) - tailrace.value(point.turbinedM3s() + point.spilledM3s());
        return Math.max(0, losses.netHead(gross));
    }
}
