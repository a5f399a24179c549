package io.jusante.io.output;

import io.jusante.engine.model.Study;
import io.jusante.engine.simulation.CostResults;
import io.jusante.engine.simulation.GroupResults;
import io.jusante.engine.simulation.ScenarioTables;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.Rows;
import io.jusante.io.output.digest.DigestFile;
import io.jusante.io.output.digest.DigestLayout;
import io.jusante.io.output.digest.Digester;
import io.jusante.io.output.digest.NodeNames;
import io.jusante.policy.directory.Reasons;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Writes one scenario: its tables, and last its digest, which is what makes it count. Any thread may use it. */
record ScenarioFiles(
        SimulationDirectory directory, Study study, DigestLayout layout, GroupResults groups, NodeNames nodes)
        implements ScenarioWriter.Destination {

    @Override
    public void write(int scenario, double cost, ScenarioTables tables) throws IOException {
        groups.addTo(tables);
        try {
            Map<ResultTable, Long> seals = new HashMap<>();
            for (ResultTable table : ScenarioTables.ALL) {
                if (tables.rows(table).size() > 0) {
                    Path file = directory.table(table, scenario);
                    OutputFiles.writeParquet(file, tables.rows(table));
                    seals.put(table, DigestFile.seal(file));
                }
            }
            float[] cells = Digester.digest(study, layout, nodes, tables);
            DigestFile.Header header =
                    new DigestFile.Header(cost, reportedCost(cost, tables.rows(CostResults.TABLE)), seals);
            OutputFiles.write(directory.digest(scenario), layout.file().encode(header, cells));
        } catch (IOException failure) {
            throw new IOException(
                    "cannot write scenario %d: %s. The scenarios written so far are kept; --mode resume goes on from them."
                            .formatted(scenario, Reasons.of(failure)),
                    failure);
        }
    }

    private double reportedCost(double horizonCost, Rows costs) {
        if (layout.outline().unreportedSteps() == 0) {
            return horizonCost;
        }
        double cost = 0;
        for (int step = 0; step < layout.outline().steps().size(); step++) {
            cost += costs.doubles(CostResults.DISCOUNT_FACTOR)[step] * costs.doubles(CostResults.IMMEDIATE_COST)[step];
        }
        return cost;
    }
}
