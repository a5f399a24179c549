package io.jusante.engine.simulation;

import static io.jusante.engine.simulation.table.ContractColumn.ENERGY_MWH;
import static io.jusante.engine.simulation.table.ContractColumn.OPERATIVE_STATE_CODE;
import static io.jusante.engine.simulation.table.ContractColumn.POWER_MW;
import static io.jusante.engine.simulation.table.ContractColumn.PRICE_PER_MWH;
import static io.jusante.engine.simulation.table.ContractColumn.TOTAL_COST;

import io.jusante.engine.formulation.ContractTerms;
import io.jusante.engine.model.Contract;
import io.jusante.engine.simulation.table.ContractColumn;
import io.jusante.engine.simulation.table.OperativeState;
import io.jusante.engine.simulation.table.Rows;
import java.util.List;

/** Reads what was traded in a stage. */
final class ContractResults {
    private ContractResults() {}

    static void read(SolvedStage solved, Rows<ContractColumn> rows) {
        List<Contract> contracts = solved.system().contracts();
        for (int index = 0; index < contracts.size(); index++) {
            Contract.AtStage data = contracts.get(index).stages().get(solved.position());
            for (int block = 0; block < solved.blockCount(); block++) {
                ContractTerms terms = solved.equipment().contracts().get(index).get(block);
                double power = solved.value(terms.imported()) - solved.value(terms.exported());
                double traded = Math.abs(power);
                double price = data.pricePerMwh().get(block);
                double capacity = data.powerMw().get(block).max();
                rows.add(solved.step(), block, contracts.get(index).id());
                rows.set(POWER_MW, power);
                rows.set(ENERGY_MWH, power * solved.hours(block));
                rows.set(PRICE_PER_MWH, price);
                rows.set(TOTAL_COST, price * traded * solved.hours(block));
                rows.setInt(
                        OPERATIVE_STATE_CODE,
                        OperativeState.of(data.inService(), traded, capacity).code());
            }
        }
    }
}
