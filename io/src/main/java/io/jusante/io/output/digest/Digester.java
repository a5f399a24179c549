package io.jusante.io.output.digest;

import io.jusante.engine.model.Contract;
import io.jusante.engine.model.Entity;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.NonControllable;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.Study;
import io.jusante.engine.model.Thermal;
import io.jusante.engine.simulation.CascadeProductivity;
import io.jusante.engine.simulation.table.BusColumn;
import io.jusante.engine.simulation.table.ContractColumn;
import io.jusante.engine.simulation.table.CostColumn;
import io.jusante.engine.simulation.table.ExchangeColumn;
import io.jusante.engine.simulation.table.HydroColumn;
import io.jusante.engine.simulation.table.HydroGroupColumn;
import io.jusante.engine.simulation.table.NonControllableColumn;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.Rows;
import io.jusante.engine.simulation.table.ScenarioTables;
import io.jusante.engine.simulation.table.ThermalColumn;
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

    public static float[] digest(Study study, DigestLayout layout, ScenarioTables tables) {
        Digester digester = new Digester(study, layout, tables);
        digester.addEnergies();
        digester.addReservoirs();
        digester.addGroups();
        digester.addPrices();
        digester.addFlows();
        digester.addCosts();
        new ViolationTally(study, layout, tables, digester.cells).addAll();
        return digester.cells;
    }

    private void addEnergies() {
        addPower(Measure.LOAD_MW, tables.buses(), BusColumn.LOAD_MWH, system.buses(), bus -> bus);
        addPower(Measure.DEFICIT_MW, tables.buses(), BusColumn.DEFICIT_MWH, system.buses(), bus -> bus);
        List<Hydro> hydros = system.hydros();
        addPower(
                Measure.HYDRO_MW,
                tables.hydros(),
                HydroColumn.GENERATION_MWH,
                hydros,
                at -> hydros.get(at).bus());
        List<Thermal> thermals = system.thermals();
        addPower(
                Measure.THERMAL_MW,
                tables.thermals(),
                ThermalColumn.GENERATION_MWH,
                thermals,
                at -> thermals.get(at).bus());
        List<NonControllable> sources = system.nonControllables();
        addPower(
                Measure.NON_CONTROLLABLE_MW,
                tables.nonControllables(),
                NonControllableColumn.GENERATION_MWH,
                sources,
                at -> sources.get(at).bus());
        List<Contract> contracts = system.contracts();
        addPower(
                Measure.CONTRACT_MW,
                tables.contracts(),
                ContractColumn.ENERGY_MWH,
                contracts,
                at -> contracts.get(at).bus());

        double[] deficits = tables.buses().doubles(BusColumn.DEFICIT_MWH);
        Positions buses = new Positions(system.buses());
        int reported = outline.reportedRows(tables.buses());
        for (int row = 0; row < reported; row++) {
            if (tables.buses().doubles(BusColumn.DEFICIT_MW)[row] > Tolerance.NEGLIGIBLE) {
                addToRegion(Measure.UNSERVED_MWH, buses.of(tables.buses(), row), 0, deficits[row]);
            }
        }
    }

    private <C extends Enum<C> & ResultColumn> void addPower(
            Measure measure, Rows<C> rows, C energy, List<? extends Entity> registry, IntUnaryOperator busOf) {
        Positions positions = new Positions(registry);
        double[] mwh = rows.doubles(energy);
        int reported = outline.reportedRows(rows);
        for (int row = 0; row < reported; row++) {
            if (mwh[row] != 0) {
                int step = rows.step(row);
                addToRegion(measure, busOf.applyAsInt(positions.of(rows, row)), step, mwh[row] / hours(step));
            }
        }
    }

    private void addReservoirs() {
        Rows<HydroColumn> rows = tables.hydros();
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
                addToRegion(Measure.STORED_GWH, reservoir.bus(), step, usable * mwhPerHm3 / MWH_PER_GWH);
                addToRegion(Measure.INFLOW_MW, reservoir.bus(), step, inflow * mwPerM3s.get(step)[hydro]);
            }
        }
    }

    private void addGroups() {
        Rows<HydroGroupColumn> rows = tables.hydroGroups();
        double[] storedMwh = rows.doubles(HydroGroupColumn.STORED_ENERGY_FINAL_MWH);
        double[] inflowMw = rows.doubles(HydroGroupColumn.INFLOW_ENERGY_MW);
        int reported = outline.reportedRows(rows);
        for (int row = 0; row < reported; row++) {
            int group = row % outline.groups().size();
            add(Measure.GROUP_STORED_GWH, group, rows.step(row), storedMwh[row] / MWH_PER_GWH);
            add(Measure.GROUP_INFLOW_MW, group, rows.step(row), inflowMw[row]);
        }
    }

    /** Needs the loads. A stage without any load weighs all buses alike. */
    private void addPrices() {
        Rows<BusColumn> rows = tables.buses();
        Positions positions = new Positions(system.buses());
        int reported = outline.reportedRows(rows);
        for (int row = 0; row < reported; row++) {
            int step = rows.step(row);
            double price = rows.doubles(BusColumn.SPOT_PRICE)[row];
            double timeShare = stage(step).hours(rows.block(row)) / hours(step);
            double systemMwh = cells[layout.cell(Measure.LOAD_MW, layout.wholeSystem()) + step] * hours(step);
            double loadShare = systemMwh > 0
                    ? rows.doubles(BusColumn.LOAD_MWH)[row] / systemMwh
                    : timeShare / system.buses().size();
            add(Measure.PRICE, positions.of(rows, row), step, price * timeShare);
            add(Measure.PRICE, layout.wholeSystem(), step, price * loadShare);
        }
    }

    private void addFlows() {
        Rows<ExchangeColumn> rows = tables.exchanges();
        Positions positions = new Positions(system.lines());
        int reported = outline.reportedRows(rows);
        for (int row = 0; row < reported; row++) {
            int step = rows.step(row);
            double mwh = rows.doubles(ExchangeColumn.NET_FLOW_MWH)[row];
            add(Measure.FLOW_MW, positions.of(rows, row), step, mwh / hours(step));
        }
    }

    private void addCosts() {
        Rows<CostColumn> rows = tables.costs();
        double[] discounts = rows.doubles(CostColumn.DISCOUNT_FACTOR);
        for (CostItem item : CostItem.values()) {
            for (int step = 0; step < outline.steps().size(); step++) {
                add(Measure.COST, layout.costItem(item), step, discounts[step] * rows.doubles(item.column())[step]);
            }
        }
    }

    private double hours(int step) {
        return outline.steps().get(step).hours();
    }

    private Stage stage(int step) {
        return study.stage(outline.steps().get(step).stage());
    }

    private void addToRegion(Measure measure, int bus, int step, double value) {
        add(measure, bus, step, value);
        add(measure, layout.wholeSystem(), step, value);
    }

    private void add(Measure measure, int member, int step, double value) {
        cells[layout.cell(measure, member) + step] += (float) value;
    }
}
