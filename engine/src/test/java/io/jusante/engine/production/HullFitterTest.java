package io.jusante.engine.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.model.Production.Plane;
import io.jusante.engine.model.Range;
import io.jusante.engine.production.PlaneReduction.Seed;
import io.jusante.engine.production.PowerFunction.Losses;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The efficiency makes power equal to flow times head. Flows run up to 100 m3/s and volumes to 1000 hm3. */
class HullFitterTest {

    private static final Seed SEED = new Seed(0, 0);
    private static final SpillageFit AT_MOST_POWER = new SpillageFit.AtMostPower(200);
    private static final PowerFunction RISING_LAKE = power(line(100, 0.02), line(50, 0));
    private static final PowerFunction RISING_RIVER = power(line(100, 0), line(50, 0.01));

    @Test
    void theHullOfAProductOverratesTheMiddleAndIsScaledDown() {
        // In the middle the hull has 3500 MW for 3000; at the five other points with flow it is exact.
        double alpha = 139 / 140.75;

        HullFit fit = fit(RISING_LAKE, 3, 0, AT_MOST_POWER);

        assertThat(fit.alpha()).isCloseTo(alpha, within(1e-12));
        assertPlanes(fit.planes(), new Plane(0, 2 * alpha, 50 * alpha, 0), new Plane(0, 0, 70 * alpha, 0));
        assertThat(fit.relativeError()).isCloseTo((24_000 * (1 - alpha) + 3500 * alpha - 3000) / 27_000, within(1e-12));
    }

    @Test
    void theGeneratorsCapThePower() {
        HullFit fit = fit(power(line(100, 0), line(50, 0)), 3, 2500, AT_MOST_POWER);

        assertPlanes(fit.planes(), new Plane(0, 0, 50, 0), new Plane(2500, 0, 0, 0));
    }

    @Test
    void spillageCostsWhatItDoesAtEachPlanesLargestPower() {
        assertPlanes(
                fit(RISING_RIVER, 3, 0, AT_MOST_POWER).planes(),
                new Plane(0, 0, 49.5, -0.5),
                new Plane(50, 0, 48.5, -1));
    }

    @Test
    void theAveragedLossLetsAnIdlePlantSpillTheWholeRange() {
        Plane origin = new Plane(0, 0, 49.5, 0);

        assertPlanes(
                fit(RISING_RIVER, 3, 0, new SpillageFit.Averaged(10)).planes(), origin, new Plane(50, 0, 48.5, -0.75));
        assertPlanes(
                fit(RISING_RIVER, 3, 0, new SpillageFit.Averaged(100)).planes(), origin, new Plane(50, 0, 48.5, -0.5));
    }

    @Test
    void aFineGridOfAConstantHeadGivesOnePlane() {
        assertPlanes(
                fit(power(line(100.1, 0), line(50, 0)), 30, 0, AT_MOST_POWER).planes(), new Plane(0, 0, 50.1, 0));
    }

    @Test
    void planesMergeInTurnButNotWithTheOneThroughTheOrigin() {
        List<Plane> planes = List.of(
                new Plane(8, 0, 1, -4),
                new Plane(4, 0, 1.01, 0),
                new Plane(2, 0, 1.005, 0),
                new Plane(0, 0, 1, 0),
                new Plane(1, 0, 1, 0),
                new Plane(1, 0, 0, 0));

        List<Plane> merged = new PlaneReduction.ByAngle(1).merge(planes, new PlaneReduction.Fit(grid(2), 100, SEED));

        assertPlanes(merged, new Plane(4, 0, 1.005, -1), planes.get(3), planes.get(4), planes.get(5));
    }

    @Test
    void theDistanceIsTheSquaredShareOfTheLargestPower() {
        List<Plane> planes = List.of(new Plane(20, 0, 1, 0), new Plane(10, 0, 1, 0));
        PlaneReduction.Fit fit = new PlaneReduction.Fit(grid(2), 100, SEED);

        assertThat(new PlaneReduction.ByDistance(1.01, 7).merge(planes, fit)).containsExactly(new Plane(15, 0, 1, 0));
        assertThat(new PlaneReduction.ByDistance(0.99, 7).merge(planes, fit)).isEqualTo(planes);
    }

    @Test
    void theSamplesAreThoseOfCobre() {
        assertThat(SEED.stream(0, 1).nextDouble()).isCloseTo(0.627096, within(1e-6));
    }

    private static HullFit fit(PowerFunction power, int points, double capacityMw, SpillageFit spillage) {
        return new HullFitter(power, grid(points), capacityMw).fit(spillage, PlaneReduction.none(), SEED);
    }

    private static HullGrid grid(int points) {
        return new HullGrid(Range.upTo(1000), 100, points, points, false);
    }

    private static PowerFunction power(Curve forebay, Curve tailrace) {
        return new PowerFunction(forebay, tailrace, new Losses(0, 0), 1 / 0.00981);
    }

    private static Curve line(double atZero, double slope) {
        return new Curve.Polynomial(new double[] {atZero, slope});
    }

    private static void assertPlanes(List<Plane> planes, Plane... expected) {
        assertThat(planes)
                .usingRecursiveComparison()
                .withEqualsForType((one, other) -> Math.abs(one - other) < 1e-9, Double.class)
                .isEqualTo(List.of(expected));
    }
}
