package io.jusante.engine.production;

import io.jusante.engine.model.Range;
import io.jusante.engine.production.PowerFunction.Point;
import java.util.ArrayList;
import java.util.List;

/** The points whose hull is taken: evenly spaced in volume and in turbined flow from 0, ends included, without spill. */
public record HullGrid(
        Range storageHm3, double maxTurbinedM3s, int volumePoints, int turbinePoints, boolean singleVolume) {

    private static final double NO_WIDTH_HM3 = 1e-9;

    public static boolean isSingleVolume(Range windowHm3, int volumePoints) {
        return volumePoints == 1 || windowHm3.width() <= NO_WIDTH_HM3;
    }

    /** A hull needs two volumes, so a single one is widened a little, within the geometry if that has a range. */
    public static HullGrid around(
            double volumeHm3, double usefulHm3, Curve.Tabulated forebay, double maxTurbinedM3s, int turbinePoints) {
        double reach = Math.max(1, 0.005 * usefulHm3);
        Range table = forebay.first() < forebay.last() ? new Range(forebay.first(), forebay.last()) : Range.ANY;
        double lowest = Math.max(volumeHm3 - reach, table.min());
        double highest = Math.min(volumeHm3 + reach, table.max());
        return new HullGrid(new Range(lowest, highest), maxTurbinedM3s, 2, turbinePoints, true);
    }

    /** Volume is outermost. */
    List<Point> points() {
        List<Point> points = new ArrayList<>();
        for (double stored : FittingGrid.axis(storageHm3, volumePoints)) {
            for (double flow : FittingGrid.axis(Range.upTo(maxTurbinedM3s), turbinePoints)) {
                points.add(new Point(stored, flow, 0));
            }
        }
        return points;
    }

    double volumeStepHm3() {
        return storageHm3.width() / (volumePoints - 1);
    }

    double flowStepM3s() {
        return maxTurbinedM3s / (turbinePoints - 1);
    }
}
