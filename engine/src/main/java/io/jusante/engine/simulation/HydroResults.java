package io.jusante.engine.simulation;

import static io.jusante.engine.simulation.table.HydroColumn.DIVERTED_INFLOW_M3S;
import static io.jusante.engine.simulation.table.HydroColumn.DIVERTED_OUTFLOW_M3S;
import static io.jusante.engine.simulation.table.HydroColumn.EVAPORATION_M3S;
import static io.jusante.engine.simulation.table.HydroColumn.EVAPORATION_VIOLATION_NEG_M3S;
import static io.jusante.engine.simulation.table.HydroColumn.EVAPORATION_VIOLATION_POS_M3S;
import static io.jusante.engine.simulation.table.HydroColumn.FILLING_TARGET_VIOLATION_HM3;
import static io.jusante.engine.simulation.table.HydroColumn.GENERATION_MW;
import static io.jusante.engine.simulation.table.HydroColumn.GENERATION_MWH;
import static io.jusante.engine.simulation.table.HydroColumn.GENERATION_SLACK_MW;
import static io.jusante.engine.simulation.table.HydroColumn.INCREMENTAL_INFLOW_M3S;
import static io.jusante.engine.simulation.table.HydroColumn.INFLOW_M3S;
import static io.jusante.engine.simulation.table.HydroColumn.INFLOW_NONNEGATIVITY_SLACK_M3S;
import static io.jusante.engine.simulation.table.HydroColumn.OPERATIVE_STATE_CODE;
import static io.jusante.engine.simulation.table.HydroColumn.OUTFLOW_M3S;
import static io.jusante.engine.simulation.table.HydroColumn.OUTFLOW_SLACK_ABOVE_M3S;
import static io.jusante.engine.simulation.table.HydroColumn.OUTFLOW_SLACK_BELOW_M3S;
import static io.jusante.engine.simulation.table.HydroColumn.PRODUCTIVITY_MW_PER_M3S;
import static io.jusante.engine.simulation.table.HydroColumn.SPILLAGE_COST;
import static io.jusante.engine.simulation.table.HydroColumn.SPILLAGE_M3S;
import static io.jusante.engine.simulation.table.HydroColumn.STORAGE_BINDING_CODE;
import static io.jusante.engine.simulation.table.HydroColumn.STORAGE_FINAL_HM3;
import static io.jusante.engine.simulation.table.HydroColumn.STORAGE_INITIAL_HM3;
import static io.jusante.engine.simulation.table.HydroColumn.STORAGE_VIOLATION_BELOW_HM3;
import static io.jusante.engine.simulation.table.HydroColumn.TURBINED_M3S;
import static io.jusante.engine.simulation.table.HydroColumn.TURBINED_SLACK_M3S;
import static io.jusante.engine.simulation.table.HydroColumn.WATER_VALUE_PER_HM3;
import static io.jusante.engine.simulation.table.HydroColumn.WATER_WITHDRAWAL_VIOLATION_NEG_M3S;
import static io.jusante.engine.simulation.table.HydroColumn.WATER_WITHDRAWAL_VIOLATION_POS_M3S;

import io.jusante.engine.formulation.HydroTerms;
import io.jusante.engine.formulation.ReleaseTerms;
import io.jusante.engine.formulation.ReservoirTerms;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Production;
import io.jusante.engine.simulation.table.HydroColumn;
import io.jusante.engine.simulation.table.OperativeState;
import io.jusante.engine.simulation.table.Rows;
import io.jusante.engine.simulation.table.StorageBinding;

/** Reads what the hydro plants did in a stage. */
final class HydroResults {
    private final SolvedStage solved;
    private final Rows<HydroColumn> rows;
    private final RiverFlows river;

    private HydroResults(SolvedStage solved, Rows<HydroColumn> rows) {
        this.solved = solved;
        this.rows = rows;
        this.river = new RiverFlows(solved);
    }

    static void read(SolvedStage solved, Rows<HydroColumn> rows) {
        HydroResults results = new HydroResults(solved, rows);
        for (int hydro = 0; hydro < solved.system().hydros().size(); hydro++) {
            results.readPlant(hydro);
        }
    }

    private void readPlant(int index) {
        Hydro hydro = solved.system().hydros().get(index);
        HydroStage data = hydro.stages().get(solved.position());
        HydroTerms terms = solved.equipment().hydros().get(index);
        for (int block = 0; block < solved.blockCount(); block++) {
            rows.add(solved.step(), block, hydro.id());
            rows.set(INFLOW_M3S, river.inflow(index, block));
            rows.set(DIVERTED_INFLOW_M3S, river.divertedInflow(index, block));
            readRelease(data, terms.releases().get(block), block);
            readProductivity(terms.production());
            readStorage(data, terms);
            readGainsAndLosses(terms.reservoir());
        }
    }

    private void readRelease(HydroStage data, ReleaseTerms release, int block) {
        double turbined = solved.value(release.turbined());
        double spilled = solved.value(release.spilled());
        double generation = solved.value(release.generation());
        rows.set(TURBINED_M3S, turbined);
        rows.set(SPILLAGE_M3S, spilled);
        rows.set(OUTFLOW_M3S, turbined + spilled);
        rows.set(DIVERTED_OUTFLOW_M3S, solved.value(release.diverted()));
        rows.set(GENERATION_MW, generation);
        rows.set(GENERATION_MWH, generation * solved.hours(block));
        rows.set(SPILLAGE_COST, spilled * solved.hours(block) * data.penalties().spillage());
        rows.setInt(
                OPERATIVE_STATE_CODE, state(data, block, turbined, generation).code());
        rows.set(TURBINED_SLACK_M3S, solved.nonNegative(release.turbinedBelow()));
        rows.set(OUTFLOW_SLACK_BELOW_M3S, solved.nonNegative(release.outflowBelow()));
        rows.set(OUTFLOW_SLACK_ABOVE_M3S, solved.nonNegative(release.outflowAbove()));
        rows.set(GENERATION_SLACK_MW, solved.nonNegative(release.generationBelow()));
    }

    private void readProductivity(Production production) {
        switch (production) {
            case Production.Constant constant -> rows.set(PRODUCTIVITY_MW_PER_M3S, constant.mwPerM3s());
            case Production.LinearizedHead head -> rows.set(PRODUCTIVITY_MW_PER_M3S, head.mwPerM3s());
            case Production.Planes _ -> rows.setNull(PRODUCTIVITY_MW_PER_M3S);
        }
    }

    private void readStorage(HydroStage data, HydroTerms terms) {
        ReservoirTerms reservoir = terms.reservoir();
        boolean absent = data.status() == HydroStage.Status.ABSENT;
        double storage = solved.value(reservoir.finalStorage());
        StorageBinding binding = absent ? StorageBinding.NONE : StorageBinding.of(storage, data.storageHm3());
        rows.set(STORAGE_INITIAL_HM3, solved.value(reservoir.initialStorage()));
        rows.set(STORAGE_FINAL_HM3, storage);
        rows.set(WATER_VALUE_PER_HM3, absent ? 0 : solved.dual(terms.balanceRow()));
        rows.setInt(STORAGE_BINDING_CODE, binding.code());
        rows.set(STORAGE_VIOLATION_BELOW_HM3, solved.nonNegative(reservoir.storageBelow()));
        rows.set(FILLING_TARGET_VIOLATION_HM3, solved.nonNegative(reservoir.fillingShortfall()));
    }

    private void readGainsAndLosses(ReservoirTerms reservoir) {
        rows.set(INCREMENTAL_INFLOW_M3S, solved.value(reservoir.inflow()));
        rows.set(INFLOW_NONNEGATIVITY_SLACK_M3S, solved.nonNegative(reservoir.addedInflow()));
        rows.set(EVAPORATION_M3S, solved.value(reservoir.evaporation().actual()));
        rows.set(
                EVAPORATION_VIOLATION_POS_M3S,
                solved.nonNegative(reservoir.evaporation().above()));
        rows.set(
                EVAPORATION_VIOLATION_NEG_M3S,
                solved.nonNegative(reservoir.evaporation().below()));
        rows.set(
                WATER_WITHDRAWAL_VIOLATION_POS_M3S,
                solved.nonNegative(reservoir.withdrawal().above()));
        rows.set(
                WATER_WITHDRAWAL_VIOLATION_NEG_M3S,
                solved.nonNegative(reservoir.withdrawal().below()));
    }

    /** Either the turbines or the generators may be what limits the plant. */
    private static OperativeState state(HydroStage data, int block, double turbined, double generation) {
        if (data.status() != HydroStage.Status.OPERATING) {
            return data.status() == HydroStage.Status.FILLING ? OperativeState.MAINTENANCE : OperativeState.DEACTIVATED;
        }
        HydroStage.Limits limits = data.blocks().get(block);
        OperativeState turbines =
                OperativeState.of(true, turbined, limits.turbinedM3s().max());
        OperativeState generators =
                OperativeState.of(true, generation, limits.generationMw().max());
        return turbines == OperativeState.OPERATING ? generators : turbines;
    }
}
