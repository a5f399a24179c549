package io.jusante.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class TravelTimeTest {
    private static final Offset<Double> ROUNDING = within(1e-12);

    @Test
    void aParallelStageReleasesOverAllItsHours() {
        TravelTime travel = finite(130, parallel(40, 60), parallel(50), parallel(200));

        // It arrives from hour 130 to 230, and the stages end at 100, 150 and 350.
        assertThat(travel.sharesByLag(0, 0)).containsExactly(new double[] {0, 0.2, 0.8}, ROUNDING);
        assertThat(travel.sharesByLag(0, 1)).isEqualTo(travel.sharesByLag(0, 0));
        assertThat(travel.sharesByLag(2, 0)).containsExactly(new double[] {0.35}, ROUNDING);
        assertThat(travel.deepestLag()).isEqualTo(2);
    }

    @Test
    void aChronologicalBlockReachesTheBlocksAfterIt() {
        TravelTime travel = finite(30, chronological(40, 20, 60), parallel(100));

        // The first block's water arrives from hour 30 to 70.
        assertThat(travel.flowWithin(0, 0, 0)).isEqualTo(10 / 40.0);
        assertThat(travel.flowWithin(0, 0, 1)).isEqualTo(1);
        assertThat(travel.flowWithin(0, 0, 2)).isEqualTo(10 / 60.0);
        assertThat(travel.sharesByLag(0, 2)).containsExactly(0.5, 0.5);
    }

    @Test
    void blocksShareTheWaterThatIsDueAsEarlierStagesWouldSendIt() {
        TravelTime travel = finite(150, parallel(100), parallel(50), chronological(100, 25, 75));

        // All of the first stage arrives in block 0, and the second in equal parts in blocks 1 and 2.
        assertThat(travel.sharesByBlock(2)).containsExactly(new double[] {0.5, 0.25, 0.25}, ROUNDING);
        assertThat(finite(10, chronological(30, 70)).sharesByBlock(0)).containsExactly(0.3, 0.7);
    }

    @Test
    void roundingInTheHoursAddsNoLag() {
        assertThat(finite(0.3, parallel(0.1, 0.2), parallel(0.3), parallel(0.3)).deepestLag())
                .isEqualTo(1);
    }

    @Test
    void aCycleLosesNoWater() {
        TravelTime travel = new TravelTime(new Horizon(List.of(chronological(30, 70), parallel(100)), 0), 220);

        assertThat(travel.sharesByLag(1, 0)).containsExactly(new double[] {0, 0, 0.8, 0.2}, ROUNDING);
        assertThat(travel.deepestLag()).isEqualTo(3);
        assertThat(new TravelTime(travel.horizon(), 20).sharesByBlock(0)).containsExactly(1, 0);
    }

    private static TravelTime finite(double hours, Stage... stages) {
        return new TravelTime(new Horizon(List.of(stages), null), hours);
    }

    private static Stage parallel(double... hours) {
        return stage(false, hours);
    }

    private static Stage chronological(double... hours) {
        return stage(true, hours);
    }

    private static Stage stage(boolean chronological, double... hours) {
        LocalDate start = LocalDate.of(2030, 1, 1);
        List<Stage.Block> blocks = Arrays.stream(hours)
                .mapToObj(length -> new Stage.Block("b", length))
                .toList();
        return new Stage(0, start, start.plusDays(7), null, blocks, chronological, 0.9, RiskAversion.NEUTRAL);
    }
}
