package io.jusante.io.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.model.HydroGroup;
import io.jusante.engine.model.Range;
import io.jusante.io.config.Reporting;
import io.jusante.io.policy.fingerprint.CaseFingerprint;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportingTest extends CaseTest {
    private static final String GROUPS = "system/hydro_groups.json/hydro_groups";
    private static final String REPORTING = "config.json/reporting";

    @Test
    void groupsAreSortedAndTheirChangesHoldFromTheirStageOn() {
        TestCase files = classic().set(GROUPS, """
                [{id: 7, name: 'Coast', hydros: [{hydro_id: 8, storage_productivity_mw_per_m3s: 2,
                     changes: [{start_stage_id: 2, storage_productivity_mw_per_m3s: 3},
                               {start_stage_id: 1, inflow_productivity_mw_per_m3s: 0}]}]},
                 {id: 2, name: 'All', hydros: [{hydro_id: 8}, {hydro_id: 3}]}]""");
        files.assertClean();

        List<HydroGroup> groups = files.loaded().reporting().accounts().groups();

        assertThat(groups).extracting(HydroGroup::name).containsExactly("All", "Coast");
        assertThat(groups.getFirst().members())
                .extracting(HydroGroup.Member::hydro)
                .containsExactly(0, 1);
        assertThat(groups.getLast().members().getFirst().stages())
                .containsExactly(
                        new HydroGroup.Weights(2.0, null),
                        new HydroGroup.Weights(2.0, 0.0),
                        new HydroGroup.Weights(3.0, 0.0));
    }

    @Test
    void aReservoirsSizeIsWidenedButNeverNarrowedByItsStages() {
        LoadedCase loaded = classic()
                .table(
                        "constraints/hydro_bounds",
                        "hydro_id,stage_id,min_storage_hm3,max_storage_hm3",
                        "3,0,200,950",
                        "3,1,200,",
                        "3,2,200,")
                .loaded();

        assertThat(loaded.reporting().accounts().reservoirsHm3())
                .containsExactly(new Range(100, 950), new Range(100, 900));
    }

    @Test
    void faultyGroupsAreNamed() {
        String group = "{id: 1, name: 'Basin', hydros: [%s]}";
        classic()
                .set(GROUPS + "/0", group.formatted("{hydro_id: 4}"))
                .assertError("unknown-id", "group 1 (Basin)", "id 4");
        classic()
                .set(GROUPS + "/0", group.formatted("{hydro_id: 3}, {hydro_id: 3}"))
                .assertError("repeated-id", "hydro 3 (Upper)");
        classic().set(GROUPS + "/0", group.formatted("")).assertError("empty-list", "no plants");
        classic()
                .set(GROUPS + "/0", group.formatted("{hydro_id: 3, changes: [{start_stage_id: 9}]}"))
                .assertError("unknown-stage", "id 9");
        String sound = group.formatted("{hydro_id: 3}");
        classic().set(GROUPS, "[" + sound + ", " + sound + "]").assertError("repeated-id", "another group");
    }

    @Test
    void theCurrencyAndTheLastStageAreCheckedAndCanBeOverridden() {
        Reporting reporting = current()
                .overriding("reporting.currency=R$", "reporting.last_stage_id=1")
                .loaded()
                .reporting();

        assertThat(reporting.currency().amount(-1234.5)).isEqualTo("-R$ 1,234.50");
        assertThat(reporting.lastStage()).isEqualTo(1);
        classic().set(REPORTING, "{last_stage_id: 3}").assertError("unknown-stage", "reporting.last_stage_id");
        classic().set(REPORTING, "{currency: 'a\\nb'}").assertError("bad-currency", "reporting.currency");
        classic().overriding("reporting.curency=R$").assertError("bad-override", "reporting.currency");
    }

    @Test
    void reportingLeavesAPolicyResumableButNotASimulation() {
        LoadedCase plain = classic().loaded();
        LoadedCase shorter =
                classic().set(REPORTING, "{last_stage_id: 0, currency: 'R$'}").loaded();
        LoadedCase grouped = classic()
                .set(GROUPS, "[{id: 1, name: 'Basin', hydros: [{hydro_id: 3}]}]")
                .loaded();

        for (LoadedCase changed : List.of(shorter, grouped)) {
            assertThat(CaseFingerprint.of(changed)).isEqualTo(CaseFingerprint.of(plain));
            assertThat(CaseFingerprint.ofSimulation(changed)).isNotEqualTo(CaseFingerprint.ofSimulation(plain));
        }
    }
}
