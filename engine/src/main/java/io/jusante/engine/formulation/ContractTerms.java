package io.jusante.engine.formulation;

import io.jusante.engine.model.Contract;
import java.util.List;

/** A contract in one block, in MW. One of the two is always 0. */
public record ContractTerms(Expression imported, Expression exported) {

    static List<ContractTerms> add(Draft draft, int index) {
        Contract contract = draft.study.system().contracts().get(index);
        Contract.AtStage data = contract.stages().get(draft.position);
        if (!data.inService()) {
            return draft.byBlock(_ -> new ContractTerms(Expression.ZERO, Expression.ZERO));
        }
        boolean imports = contract.direction() == Contract.Direction.IMPORT;
        return draft.byBlock(block -> {
            Label label = new Label(imports ? "import" : "export", contract, block);
            double price = data.pricePerMwh().get(block);
            Expression power = draft.hourly(label, data.powerMw().get(block), CostCategory.CONTRACT, price);
            draft.power(contract.bus(), block).add(imports ? 1 : -1, power);
            return imports ? new ContractTerms(power, Expression.ZERO) : new ContractTerms(Expression.ZERO, power);
        });
    }
}
