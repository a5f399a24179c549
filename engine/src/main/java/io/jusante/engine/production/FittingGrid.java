package io.jusante.engine.production;

import io.jusante.engine.model.Range;
import io.jusante.engine.production.PowerFunction.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The points at which planes are taken and judged: evenly spaced on three axes, ends included. */
public record FittingGrid(
        Range storageHm3, double maxTurbinedM3s, int volumePoints, int turbinePoints, int spillagePoints) {

    /** Volume is outermost and spillage innermost. The order decides ties, and so the planes. */
    List<Point> points() {
        Range turbined = new Range(Math.max(1, maxTurbinedM3s * 0.01), maxTurbinedM3s);
        List<Point> points = new ArrayList<>();
        for (double stored : axis(storageHm3, volumePoints)) {
            for (double flow : axis(turbined, turbinePoints)) {
                for (double spilled : axis(Range.upTo(maxTurbinedM3s / 2), spillagePoints)) {
                    points.add(new Point(stored, flow, spilled));
                }
            }
        }
        return points;
    }

    static double[] axis(Range range, int count) {
        double[] axis = new double[count];
        Arrays.setAll(axis, step -> range.min() + (range.max() - range.min()) * step / (count - 1));
        return axis;
    }
}
