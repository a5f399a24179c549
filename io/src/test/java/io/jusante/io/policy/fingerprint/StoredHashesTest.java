package io.jusante.io.policy.fingerprint;

import static io.jusante.io.input.TestCase.CONFIG;
import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.equipment.contract.Contract;
import io.jusante.engine.equipment.line.Line;
import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.HydroGroup;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.InflowEquation;
import io.jusante.engine.model.InitialConditions;
import io.jusante.engine.model.NegativeInflows;
import io.jusante.engine.model.Production;
import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.engine.stochastic.InSampleSampler;
import io.jusante.engine.stochastic.NoiseSource;
import io.jusante.engine.stochastic.SamplingMethod;
import io.jusante.engine.stochastic.ScenarioSource;
import io.jusante.io.config.PolicySettings;
import io.jusante.io.config.SimulationSettings;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.LoadedCase;
import io.jusante.policy.Sha256;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Checkpoints and simulations on users' disks hold these hashes. A change of one strands them. */
class StoredHashesTest extends CaseTest {
    private LoadedCase everyKind() {
        String terms = "nc_generation(6) + contract_import(9) + pumping_flow(7) + bus_deficit(1) + line_direct(5)"
                + " + thermal_generation(4) + hydro_turbined(8) + hydro_storage(3)";
        return classic()
                .set(CONFIG + "/training/scenario_source", "{inflow: {scheme: 'out_of_sample'}, seed: 7}")
                .set(CONFIG + "/training/cut_selection", "{enabled: true, method: 'level1'}")
                .set(
                        CONFIG + "/upper_bound_evaluation",
                        "{enabled: true, initial_iteration: 2, interval_iterations: 3}")
                .set(
                        "constraints/generic_constraints.json",
                        "{constraints: [{id: 0, name: 'All', expression: '" + terms
                                + "', sense: '<=', slack: {enabled: true, penalty: 9}}]}")
                .table("constraints/generic_constraint_bounds", "constraint_id,stage_id,block_id,bound", "0,1,1,900")
                .loaded();
    }

    @Test
    void aCaseWithEveryKindOfEquipmentKeepsItsFingerprint() {
        assertThat(Sha256.of(CaseFingerprint.of(everyKind()).toString()))
                .isEqualTo("sha256:c9e23380405346835e138516c182fc70258c9e4b52e1ab1cf9be12228b4b3203");
    }

    @Test
    void soDoesItsSimulation() {
        assertThat(CaseFingerprint.ofSimulation(everyKind()))
                .isEqualTo("sha256:2c7749a2990a0e5959c82c886b553bf7fae427aa633d78f68b4cdd6c5659a09f");
    }

    @Test
    void aBoundaryCountsInASimulationByItsCutsAlone() {
        String without = CaseFingerprint.ofSimulation(classic().loaded());
        LoadedCase standing = classic()
                .set(CONFIG + "/policy/boundary", "{path: 'next', source_stage: 1}")
                .loaded();

        assertThat(CaseFingerprint.ofSimulation(standing)).isEqualTo(without);
    }

    @Test
    void soDoTheRecordsThatItLacks() {
        List<Object> others = List.of(
                new Production.LinearizedHead(1, 2, 3),
                new Production.Planes(List.of(new Production.Plane(1, 2, 3, 4))),
                new HydroStage.Evaporation(1, 2),
                new Line.Losses(0.1, 0.2),
                new Thermal(1, "GNL", 2, 3, List.of()),
                new InitialConditions.Pipeline(List.of(1.0), 2.0),
                new HydroGroup(
                        1, "Basin", List.of(new HydroGroup.Member(2, List.of(new HydroGroup.Weights(3.0, 4.0))))),
                new InflowEquation(new double[] {1}, new double[][] {{2}}, new double[] {3}, new double[] {4}),
                new NoiseSource.Given(new double[][][] {{{1}}}, true),
                new InSampleSampler(1),
                new PolicySettings.Boundary("next", 1, false, false),
                HydroStage.Status.values(),
                Contract.Direction.values(),
                NegativeInflows.values(),
                SamplingMethod.values(),
                ScenarioSource.Scheme.values(),
                CutSelectionSettings.Method.values(),
                SimulationSettings.PolicyType.values());

        assertThat(RecordDigest.of(others))
                .isEqualTo("sha256:c23b6944e6dcd4f7622796b234fe44205f60e4b69f5e7c48dea4dfb4f5665b52");
    }
}
