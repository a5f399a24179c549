package io.jusante.engine.production;

import io.jusante.engine.model.Production.Plane;
import io.jusante.engine.production.PowerFunction.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Fits FPHA planes as the upper hull of a plant's power on a grid, scaled to it by least squares. */
public final class HullFitter {

    private static final double LOWEST_WITHIN_MW = 1e-8;
    private static final double NO_SLOPE = 1e-10;

    /** Merging compares neighbours, so the order decides its result. */
    private static final Comparator<Plane> STEEPEST_FIRST = Comparator.<Plane>comparingDouble(
                    plane -> plane.perStoredHm3() / normalLength(plane))
            .thenComparingDouble(plane -> plane.perTurbinedM3s() / normalLength(plane))
            .reversed();

    private final PowerFunction power;
    private final HullGrid grid;
    private final List<Point> points;
    private final double largestMw;
    private final double[] cappedMw;

    /** @param capacityMw caps the power, unless it is 0 */
    public HullFitter(PowerFunction power, HullGrid grid, double capacityMw) {
        this.power = power;
        this.grid = grid;
        points = grid.points();
        double[] exactMw = points.stream().mapToDouble(power::mw).toArray();
        largestMw = Arrays.stream(exactMw).max().orElseThrow();
        cappedMw = Arrays.stream(exactMw)
                .map(mw -> capacityMw > 0 ? Math.min(mw, capacityMw) : mw)
                .toArray();
    }

    public HullFit fit(SpillageFit spillage, PlaneReduction reduction, PlaneReduction.Seed seed) {
        if (!Double.isFinite(largestMw)) {
            return HullFit.failed("the power is " + largestMw + " at a point of the grid");
        }
        List<Plane> hull = UpperHull.faces(cappedMw, grid.turbinePoints()).stream()
                .map(this::plane)
                .sorted(STEEPEST_FIRST)
                .toList();
        double alpha = alpha(lowest(hull));
        if (!(alpha > 0)) {
            return HullFit.failed("alpha is " + alpha + ", but must be positive");
        }
        List<Plane> scaled = hull.stream().map(plane -> times(alpha, plane)).toList();
        double[] lowest = lowest(scaled);
        List<Plane> planes = new ArrayList<>();
        for (Plane plane : scaled) {
            String defect = PlaneFit.wrongSlope(plane);
            if (defect != null) {
                return HullFit.failed(defect);
            }
            double perSpilled = spillage.slope(power, grid, plane, whereLowest(plane, lowest));
            if (!Double.isFinite(perSpilled)) {
                return HullFit.failed("gamma_s is " + perSpilled);
            }
            planes.add(new Plane(
                    plane.interceptMw() + 0.0,
                    Math.max(0, plane.perStoredHm3()),
                    Math.max(0, plane.perTurbinedM3s()),
                    perSpilled > -NO_SLOPE ? 0 : perSpilled));
        }
        List<Plane> merged = reduction.merge(planes, new PlaneReduction.Fit(grid, largestMw, seed));
        return new HullFit(merged, alpha, relativeError(lowest(merged)), null);
    }

    static double normalLength(Plane plane) {
        return Math.sqrt(
                1 + plane.perStoredHm3() * plane.perStoredHm3() + plane.perTurbinedM3s() * plane.perTurbinedM3s());
    }

    private Plane plane(UpperHull.Face face) {
        double perStored = face.perRow() / grid.volumeStepHm3();
        double negligible = grid.singleVolume() ? 1e-6 : 1e-12;
        return new Plane(
                face.atOrigin() - perStored * grid.storageHm3().min(),
                Math.abs(perStored) <= negligible ? 0 : perStored,
                face.perColumn() / grid.flowStepM3s(),
                0);
    }

    private static Plane times(double alpha, Plane plane) {
        return new Plane(alpha * plane.interceptMw(), alpha * plane.perStoredHm3(), alpha * plane.perTurbinedM3s(), 0);
    }

    /** By point. */
    private double[] lowest(List<Plane> planes) {
        double[] lowest = new double[points.size()];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        for (Plane plane : planes) {
            for (int at = 0; at < lowest.length; at++) {
                lowest[at] = Math.min(lowest[at], points.get(at).mwOn(plane));
            }
        }
        return lowest;
    }

    private double alpha(double[] hullMw) {
        double products = 0;
        double squares = 0;
        for (int at = 0; at < hullMw.length; at++) {
            products += hullMw[at] * cappedMw[at];
            squares += hullMw[at] * hullMw[at];
        }
        return squares == 0 ? 1 : products / squares;
    }

    /** A plane that lost a negligible gamma_v may be the lowest nowhere, and then has the points where it comes nearest. */
    private List<Point> whereLowest(Plane plane, double[] lowest) {
        double[] excess = new double[lowest.length];
        Arrays.setAll(excess, at -> points.get(at).mwOn(plane) - lowest[at]);
        double allowed = Math.max(LOWEST_WITHIN_MW, Arrays.stream(excess).min().orElseThrow());
        List<Point> found = new ArrayList<>();
        for (int at = 0; at < excess.length; at++) {
            if (excess[at] <= allowed) {
                found.add(points.get(at));
            }
        }
        return found;
    }

    private double relativeError(double[] fittedMw) {
        double errors = 0;
        double total = 0;
        for (int at = 0; at < fittedMw.length; at++) {
            errors += Math.abs(fittedMw[at] - cappedMw[at]);
            total += cappedMw[at];
        }
        return total > 0 ? errors / total : 0;
    }
}
