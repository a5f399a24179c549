package io.jusante.io.hydro;

import static io.jusante.io.input.TestCase.CONFIG;
import static io.jusante.io.input.TestCase.INITIAL;
import static io.jusante.io.input.TestCase.LOWER;
import static io.jusante.io.input.TestCase.PUMP;
import static io.jusante.io.input.TestCase.STAGES;
import static io.jusante.io.input.TestCase.UPPER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.model.Hydro;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import io.jusante.io.policy.fingerprint.CaseChanges;
import io.jusante.io.policy.fingerprint.CaseFingerprint;
import io.jusante.policy.metadata.Fingerprint;
import java.util.List;
import org.junit.jupiter.api.Test;

class TravelTimesTest extends CaseTest {
    private static final String HOURS = UPPER + "/travel_time_hours";
    private static final String PAST = INITIAL + "/past_defluences";

    @Test
    void pastReleasesAreDueInTheStagesThatTheyReach() {
        TestCase files = current()
                .set(HOURS, "960")
                .set(PAST + "/0", window(3, "2029-12-22", "2030-01-01", 100))
                .set(PAST + "/1", window(3, "2029-10-01", "2029-12-22", 50));
        List<Hydro> hydros = files.system().hydros();

        // Stages last 700 hours. The older window arrives until hour 720, and the newer one from then to hour 960.
        assertThat(hydros.getFirst().inTransitHm3()).isEmpty();
        assertThat(hydros.getLast().inTransitHm3()).hasSize(2);
        assertThat(hydros.getLast().inTransitHm3().get(0)).isCloseTo(0.0036 * 700 * 50, within(1e-9));
        assertThat(hydros.getLast().inTransitHm3().get(1)).isCloseTo(0.0036 * (20 * 50 + 240 * 100), within(1e-9));
    }

    @Test
    void aClassicCaseMayHaveTravelTimesEvenInACycle() {
        delayed(classic()).assertClean();
        assertThat(delayed(classic().cyclingBackTo(0))
                        .system()
                        .hydros()
                        .getLast()
                        .transitLags())
                .isEqualTo(1);
        delayed(classic().cyclingBackTo(2)).set(HOURS, "7001").assertError("too-large", "travel_time_hours", "7001");
    }

    @Test
    void aTravelTimeIsNotNegative() {
        current().set(HOURS, "0").assertClean();
        current().set(HOURS, "-6").assertError("out-of-range", "hydros.json", "travel_time_hours", "-6");
    }

    @Test
    void whatDelaysNothingIsPointedOut() {
        current().set(LOWER + "/travel_time_hours", "6").assertWarning("no-effect", "no downstream_id");
        delayed(current()).remove(HOURS).assertWarning("no-effect", "past_defluences", "no travel time");
    }

    @Test
    void theWindowsCoverTheTravelTimeBeforeTheStudy() {
        current().set(HOURS, "30").assertError("missing-past-release", INITIAL, "Upper", "2029-12-30 to 2030-01-01");
        delayed(current()).set(HOURS, "49").assertError("missing-past-release", "2029-12-29 to 2029-12-30", "49");
        delayed(current())
                .set(PAST + "/0/end_date", "'2029-12-31'")
                .assertError("missing-past-release", "2029-12-31 to 2030-01-01");
    }

    @Test
    void theWindowsLieApartAndBeforeTheStudy() {
        delayed(current())
                .set(PAST + "/0/end_date", "'2030-01-03'")
                .assertError("release-in-study", INITIAL, "Upper", "2030-01-03");
        delayed(current())
                .set(PAST + "/1", window(3, "2029-12-31", "2030-01-01", 5))
                .assertError("overlapping-releases", INITIAL, "2029-12-31");
        delayed(current()).set(PAST + "/0/value_m3s", "-1").assertError("out-of-range", "value_m3s", "-1");
    }

    @Test
    void theReceiverIsInServiceFromTheStart() {
        delayed(classic())
                .set(LOWER + "/entry_stage_id", "1")
                .set(PUMP + "/entry_stage_id", "1")
                .assertError("travel-to-later-plant", "travel_time_hours", "48", "Lower", "stage 1");
    }

    @Test
    void chronologicalBlocksNeedOneTravelTimeIntoAPlant() {
        TestCase files = delayed(classic());
        files.set("system/hydros.json/hydros/2", files.get(UPPER))
                .set("system/hydros.json/hydros/2/id", "9")
                .set("system/hydros.json/hydros/2/name", "'Side'")
                .set("system/hydros.json/hydros/2/travel_time_hours", "24")
                .set(INITIAL + "/storage/2", "{hydro_id: 9, value_hm3: 100}")
                .set(PAST + "/1", window(9, "2029-12-31", "2030-01-01", 5))
                .table(
                        "scenarios/inflow_seasonal_stats",
                        "hydro_id,stage_id,mean_m3s,std_m3s",
                        "3,0,9,1\n3,1,9,1\n3,2,9,1\n8,0,9,1\n8,1,9,1\n8,2,9,1\n9,0,9,1\n9,1,9,1\n9,2,9,1");

        assertThat(files.system().hydros().get(1).inTransitHm3().getFirst())
                .isCloseTo(0.0036 * (48 * 10 + 24 * 5), within(1e-9));
        files.set(STAGES + "/stages/1/block_mode", "'chronological'")
                .assertError("travel-times-differ", "Side", "is 24", "takes 48", "stage 1");
    }

    @Test
    void aReportedStageWhoseWaterNeverArrivesIsPointedOut() {
        TestCase files = delayed(current()).set(PAST + "/0/start_date", "'2029-01-01'");

        files.set(HOURS, "699").assertClean();
        files.set(HOURS, "1000").assertWarning("water-past-horizon", "Upper", "is 1000", "from stage 2", "720 hm3");
        files.set(CONFIG + "/reporting/last_stage_id", "1").assertClean();
    }

    @Test
    void aChangedPastReleaseIsNamedInTheFingerprint() {
        Fingerprint before = CaseFingerprint.of(delayed(current()).loaded());
        Fingerprint after = CaseFingerprint.of(
                delayed(current()).set(PAST + "/0/value_m3s", "11").loaded());

        assertThat(CaseChanges.between(before, after, List.of()).system()).contains("initial water in transit");
    }

    private static TestCase delayed(TestCase files) {
        return files.set(HOURS, "48").set(PAST + "/0", window(3, "2029-12-30", "2030-01-01", 10));
    }

    private static String window(int hydro, String start, String end, double flow) {
        return "{hydro_id: %s, start_date: '%s', end_date: '%s', value_m3s: %s}".formatted(hydro, start, end, flow);
    }
}
