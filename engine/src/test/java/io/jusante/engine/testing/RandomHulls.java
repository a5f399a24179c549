package io.jusante.engine.testing;

import io.jusante.engine.model.Production;
import io.jusante.engine.model.Range;
import io.jusante.engine.production.Curve;
import io.jusante.engine.production.HullFitter;
import io.jusante.engine.production.HullGrid;
import io.jusante.engine.production.PlaneReduction;
import io.jusante.engine.production.PowerFunction;
import io.jusante.engine.production.SpillageFit;
import java.util.Random;

/** Planes fitted as a convex hull to a random plant. They meet at the origin, and some are flat. */
final class RandomHulls {

    /** More than a random study ever spills, so the planes stay above zero. */
    private static final double FLOOD_M3S = 1e4;

    private RandomHulls() {}

    static Production draw(Random random) {
        Curve forebay =
                new Curve.Polynomial(new double[] {random.nextDouble(40, 120), random.nextDouble(0.02, 0.1), -2e-5});
        Curve tailrace = new Curve.Polynomial(new double[] {0, random.nextDouble(0.001, 0.03)});
        PowerFunction power = new PowerFunction(forebay, tailrace, new PowerFunction.Losses(0.02, 0), 0.9);
        HullGrid grid = new HullGrid(Range.upTo(400), 100, random.nextInt(2, 4), random.nextInt(2, 4), false);
        return new Production.Planes(new HullFitter(power, grid, random.nextDouble(30, 150))
                .fit(
                        new SpillageFit.Averaged(FLOOD_M3S),
                        new PlaneReduction.ByAngle(random.nextInt(5)),
                        new PlaneReduction.Seed(0, 0))
                .planes());
    }
}
