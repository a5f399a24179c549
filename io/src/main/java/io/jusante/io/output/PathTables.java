package io.jusante.io.output;

import io.jusante.engine.model.Node;
import io.jusante.engine.simulation.ScenarioPaths;
import io.jusante.engine.simulation.table.ColumnSpec;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.Rows;
import io.jusante.io.parquet.ParquetWriter;
import java.io.IOException;
import java.util.List;

/** The two tables that cover all scenarios of a simulation: their nodes, and their probabilities and costs. */
final class PathTables {
    private static final ColumnSpec SCENARIO = ColumnSpec.integer("Number of the scenario, from 0");

    static final ResultTable PATHS = new ResultTable("paths");
    private static final ResultColumn PATH_SCENARIO = PATHS.column("scenario_id", SCENARIO);
    private static final ResultColumn STAGE = PATHS.column("stage_id", ColumnSpec.STAGE);
    private static final ResultColumn NODE = PATHS.column("node_id", ColumnSpec.NODE);

    static final ResultTable SUMMARY = new ResultTable("scenario_summary");
    private static final ResultColumn SUMMARY_SCENARIO = SUMMARY.column("scenario_id", SCENARIO);
    private static final ResultColumn PROBABILITY = SUMMARY.column(
            "probability",
            ColumnSpec.number("", "Of an enumerated path; null in a sample, whose scenarios count alike")
                    .orNull());
    private static final ResultColumn COST = SUMMARY.column(
            "discounted_immediate_cost",
            ColumnSpec.money("Present value of all stages, and of the future after the last"));

    private static final int ROWS_IN_MEMORY = 100_000;

    private PathTables() {}

    /** @param costs by scenario, over all stages */
    static void write(SimulationDirectory directory, ScenarioPaths paths, double[] costs) throws IOException {
        int perPart = Math.ceilDiv(ROWS_IN_MEMORY, paths.steps());
        ParquetWriter.writeInParts(directory.wholeTable(PATHS), Math.ceilDiv(paths.count(), perPart), part -> {
            Rows rows = nodes(paths, part * perPart, Math.min(paths.count(), (part + 1) * perPart));
            return new ParquetWriter.Part(rows.size(), OutputFiles.columnsOf(rows));
        });
        OutputFiles.writeParquet(directory.wholeTable(SUMMARY), summary(paths, costs));
    }

    private static Rows nodes(ScenarioPaths paths, int first, int end) {
        Rows rows = new Rows(PATHS.columns());
        for (int scenario = first; scenario < end; scenario++) {
            List<Node> nodes = paths.nodes(scenario);
            for (int step = 0; step < nodes.size(); step++) {
                rows.add();
                rows.setInt(PATH_SCENARIO, scenario);
                rows.setInt(STAGE, step);
                rows.setInt(NODE, nodes.get(step).id());
            }
        }
        return rows;
    }

    private static Rows summary(ScenarioPaths paths, double[] costs) {
        double[] probabilities = paths.probabilities();
        Rows rows = new Rows(SUMMARY.columns());
        for (int scenario = 0; scenario < costs.length; scenario++) {
            rows.add();
            rows.setInt(SUMMARY_SCENARIO, scenario);
            if (paths.isEnumerated()) {
                rows.set(PROBABILITY, probabilities[scenario]);
            } else {
                rows.setNull(PROBABILITY);
            }
            rows.set(COST, costs[scenario]);
        }
        return rows;
    }
}
