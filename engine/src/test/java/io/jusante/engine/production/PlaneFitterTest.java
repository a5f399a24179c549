package io.jusante.engine.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.model.Production.Plane;
import io.jusante.engine.model.Range;
import io.jusante.engine.production.PowerFunction.Losses;
import io.jusante.engine.production.PowerFunction.Point;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlaneFitterTest {

    private static final FittingGrid GRID = new FittingGrid(Range.upTo(1000), 200, 5, 5, 5);
    private static final Losses NO_LOSSES = new Losses(0, 0);

    @Test
    void aConstantHeadGivesOnePlaneThroughTheOrigin() {
        PowerFunction power = new PowerFunction(curve(150), curve(50), new Losses(0.1, 0), 0.8);

        PlaneFit fit = PlaneFitter.fit(power, GRID, 10);

        assertThat(fit.planes()).hasSize(1);
        assertThat(fit.planes().getFirst().perTurbinedM3s()).isCloseTo(0.00981 * 0.8 * 90, within(1e-12));
        assertThat(fit.planes().getFirst().interceptMw()).isCloseTo(0, within(1e-9));
        assertThat(fit.kappa()).isCloseTo(1, within(1e-12));
    }

    @Test
    void aTangentHasTheSlopesOfTheExactPower() {
        PowerFunction power = new PowerFunction(curve(150, 0.02), curve(50, 0.01, 1e-5), new Losses(0, 2), 0.9);
        double step = 1e-3;
        double mw = power.mw(new Point(400, 100, 30));

        Plane plane = power.tangent(new Point(400, 100, 30));

        assertThat(plane.perStoredHm3())
                .isCloseTo((power.mw(new Point(400 + step, 100, 30)) - mw) / step, within(1e-6));
        assertThat(plane.perTurbinedM3s())
                .isCloseTo((power.mw(new Point(400, 100 + step, 30)) - mw) / step, within(1e-6));
        assertThat(plane.perSpilledM3s())
                .isCloseTo((power.mw(new Point(400, 100, 30 + step)) - mw) / step, within(1e-6));
    }

    @Test
    void thinningKeepsTheHighestPlaneAboveTheExactPower() {
        PowerFunction power = new PowerFunction(curve(150, 0.03, -1e-5), curve(50, 0.01, 1e-5), NO_LOSSES, 0.9);

        PlaneFit fit = PlaneFitter.fit(power, GRID, 2);

        assertThat(PlaneFitter.fit(power, GRID, 1000).planes()).hasSizeGreaterThan(2);
        assertThat(fit.planes()).hasSize(2);
        for (Point point : GRID.points()) {
            assertThat(fit.planes())
                    .anyMatch(plane -> plane.interceptMw()
                                    + plane.perStoredHm3() * point.storedHm3()
                                    + plane.perTurbinedM3s() * point.turbinedM3s()
                                    + plane.perSpilledM3s() * point.spilledM3s()
                            >= power.mw(point) - 1e-8);
        }
    }

    @Test
    void kappaScalesOnlyTheIntercept() {
        PlaneFit fit = new PlaneFit(List.of(new Plane(10, 1, 2, -3)), 0.5);

        assertThat(fit.production().planes()).containsExactly(new Plane(5, 1, 2, -3));
    }

    @Test
    void aPlantUnderItsTailraceHasNoFit() {
        PowerFunction power = new PowerFunction(curve(40), curve(50), NO_LOSSES, 0.9);

        assertThat(PlaneFitter.fit(power, GRID, 10).defect()).contains("no power");
    }

    @Test
    void aFallingTailraceIsADefect() {
        PowerFunction power = new PowerFunction(curve(150), curve(50, -0.01), NO_LOSSES, 0.9);

        assertThat(PlaneFitter.fit(power, GRID, 10).defect()).contains("gamma_s");
    }

    private static Curve curve(double... coefficients) {
        return new Curve.Polynomial(coefficients);
    }
}
