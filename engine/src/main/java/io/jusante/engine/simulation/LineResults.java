package io.jusante.engine.simulation;

import static io.jusante.engine.simulation.table.ExchangeColumn.DIRECT_FLOW_MW;
import static io.jusante.engine.simulation.table.ExchangeColumn.EXCHANGE_COST;
import static io.jusante.engine.simulation.table.ExchangeColumn.LOSSES_MW;
import static io.jusante.engine.simulation.table.ExchangeColumn.LOSSES_MWH;
import static io.jusante.engine.simulation.table.ExchangeColumn.NET_FLOW_MW;
import static io.jusante.engine.simulation.table.ExchangeColumn.NET_FLOW_MWH;
import static io.jusante.engine.simulation.table.ExchangeColumn.OPERATIVE_STATE_CODE;
import static io.jusante.engine.simulation.table.ExchangeColumn.REVERSE_FLOW_MW;

import io.jusante.engine.formulation.LineTerms;
import io.jusante.engine.model.Line;
import io.jusante.engine.simulation.table.ExchangeColumn;
import io.jusante.engine.simulation.table.OperativeState;
import io.jusante.engine.simulation.table.Rows;
import io.jusante.engine.simulation.table.Tolerance;
import java.util.List;

/** Reads what the lines carried in a stage. */
final class LineResults {
    private LineResults() {}

    static void read(SolvedStage solved, Rows<ExchangeColumn> rows) {
        List<Line> lines = solved.system().lines();
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            Line.AtStage data = line.stages().get(solved.position());
            for (int block = 0; block < solved.blockCount(); block++) {
                LineTerms terms = solved.equipment().lines().get(index).get(block);
                double direct = solved.nonNegative(terms.direct());
                double reverse = solved.nonNegative(terms.reverse());
                Line.Losses shares = line.losses(solved.position(), block);
                double losses = shares.direct() * direct + shares.reverse() * reverse;
                rows.add(solved.step(), block, line.id());
                rows.set(DIRECT_FLOW_MW, direct);
                rows.set(REVERSE_FLOW_MW, reverse);
                rows.set(NET_FLOW_MW, direct - reverse);
                rows.set(NET_FLOW_MWH, (direct - reverse) * solved.hours(block));
                rows.set(LOSSES_MW, losses);
                rows.set(LOSSES_MWH, losses * solved.hours(block));
                rows.set(EXCHANGE_COST, (direct + reverse) * solved.hours(block) * data.costPerMwh());
                rows.setInt(
                        OPERATIVE_STATE_CODE,
                        state(data, block, direct - reverse).code());
            }
        }
    }

    /** The capacity that counts is that of the way the power runs; an idle line needs just one open way. */
    private static OperativeState state(Line.AtStage data, int block, double net) {
        double direct = data.directMw().get(block);
        double reverse = data.reverseMw().get(block);
        double capacity = net > 0 ? direct : reverse;
        if (Math.abs(net) <= Tolerance.NEGLIGIBLE) {
            capacity = Math.max(direct, reverse);
        }
        return OperativeState.of(data.inService(), Math.abs(net), capacity);
    }
}
