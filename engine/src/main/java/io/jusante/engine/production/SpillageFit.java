package io.jusante.engine.production;

import io.jusante.engine.model.Production.Plane;
import io.jusante.engine.model.Range;
import io.jusante.engine.production.PowerFunction.Point;
import java.util.List;

/** How a plane of the hull gets its loss of power with spillage, which raises the tailrace. */
public sealed interface SpillageFit {

    /**
     * In MW per m3/s.
     *
     * @param points those at which the plane is the lowest; at least one
     */
    double slope(PowerFunction power, HullGrid grid, Plane plane, List<Point> points);

    /** The least-squares line at the plane's point of most power, as in Cobre 0.18. */
    record AtMostPower(double maxSpilledM3s) implements SpillageFit {
        private static final int SAMPLES = 9;

        @Override
        public double slope(PowerFunction power, HullGrid grid, Plane plane, List<Point> points) {
            Point best = points.getFirst();
            for (Point point : points) {
                best = power.mw(point) > power.mw(best) ? point : best;
            }
            return leastSquares(power, best, maxSpilledM3s, SAMPLES, maxSpilledM3s / 2);
        }
    }

    /**
     * The mean over the plane's points of a line through the power without spillage. It is never so steep that an idle
     * plant could not spill the whole range.
     */
    record Averaged(double maxSpilledM3s) implements SpillageFit {
        private static final int SAMPLES = 101;

        @Override
        public double slope(PowerFunction power, HullGrid grid, Plane plane, List<Point> points) {
            if (maxSpilledM3s == 0) {
                return 0;
            }
            double sum = 0;
            for (Point point : points) {
                sum += point.turbinedM3s() == 0 ? 0 : leastSquares(power, point, maxSpilledM3s, SAMPLES, 0);
            }
            double idleMw = new Point(grid.storageHm3().min(), 0, 0).mwOn(plane);
            return Math.max(sum / points.size(), Math.min(0, -idleMw / maxSpilledM3s));
        }
    }

    /** About the middle of the range the intercept is free; about 0 the line goes through the first sample. */
    private static double leastSquares(PowerFunction power, Point point, double maxM3s, int samples, double aboutM3s) {
        double unspilledMw = power.mw(point);
        double products = 0;
        double squares = 0;
        for (double spilled : FittingGrid.axis(Range.upTo(maxM3s), samples)) {
            double change = power.mw(new Point(point.storedHm3(), point.turbinedM3s(), spilled)) - unspilledMw;
            products += (spilled - aboutM3s) * change;
            squares += (spilled - aboutM3s) * (spilled - aboutM3s);
        }
        return squares > 0 ? products / squares : 0;
    }
}
