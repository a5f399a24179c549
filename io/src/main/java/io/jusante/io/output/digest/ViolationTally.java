package io.jusante.io.output.digest;

import io.jusante.engine.equipment.hydro.HydroColumn;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Study;
import io.jusante.engine.simulation.ConstraintResults;
import io.jusante.engine.simulation.CostResults;
import io.jusante.engine.simulation.ScenarioTables;
import io.jusante.engine.simulation.table.Rows;
import io.jusante.engine.simulation.table.Tolerance;
import java.util.Arrays;

/** Counts, for one scenario, how often each rule is broken, by how much and at what cost. */
final class ViolationTally {
    private final Study study;
    private final DigestLayout layout;
    private final ScenarioTables tables;
    private final float[] cells;
    private final int[] lastViolatedStep;

    ViolationTally(Study study, DigestLayout layout, ScenarioTables tables, float[] cells) {
        this.study = study;
        this.layout = layout;
        this.tables = tables;
        this.cells = cells;
        lastViolatedStep = new int[layout.members(Measure.VIOLATED_STAGES)];
        Arrays.fill(lastViolatedStep, -1);
    }

    void addAll() {
        Positions hydros = new Positions(study.system().hydros());
        for (SoftLimit limit : SoftLimit.values()) {
            addHydros(limit, hydros);
        }
        addConstraints();
    }

    private void addHydros(SoftLimit limit, Positions positions) {
        Rows rows = tables.rows(HydroColumn.TABLE);
        double[] slacks = rows.doubles(limit.column());
        int reported = layout.outline().reportedRows(rows);
        for (int row = 0; row < reported; row++) {
            if (slacks[row] > Tolerance.NEGLIGIBLE) {
                int step = rows.step(row);
                int stage = layout.outline().steps().get(step).stage();
                int hydro = positions.of(rows, row);
                HydroStage plant = study.system().hydros().get(hydro).stages().get(stage);
                double price = limit.price(plant.penalties(), study.stage(stage), rows.block(row));
                add(layout.hydroRule(limit, hydro), step, slacks[row], slacks[row] * price);
            }
        }
    }

    private void addConstraints() {
        Rows rows = tables.rows(ConstraintResults.TABLE);
        Positions positions = new Positions(study.system().constraints());
        int reported = layout.outline().reportedRows(rows);
        for (int row = 0; row < reported; row++) {
            double amount = Math.abs(rows.doubles(ConstraintResults.SLACK_VALUE)[row]);
            if (amount > Tolerance.NEGLIGIBLE) {
                double cost = rows.doubles(ConstraintResults.SLACK_COST)[row];
                add(layout.constraintRule(positions.of(rows, row)), rows.step(row), amount, cost);
            }
        }
    }

    private void add(int rule, int step, double amount, double cost) {
        if (lastViolatedStep[rule] != step) {
            lastViolatedStep[rule] = step;
            cells[layout.cell(Measure.VIOLATED_STAGES, rule)]++;
        }
        double discount = tables.rows(CostResults.TABLE).doubles(CostResults.DISCOUNT_FACTOR)[step];
        cells[layout.cell(Measure.VIOLATION_COST, rule)] += (float) (discount * cost);
        int worst = layout.cell(Measure.WORST_VIOLATION, rule);
        cells[worst] = Math.max(cells[worst], (float) amount);
    }
}
