package io.jusante.io.output;

import io.jusante.engine.model.Study;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.ScenarioTables;
import io.jusante.io.output.digest.DigestFile;
import io.jusante.io.output.digest.DigestLayout;
import io.jusante.io.output.digest.Digester;
import io.jusante.policy.directory.Reasons;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;

/** Writes one scenario: its tables, and last its digest, which is what makes it count. Any thread may use it. */
record ScenarioFiles(SimulationDirectory directory, Study study, DigestLayout layout)
        implements ScenarioWriter.Destination {

    @Override
    public void write(int scenario, double cost, ScenarioTables tables) throws IOException {
        try {
            Map<ResultTable, Long> seals = new EnumMap<>(ResultTable.class);
            for (ResultTable table : ResultTable.values()) {
                if (tables.rows(table).size() > 0) {
                    Path file = directory.table(table, scenario);
                    OutputFiles.writeParquet(file, tables.rows(table));
                    seals.put(table, DigestFile.seal(file));
                }
            }
            float[] cells = Digester.digest(study, layout, tables);
            OutputFiles.write(directory.digest(scenario), DigestFile.encode(new DigestFile.Header(cost, seals), cells));
        } catch (IOException failure) {
            throw new IOException(
                    "cannot write scenario %d: %s. The scenarios written so far are kept; --mode resume goes on from them."
                            .formatted(scenario, Reasons.of(failure)),
                    failure);
        }
    }
}
