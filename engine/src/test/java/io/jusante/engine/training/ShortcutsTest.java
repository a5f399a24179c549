package io.jusante.engine.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.model.InflowEquation;
import io.jusante.engine.model.MemoryTransition;
import io.jusante.engine.model.NegativeInflows;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.model.Uncertainty;
import io.jusante.engine.settings.Acceleration;
import io.jusante.engine.testing.OneDam;
import io.jusante.engine.testing.RandomStudies;
import io.jusante.engine.testing.Training;
import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.pool.CutPools;
import java.lang.foreign.ValueLayout;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class ShortcutsTest {
    private static final Study ONE_RESERVOIR = new OneDam().stage(10).stage(10).study();

    @Test
    void shortcutsShrinkWithTheGapAndEndWhateverItIs() {
        ShortcutSchedule schedule = schedule(new Acceleration(1, 10, 1000));

        Shortcuts wide = schedule.after(history(2, 100, 200));
        Shortcuts narrow = schedule.after(history(2, 95, 100));

        assertThat(wide.pivotLimit()).isEqualTo(10);
        assertThat(narrow.pivotLimit()).isBetween(40, 44);
        assertThat(schedule.after(history(2, 60, 100)).blend())
                .isCloseTo(wide.blend() / 2, within(1e-9))
                .isPositive();
        assertThat(narrow.blend()).isZero();
        assertThat(schedule.after(history(2, 99, 100))).isEqualTo(Shortcuts.NONE);
        assertThat(schedule.after(history(250, 100, 200))).isEqualTo(Shortcuts.NONE);
    }

    @Test
    void aSmallOrPlainStudyTakesNone() {
        assertThat(schedule(Acceleration.DEFAULT).after(List.of())).isEqualTo(Shortcuts.NONE);
        assertThat(schedule(Acceleration.NONE).after(List.of())).isEqualTo(Shortcuts.NONE);
    }

    /** Stages without uncertainty: under one policy, all pure paths cost the same, and a blended one does not. */
    @Test
    void onlyPurePathsGiveTheUpperBound() {
        Study study = new OneDam().storage(90).stage(0).stage(0).stage(0).study();
        try (Training training = new Training(study).paths(8).shortcuts(true).upTo(2)) {
            assertThat(training.last().steeredPaths()).isEqualTo(6);
            assertThat(training.last().upperBoundDeviation()).isZero();
            assertThat(training.last().cutsAdded()).isGreaterThan(6);
        }
    }

    @Property(tries = 20, seed = "21", shrinking = ShrinkingMode.OFF)
    void shortcutsGiveTheSameBitsOverThreadsAndStops(@ForAll long seed, @ForAll boolean lonePath) {
        Study study = RandomStudies.study(seed);
        int paths = lonePath ? 1 : 4;
        AtomicInteger checksLeft = new AtomicInteger(new Random(seed).nextInt(100));
        try (Training unbroken =
                        new Training(study).paths(paths).shortcuts(true).upTo(8);
                Training broken =
                        new Training(study).paths(paths).shortcuts(true).threads(3)) {
            broken.stopWhen(() -> checksLeft.decrementAndGet() < 0).upTo(8);
            assertThat(broken.stopWhen(() -> false).upTo(8).cutBits()).isEqualTo(unbroken.cutBits());
        }
    }

    @Test
    void roundedSlopesLowerACutByNextToNothingAndAreStoredExactly() {
        Study study = withLongMemory(-5);
        int dimension = new StateLayout(study).dimension();
        Cut exact =
                new Cut(1, 0, 1e6, new Random(1).doubles(dimension, -100, 100).toArray());

        Cut rounded = new SlopeRounding(study, Acceleration.DEFAULT).apply(exact);

        for (double level : new double[] {-5, 0, 300}) {
            double loss = exact.intercept() - rounded.intercept();
            for (int state = 1; state < dimension; state++) {
                loss += (exact.slopes()[state] - rounded.slopes()[state]) * level;
            }
            assertThat(loss).isBetween(-1e-6, 1.2e-7 * 100 * 305 * dimension);
        }
        try (CutPools pools = CutPools.create(1, dimension)) {
            CutPool pool = pools.pools().getFirst();
            pool.append(List.of(rounded));
            pool.append(List.of(exact));
            assertThat(pool.readSlopes(0, 0, new double[dimension]))
                    .isEqualTo(rounded.slopes())
                    .isNotEqualTo(exact.slopes());
            assertThat(pool.slopes(0).toArray(ValueLayout.JAVA_DOUBLE_UNALIGNED))
                    .isEqualTo(rounded.slopes());
            assertThat(pool.readSlopes(1, 0, new double[dimension])).isEqualTo(exact.slopes());
        }
    }

    private static Study withLongMemory(double floor) {
        int lags = 1100;
        InflowEquation inflow =
                new InflowEquation(new double[] {10}, new double[lags][1], new double[1], new double[] {floor});
        List<StageUncertainty> stages = ONE_RESERVOIR.uncertainty().stages().stream()
                .map(stage -> new StageUncertainty(
                        inflow, MemoryTransition.shift(lags), stage.loads(), List.of(), stage.openings()))
                .toList();
        Uncertainty uncertainty = new Uncertainty(lags, 0, new double[lags][1], NegativeInflows.NONE, stages);
        return new Study(ONE_RESERVOIR.horizon(), ONE_RESERVOIR.system(), ONE_RESERVOIR.initial(), uncertainty);
    }

    private static ShortcutSchedule schedule(Acceleration acceleration) {
        return new ShortcutSchedule(ONE_RESERVOIR, acceleration, 4);
    }

    private static List<IterationRecord> history(int iterations, double bound, double cost) {
        return IntStream.rangeClosed(1, iterations)
                .mapToObj(iteration ->
                        new IterationRecord(iteration, bound, cost, 0, null, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, null, false))
                .toList();
    }
}
