package io.jusante.engine.equipment.hydro;

import static io.jusante.engine.equipment.hydro.HydroColumn.DIVERTED_INFLOW_M3S;
import static io.jusante.engine.equipment.hydro.HydroColumn.DIVERTED_OUTFLOW_M3S;
import static io.jusante.engine.equipment.hydro.HydroColumn.EVAPORATION_M3S;
import static io.jusante.engine.equipment.hydro.HydroColumn.EVAPORATION_VIOLATION_NEG_M3S;
import static io.jusante.engine.equipment.hydro.HydroColumn.EVAPORATION_VIOLATION_POS_M3S;
import static io.jusante.engine.equipment.hydro.HydroColumn.FILLING_TARGET_VIOLATION_HM3;
import static io.jusante.engine.equipment.hydro.HydroColumn.GENERATION_MW;
import static io.jusante.engine.equipment.hydro.HydroColumn.GENERATION_MWH;
import static io.jusante.engine.equipment.hydro.HydroColumn.GENERATION_SLACK_MW;
import static io.jusante.engine.equipment.hydro.HydroColumn.INCREMENTAL_INFLOW_M3S;
import static io.jusante.engine.equipment.hydro.HydroColumn.INFLOW_M3S;
import static io.jusante.engine.equipment.hydro.HydroColumn.INFLOW_NONNEGATIVITY_SLACK_M3S;
import static io.jusante.engine.equipment.hydro.HydroColumn.OPERATIVE_STATE_CODE;
import static io.jusante.engine.equipment.hydro.HydroColumn.OUTFLOW_M3S;
import static io.jusante.engine.equipment.hydro.HydroColumn.OUTFLOW_SLACK_ABOVE_M3S;
import static io.jusante.engine.equipment.hydro.HydroColumn.OUTFLOW_SLACK_BELOW_M3S;
import static io.jusante.engine.equipment.hydro.HydroColumn.PRODUCTIVITY_MW_PER_M3S;
import static io.jusante.engine.equipment.hydro.HydroColumn.SPILLAGE_COST;
import static io.jusante.engine.equipment.hydro.HydroColumn.SPILLAGE_M3S;
import static io.jusante.engine.equipment.hydro.HydroColumn.STORAGE_BINDING_CODE;
import static io.jusante.engine.equipment.hydro.HydroColumn.STORAGE_FINAL_HM3;
import static io.jusante.engine.equipment.hydro.HydroColumn.STORAGE_INITIAL_HM3;
import static io.jusante.engine.equipment.hydro.HydroColumn.STORAGE_VIOLATION_BELOW_HM3;
import static io.jusante.engine.equipment.hydro.HydroColumn.TURBINED_M3S;
import static io.jusante.engine.equipment.hydro.HydroColumn.TURBINED_SLACK_M3S;
import static io.jusante.engine.equipment.hydro.HydroColumn.WATER_VALUE_PER_HM3;
import static io.jusante.engine.equipment.hydro.HydroColumn.WATER_WITHDRAWAL_VIOLATION_NEG_M3S;
import static io.jusante.engine.equipment.hydro.HydroColumn.WATER_WITHDRAWAL_VIOLATION_POS_M3S;

import io.jusante.engine.equipment.SolvedStage;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroCell;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Production;
import io.jusante.engine.model.Range;
import io.jusante.engine.simulation.table.OperativeState;
import io.jusante.engine.simulation.table.Rows;
import io.jusante.engine.simulation.table.Tolerance;
import java.util.List;

/** Writes what the hydro plants did in a stage. */
final class HydroResults {
    private final SolvedStage solved;
    private final Rows rows;
    private final RiverFlows river;

    private HydroResults(SolvedStage solved, List<HydroTerms> plants, Rows rows) {
        this.solved = solved;
        this.rows = rows;
        this.river = new RiverFlows(solved, plants);
    }

    static void write(SolvedStage solved, List<HydroTerms> plants, Rows rows) {
        HydroResults results = new HydroResults(solved, plants, rows);
        for (int hydro = 0; hydro < plants.size(); hydro++) {
            results.writePlant(hydro, plants.get(hydro));
        }
    }

    private void writePlant(int index, HydroTerms terms) {
        Hydro hydro = solved.study().system().hydros().get(index);
        HydroStage data = hydro.stages().get(solved.position());
        for (int block = 0; block < solved.blockCount(); block++) {
            rows.add(solved.step(), block, hydro.id());
            rows.set(INFLOW_M3S, river.inflow(index, block));
            rows.set(DIVERTED_INFLOW_M3S, river.divertedInflow(index, block));
            writeRelease(data, terms.releases().get(block), block);
            rows.setInt(OPERATIVE_STATE_CODE, state(hydro, data, terms, block).code());
            writeProductivity(terms.production());
            writeStorage(data, terms);
            writeGainsAndLosses(terms.reservoir(), block);
        }
    }

    private void writeRelease(HydroStage data, ReleaseTerms release, int block) {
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

        rows.set(TURBINED_SLACK_M3S, solved.nonNegative(release.turbinedBelow()));
        rows.set(OUTFLOW_SLACK_BELOW_M3S, solved.nonNegative(release.outflowBelow()));
        rows.set(OUTFLOW_SLACK_ABOVE_M3S, solved.nonNegative(release.outflowAbove()));
        rows.set(GENERATION_SLACK_MW, solved.nonNegative(release.generationBelow()));
    }

    private void writeProductivity(Production production) {
        switch (production) {
            case Production.Constant constant -> rows.set(PRODUCTIVITY_MW_PER_M3S, constant.mwPerM3s());
            case Production.LinearizedHead head -> rows.set(PRODUCTIVITY_MW_PER_M3S, head.mwPerM3s());
            case Production.Planes _ -> rows.setNull(PRODUCTIVITY_MW_PER_M3S);
        }
    }

    private void writeStorage(HydroStage data, HydroTerms terms) {
        ReservoirTerms reservoir = terms.reservoir();
        boolean absent = data.status() == HydroStage.Status.ABSENT;
        double storage = solved.value(reservoir.finalStorage());
        rows.set(STORAGE_INITIAL_HM3, solved.value(reservoir.initialStorage()));
        rows.set(STORAGE_FINAL_HM3, storage);
        rows.set(WATER_VALUE_PER_HM3, absent ? 0 : solved.dual(terms.balanceRow()));
        rows.setInt(STORAGE_BINDING_CODE, absent ? 0 : bindingCode(storage, data.storageHm3()));
        rows.set(STORAGE_VIOLATION_BELOW_HM3, solved.nonNegative(reservoir.storageBelow()));
        rows.set(FILLING_TARGET_VIOLATION_HM3, solved.nonNegative(reservoir.fillingShortfall()));
    }

    private void writeGainsAndLosses(ReservoirTerms reservoir, int block) {
        ReservoirTerms.Target evaporation = reservoir.evaporation().get(block);
        rows.set(INCREMENTAL_INFLOW_M3S, solved.value(reservoir.inflow()));
        rows.set(INFLOW_NONNEGATIVITY_SLACK_M3S, solved.nonNegative(reservoir.addedInflow()));
        rows.set(EVAPORATION_M3S, solved.value(evaporation.actual()));
        rows.set(EVAPORATION_VIOLATION_POS_M3S, solved.nonNegative(evaporation.above()));
        rows.set(EVAPORATION_VIOLATION_NEG_M3S, solved.nonNegative(evaporation.below()));
        rows.set(
                WATER_WITHDRAWAL_VIOLATION_POS_M3S,
                solved.nonNegative(reservoir.withdrawal().above()));
        rows.set(
                WATER_WITHDRAWAL_VIOLATION_NEG_M3S,
                solved.nonNegative(reservoir.withdrawal().below()));
    }

    /** 1 at the minimum, 2 at the maximum, and 3 at both. */
    private static int bindingCode(double storageHm3, Range limits) {
        return (Tolerance.reaches(-storageHm3, -limits.min()) ? 1 : 0)
                + (Tolerance.reaches(storageHm3, limits.max()) ? 2 : 0);
    }

    /** A plant is saturated once none of its cells has room left. */
    private OperativeState state(Hydro hydro, HydroStage data, HydroTerms terms, int block) {
        if (data.status() != HydroStage.Status.OPERATING) {
            return data.status() == HydroStage.Status.FILLING ? OperativeState.MAINTENANCE : OperativeState.DEACTIVATED;
        }
        ReleaseTerms release = terms.releases().get(block);
        HydroStage.Limits limits = data.blocks().get(block);
        if (hydro.severalCells().isEmpty()) {
            return state(release.turbined(), release.generation(), limits.cell(0), terms.production());
        }
        List<CellTerms> cells = release.cells();
        OperativeState plant = OperativeState.MAINTENANCE;
        for (int cell = 0; cell < cells.size() && plant != OperativeState.OPERATING; cell++) {
            OperativeState own = state(
                    cells.get(cell).turbined(), cells.get(cell).generation(), limits.cell(cell), terms.production());
            plant = own == OperativeState.MAINTENANCE ? plant : own;
        }
        return plant;
    }

    /** Either the turbines or the generators may be what limits a cell. */
    private OperativeState state(
            Expression turbined, Expression generation, HydroCell.Limits limits, Production production) {
        double largestFlow = limits.largestTurbinedM3s(production.productivity());
        OperativeState turbines = OperativeState.of(true, solved.value(turbined), largestFlow);
        OperativeState generators = OperativeState.of(
                true, solved.value(generation), limits.generationMw().max());
        return turbines == OperativeState.OPERATING ? generators : turbines;
    }
}
