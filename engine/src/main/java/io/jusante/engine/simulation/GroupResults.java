package io.jusante.engine.simulation;

import static io.jusante.engine.simulation.table.ColumnSpec.energy;
import static io.jusante.engine.simulation.table.ColumnSpec.number;
import static io.jusante.engine.simulation.table.ColumnSpec.power;

import io.jusante.engine.equipment.hydro.HydroColumn;
import io.jusante.engine.lp.Label;
import io.jusante.engine.model.EnergyAccounts;
import io.jusante.engine.model.HydroGroup;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.Study;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Sums the water of each group of hydros as energy. Any thread may use it. */
public final class GroupResults {
    /** One row per stage and group. */
    public static final ResultTable TABLE = ResultTable.byBlock("hydro_groups", "group_id", "Id of the group");

    private static final ResultColumn STORED_ENERGY_INITIAL_MWH = TABLE.column(
            "stored_energy_initial_mwh", energy("Water above the minimum as the stage begins, times its productivity"));
    public static final ResultColumn STORED_ENERGY_FINAL_MWH =
            TABLE.column("stored_energy_final_mwh", energy("The same as the stage ends"));
    private static final ResultColumn STORED_ENERGY_FINAL_MWMONTH =
            TABLE.column("stored_energy_final_mwmonth", number("MWmonth", "The same in months of 730 hours"));
    private static final ResultColumn STORED_ENERGY_FINAL_PERCENT = TABLE.column(
            "stored_energy_final_percent",
            number("%", "The same against the maximum; null if that is 0").orNull());
    private static final ResultColumn MAX_STORED_ENERGY_MWH =
            TABLE.column("max_stored_energy_mwh", energy("Stored energy with every reservoir full"));
    public static final ResultColumn INFLOW_ENERGY_MW = TABLE.column(
            "inflow_energy_mw", power("Incremental inflows times their productivity; over a month, also MWmonth"));
    private static final ResultColumn INFLOW_ENERGY_MWH =
            TABLE.column("inflow_energy_mwh", energy("The same over the stage"));

    private static final double HOURS_PER_MONTH = 730;

    /** A member of a group at one stage. */
    private record Share(int hydro, Range reservoirHm3, double mwhPerHm3, double mwPerM3s) {
        double storedMwh(double storageHm3) {
            return Math.max(0, storageHm3 - reservoirHm3.min()) * mwhPerHm3;
        }
    }

    private record GroupAtStage(int id, List<Share> shares, double maxMwh) {}

    private final Study study;
    private final List<List<GroupAtStage>> byStage = new ArrayList<>();

    public GroupResults(Study study, EnergyAccounts accounts) {
        this.study = study;
        for (int stage = 0; stage < study.stageCount(); stage++) {
            double[] cascade = CascadeProductivity.at(study.system().hydros(), stage);
            List<GroupAtStage> groups = new ArrayList<>();
            for (HydroGroup group : accounts.groups()) {
                groups.add(resolve(group, stage, cascade, accounts.reservoirsHm3()));
            }
            byStage.add(groups);
        }
    }

    /** What a group stores when it is full. */
    public double maxMwh(int group, int stage) {
        return byStage.get(stage).get(group).maxMwh();
    }

    /** Fills the table of groups from that of the hydros, which must be complete. */
    public void addTo(ScenarioTables tables) {
        int[] visits = study.horizon().visits();
        int firstRow = 0;
        for (int step = 0; step < visits.length; step++) {
            Stage stage = study.stage(visits[step]);
            for (GroupAtStage group : byStage.get(visits[step])) {
                tables.rows(TABLE).add(step, Label.WHOLE_STAGE, group.id());
                fill(group, stage, firstRow, tables);
            }
            firstRow += study.system().hydros().size() * stage.blockCount();
        }
    }

    private static void fill(GroupAtStage group, Stage stage, int firstRow, ScenarioTables tables) {
        Rows hydros = tables.rows(HydroColumn.TABLE);
        double initial = 0;
        double stored = 0;
        double inflow = 0;
        for (Share share : group.shares()) {
            int row = firstRow + share.hydro() * stage.blockCount();
            initial += share.storedMwh(hydros.doubles(HydroColumn.STORAGE_INITIAL_HM3)[row]);
            stored += share.storedMwh(hydros.doubles(HydroColumn.STORAGE_FINAL_HM3)[row]);
            inflow += share.mwPerM3s() * hydros.doubles(HydroColumn.INCREMENTAL_INFLOW_M3S)[row];
        }
        Rows rows = tables.rows(TABLE);

        rows.set(STORED_ENERGY_INITIAL_MWH, initial);
        rows.set(STORED_ENERGY_FINAL_MWH, stored);
        rows.set(STORED_ENERGY_FINAL_MWMONTH, stored / HOURS_PER_MONTH);
        rows.set(MAX_STORED_ENERGY_MWH, group.maxMwh());
        rows.set(INFLOW_ENERGY_MW, inflow);
        rows.set(INFLOW_ENERGY_MWH, inflow * stage.hours());
        if (group.maxMwh() > 0 && Double.isFinite(group.maxMwh())) {
            rows.set(STORED_ENERGY_FINAL_PERCENT, 100 * stored / group.maxMwh());
        } else {
            rows.setNull(STORED_ENERGY_FINAL_PERCENT);
        }
    }

    private GroupAtStage resolve(HydroGroup group, int stage, double[] cascade, List<Range> reservoirsHm3) {
        List<Share> shares = new ArrayList<>();
        double maxMwh = 0;
        for (HydroGroup.Member member : group.members()) {
            int hydro = member.hydro();
            HydroGroup.Weights given = member.stages().get(stage);
            boolean absent =
                    study.system().hydros().get(hydro).stages().get(stage).status() == HydroStage.Status.ABSENT;
            double storage = absent ? 0 : Objects.requireNonNullElse(given.storage(), cascade[hydro]);
            double inflow = Objects.requireNonNullElse(given.inflow(), cascade[hydro]);
            Share share = new Share(hydro, reservoirsHm3.get(hydro), storage / Stage.HM3_PER_M3S_HOUR, inflow);
            shares.add(share);
            maxMwh += share.mwhPerHm3() == 0
                    ? 0
                    : share.storedMwh(share.reservoirHm3().opened().max());
        }
        return new GroupAtStage(group.id(), shares, maxMwh);
    }
}
