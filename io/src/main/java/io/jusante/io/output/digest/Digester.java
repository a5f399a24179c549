package io.jusante.io.output.digest;

import io.jusante.engine.equipment.EquipmentKind;
import io.jusante.engine.equipment.Series;
import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.equipment.bus.BusKind;
import io.jusante.engine.equipment.hydro.CellResults;
import io.jusante.engine.equipment.hydro.HydroColumn;
import io.jusante.engine.equipment.line.Line;
import io.jusante.engine.equipment.line.LineKind;
import io.jusante.engine.model.AtBus;
import io.jusante.engine.model.Entity;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroCell;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.Study;
import io.jusante.engine.simulation.CascadeProductivity;
import io.jusante.engine.simulation.CostResults;
import io.jusante.engine.simulation.GroupResults;
import io.jusante.engine.simulation.ScenarioTables;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.Rows;
import io.jusante.engine.simulation.table.Tolerance;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Makes the digest of the reported stages of one scenario. */
public final class Digester {
    static final double MWH_PER_GWH = 1000;

    private final Study study;
    private final PowerSystem system;
    private final DigestLayout layout;
    private final Outline outline;
    private final ScenarioTables tables;
    private final float[] cells;

    private Digester(Study study, DigestLayout layout, ScenarioTables tables) {
        this.study = study;
        this.system = study.system();
        this.layout = layout;
        this.outline = layout.outline();
        this.tables = tables;
        this.cells = new float[layout.file().cells()];
    }

    public static float[] digest(Study study, DigestLayout layout, NodeNames nodes, ScenarioTables tables) {
        Digester digester = new Digester(study, layout, tables);
        digester.addEnergies();
        digester.addReservoirs();
        digester.addGroups();
        digester.addPrices();
        digester.addFlows();
        digester.addCosts();
        digester.addNodes(nodes);
        new ViolationTally(study, layout, tables, digester.cells).addAll();
        return digester.cells;
    }

    private void addEnergies() {
        Rows rows = tables.rows(BusKind.TABLE);
        Positions buses = new Positions(system.buses());
        int reported = outline.reportedRows(rows);
        for (int row = 0; row < reported; row++) {
            int step = rows.step(row);
            int bus = buses.of(rows, row);
            double deficit = rows.doubles(BusKind.DEFICIT_MWH)[row];
            addToRegion(Measure.LOAD_MW, bus, step, rows.doubles(BusKind.LOAD_MWH)[row] / hours(step));
            addToRegion(Measure.DEFICIT_MW, bus, step, deficit / hours(step));
            if (rows.doubles(BusKind.DEFICIT_MW)[row] > Tolerance.NEGLIGIBLE) {
                addToRegion(Measure.UNSERVED_MWH, bus, 0, deficit);
            }
        }
        int position = 0;
        for (EquipmentKind<?, ?> kind : Kinds.ALL) {
            for (Series series : kind.series()) {
                addSeries(position++, series, kind);
            }
        }
    }

    private void addSeries(int position, Series series, EquipmentKind<?, ?> kind) {
        Rows byBus = tables.rows(CellResults.TABLE);
        if (series.mwh().equals(HydroColumn.GENERATION_MWH) && byBus.size() > 0) {
            Positions buses = new Positions(system.buses());
            int[] busIds = byBus.ints(CellResults.BUS_ID);
            addSeries(position, series.role(), byBus, CellResults.GENERATION_MWH, row -> buses.of(busIds[row]));
            return;
        }
        Rows rows = tables.rows(kind.table());
        List<? extends Entity> entities = system.all(kind.type());
        Positions positions = new Positions(entities);
        addSeries(
                position,
                series.role(),
                rows,
                series.mwh(),
                row -> ((AtBus) entities.get(positions.of(rows, row))).bus());
    }

    private void addSeries(int position, Series.Role role, Rows rows, ResultColumn column, IntUnaryOperator busOfRow) {
        double[] mwh = rows.doubles(column);
        int reported = outline.reportedRows(rows);
        for (int row = 0; row < reported; row++) {
            int step = rows.step(row);
            double value = switch (role) {
                case SUPPLY -> mwh[row] / hours(step);
                case DEMAND -> -mwh[row] / hours(step);
                case STORE -> rows.block(row) == 0 ? mwh[row] : 0;
            };
            if (value != 0) {
                int bus = busOfRow.applyAsInt(row);
                add(Measure.EQUIPMENT, layout.seriesRegion(position, bus), step, value);
                add(Measure.EQUIPMENT, layout.seriesRegion(position, layout.wholeSystem()), step, value);
            }
        }
    }

    private void addReservoirs() {
        Rows rows = tables.rows(HydroColumn.TABLE);
        Positions positions = new Positions(system.hydros());
        // The inflow of an absent plant runs on down the cascade, though the plant stores nothing.
        List<double[]> mwPerM3s = outline.steps().stream()
                .map(step -> CascadeProductivity.at(system.hydros(), step.stage()))
                .toList();
        int reported = outline.reportedRows(rows);
        for (int row = 0; row < reported; row++) {
            if (rows.block(row) == 0) {
                int step = rows.step(row);
                int hydro = positions.of(rows, row);
                Outline.Reservoir reservoir = outline.hydros().get(hydro);
                double mwhPerHm3 = reservoir.mwhPerHm3()[step];
                double storage = rows.doubles(HydroColumn.STORAGE_FINAL_HM3)[row];
                double usable = Math.max(0, storage - reservoir.deadHm3());
                double inflow = rows.doubles(HydroColumn.INCREMENTAL_INFLOW_M3S)[row];
                add(Measure.STORAGE_HM3, hydro, step, storage);
                add(Measure.WATER_VALUE, hydro, step, -rows.doubles(HydroColumn.WATER_VALUE_PER_HM3)[row]);
                addToBusesOf(hydro, Measure.STORED_GWH, step, usable * mwhPerHm3 / MWH_PER_GWH);
                addToBusesOf(hydro, Measure.INFLOW_MW, step, inflow * mwPerM3s.get(step)[hydro]);
            }
        }
    }

    private void addGroups() {
        Rows rows = tables.rows(GroupResults.TABLE);
        double[] storedMwh = rows.doubles(GroupResults.STORED_ENERGY_FINAL_MWH);
        double[] inflowMw = rows.doubles(GroupResults.INFLOW_ENERGY_MW);
        int reported = outline.reportedRows(rows);
        for (int row = 0; row < reported; row++) {
            int group = row % outline.groups().size();
            add(Measure.GROUP_STORED_GWH, group, rows.step(row), storedMwh[row] / MWH_PER_GWH);
            add(Measure.GROUP_INFLOW_MW, group, rows.step(row), inflowMw[row]);
        }
    }

    /** Needs the loads. A stage without any load weighs all buses alike. */
    private void addPrices() {
        Rows rows = tables.rows(BusKind.TABLE);
        Positions positions = new Positions(system.buses());
        int reported = outline.reportedRows(rows);
        for (int row = 0; row < reported; row++) {
            int step = rows.step(row);
            double price = rows.doubles(BusKind.SPOT_PRICE)[row];
            double timeShare = stage(step).hours(rows.block(row)) / hours(step);
            double systemMwh = cells[layout.cell(Measure.LOAD_MW, layout.wholeSystem()) + step] * hours(step);
            double loadShare = systemMwh > 0
                    ? rows.doubles(BusKind.LOAD_MWH)[row] / systemMwh
                    : timeShare / system.buses().size();
            add(Measure.PRICE, positions.of(rows, row), step, price * timeShare);
            add(Measure.PRICE, layout.wholeSystem(), step, price * loadShare);
        }
    }

    private void addFlows() {
        Rows rows = tables.rows(LineKind.TABLE);
        Positions positions = new Positions(system.all(Line.class));
        int reported = outline.reportedRows(rows);
        for (int row = 0; row < reported; row++) {
            int step = rows.step(row);
            double mwh = rows.doubles(LineKind.NET_FLOW_MWH)[row];
            add(Measure.FLOW_MW, positions.of(rows, row), step, mwh / hours(step));
        }
    }

    private void addCosts() {
        Rows rows = tables.rows(CostResults.TABLE);
        double[] discounts = rows.doubles(CostResults.DISCOUNT_FACTOR);
        for (int item = 0; item < CostItem.ALL.size(); item++) {
            double[] costs =
                    rows.doubles(CostResults.column(CostItem.ALL.get(item).category()));
            for (int step = 0; step < outline.steps().size(); step++) {
                add(Measure.COST, item, step, discounts[step] * costs[step]);
            }
        }
    }

    private void addNodes(NodeNames names) {
        if (layout.members(Measure.NODE_NAME) == 0) {
            return;
        }
        Rows rows = tables.rows(CostResults.TABLE);
        for (int step = 0; step < outline.steps().size(); step++) {
            add(Measure.NODE_NAME, 0, step, names.position(rows.nodeId(step)));
        }
    }

    private double hours(int step) {
        return outline.steps().get(step).hours();
    }

    private Stage stage(int step) {
        return study.stage(outline.steps().get(step).stage());
    }

    /** Shares a plant's water out as its turbines are. */
    private void addToBusesOf(int hydro, Measure measure, int step, double value) {
        Hydro plant = system.hydros().get(hydro);
        double rest = value;
        for (HydroCell cell : plant.severalCells()) {
            if (cell.bus() != plant.bus()) {
                addToRegion(measure, cell.bus(), step, cell.share() * value);
                rest -= cell.share() * value;
            }
        }
        addToRegion(measure, plant.bus(), step, rest);
    }

    private void addToRegion(Measure measure, int bus, int step, double value) {
        add(measure, bus, step, value);
        add(measure, layout.wholeSystem(), step, value);
    }

    private void add(Measure measure, int member, int step, double value) {
        cells[layout.cell(measure, member) + step] += (float) value;
    }
}
