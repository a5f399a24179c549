package io.jusante.engine.production;

import io.jusante.engine.model.Production.Plane;
import io.jusante.engine.production.PowerFunction.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits FPHA planes by the heuristic of Cobre 0.5.1. Costs depend on its every detail, including that planes are judged
 * by the highest of them although the LP feels the lowest.
 */
public final class PlaneFitter {

    private static final double TOLERANCE_MW = 1e-8;

    private final List<Point> points;
    private final double[] exactMw;
    private final List<Plane> kept = new ArrayList<>();

    private PlaneFitter(PowerFunction power, FittingGrid grid) {
        points = grid.points();
        exactMw = points.stream().mapToDouble(power::mw).toArray();
    }

    /** More than {@code maxPlanes} remain if none can go without the highest plane dipping under the exact power. */
    public static PlaneFit fit(PowerFunction power, FittingGrid grid, int maxPlanes) {
        PlaneFitter fitter = new PlaneFitter(power, grid);
        fitter.keepHighest(fitter.points.stream()
                .filter(point -> power.mw(point) > 0)
                .map(power::tangent)
                .toList());
        fitter.thin(maxPlanes);
        return new PlaneFit(fitter.kept, fitter.kappa());
    }

    private void keepHighest(List<Plane> candidates) {
        Envelope envelope = envelope(candidates);
        for (Plane candidate : candidates) {
            boolean touches = IntStream.range(0, points.size())
                    .anyMatch(at -> envelope.top()[at] - points.get(at).mwOn(candidate) <= TOLERANCE_MW);
            if (touches && kept.stream().noneMatch(plane -> coincide(plane, candidate))) {
                kept.add(candidate);
            }
        }
    }

    private void thin(int maxPlanes) {
        while (kept.size() > maxPlanes) {
            Envelope envelope = envelope(kept);
            int leastNeeded = -1;
            double leastError = Double.POSITIVE_INFINITY;
            for (int plane = 0; plane < kept.size(); plane++) {
                double error = errorWithout(plane, envelope);
                if (error < leastError) {
                    leastError = error;
                    leastNeeded = plane;
                }
            }
            if (leastNeeded < 0) {
                return;
            }
            Collections.swap(kept, leastNeeded, kept.size() - 1);
            kept.removeLast();
        }
    }

    /** The largest excess over the exact power, or infinity if the other planes fall short of it somewhere. */
    private double errorWithout(int plane, Envelope envelope) {
        double error = 0;
        for (int at = 0; at < points.size(); at++) {
            double excess = envelope.topWithout(plane, at) - exactMw[at];
            if (excess < -TOLERANCE_MW) {
                return Double.POSITIVE_INFINITY;
            }
            error = Math.max(error, excess);
        }
        return error;
    }

    private double kappa() {
        double[] top = envelope(kept).top();
        return IntStream.range(0, points.size())
                .filter(at -> exactMw[at] > 0 && top[at] > 0)
                .mapToDouble(at -> exactMw[at] / top[at])
                .min()
                .orElse(1);
    }

    /** By grid point: the highest value, the plane that has it, and the highest value of the others. */
    private record Envelope(double[] top, int[] topPlane, double[] runnerUp) {
        double topWithout(int plane, int at) {
            return topPlane[at] == plane ? runnerUp[at] : top[at];
        }
    }

    private Envelope envelope(List<Plane> planes) {
        double[] top = new double[points.size()];
        Arrays.fill(top, Double.NEGATIVE_INFINITY);
        double[] runnerUp = top.clone();
        int[] topPlane = new int[points.size()];
        for (int at = 0; at < points.size(); at++) {
            for (int plane = 0; plane < planes.size(); plane++) {
                double value = points.get(at).mwOn(planes.get(plane));
                runnerUp[at] = Math.max(runnerUp[at], Math.min(value, top[at]));
                if (value > top[at]) {
                    top[at] = value;
                    topPlane[at] = plane;
                }
            }
        }
        return new Envelope(top, topPlane, runnerUp);
    }

    private static boolean coincide(Plane one, Plane other) {
        return Math.abs(one.interceptMw() - other.interceptMw()) <= TOLERANCE_MW
                && Math.abs(one.perStoredHm3() - other.perStoredHm3()) <= TOLERANCE_MW
                && Math.abs(one.perTurbinedM3s() - other.perTurbinedM3s()) <= TOLERANCE_MW
                && Math.abs(one.perSpilledM3s() - other.perSpilledM3s()) <= TOLERANCE_MW;
    }
}
