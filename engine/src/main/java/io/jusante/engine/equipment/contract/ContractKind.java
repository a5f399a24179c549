package io.jusante.engine.equipment.contract;

import static io.jusante.engine.simulation.table.ColumnSpec.energy;
import static io.jusante.engine.simulation.table.ColumnSpec.money;
import static io.jusante.engine.simulation.table.ColumnSpec.number;
import static io.jusante.engine.simulation.table.ColumnSpec.power;

import io.jusante.engine.equipment.Bound;
import io.jusante.engine.equipment.EquipmentKind;
import io.jusante.engine.equipment.Names;
import io.jusante.engine.equipment.Series;
import io.jusante.engine.equipment.SolvedStage;
import io.jusante.engine.lp.CostCategory;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.Label;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.model.Quantity;
import io.jusante.engine.simulation.table.ColumnSpec;
import io.jusante.engine.simulation.table.OperativeState;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.Rows;
import java.util.List;
import java.util.Map;

/** Contracts, in the LP and in the results. */
public final class ContractKind extends EquipmentKind<Contract, ContractKind.Terms> {
    public static final Quantity IMPORT = Quantity.byBlock("contract_import", Contract.class);
    public static final Quantity EXPORT = Quantity.byBlock("contract_export", Contract.class);

    public static final ResultTable TABLE = ResultTable.byBlock("contracts", "contract_id", "Id of the contract");

    private static final ResultColumn POWER_MW =
            TABLE.column("power_mw", power("Power bought; negative for an export"));
    private static final ResultColumn ENERGY_MWH =
            TABLE.column("energy_mwh", energy("Energy bought over the block; negative for an export"));
    private static final ResultColumn PRICE_PER_MWH =
            TABLE.column("price_per_mwh", number("$/MWh", "Price as a cost; negative for a paying export"));
    private static final ResultColumn TOTAL_COST = TABLE.column("total_cost", money("Price times the energy traded"));
    private static final ResultColumn OPERATIVE_STATE_CODE = TABLE.column("operative_state_code", ColumnSpec.STATE);

    /** The MW traded by block, in the contract's direction */
    public record Terms(Contract contract, List<Expression> traded) {
        Expression towards(Contract.Direction direction, int block) {
            return contract.direction() == direction ? traded.get(block) : Expression.ZERO;
        }
    }

    public ContractKind() {
        super(Contract.class, new Names(5, "contract", "contracts"), TABLE);
    }

    @Override
    public Map<Class<?>, String> storedNames() {
        return Map.of(
                Contract.class,
                "id name bus direction stages",
                Contract.AtStage.class,
                "inService powerMw pricePerMwh",
                Contract.Direction.class,
                "IMPORT EXPORT");
    }

    @Override
    public List<Terms> addTo(StageBuilder builder) {
        return builder.byEntity(
                Contract.class,
                (contract, _) -> new Terms(contract, builder.byBlock(block -> trade(builder, contract, block))));
    }

    private static Expression trade(StageBuilder builder, Contract contract, int block) {
        Contract.AtStage data = contract.stages().get(builder.position);
        if (!data.inService()) {
            return Expression.ZERO;
        }
        boolean imports = contract.direction() == Contract.Direction.IMPORT;
        Label label = new Label(imports ? "import" : "export", contract, block);
        double price = data.pricePerMwh().get(block);
        Expression power = builder.hourly(label, data.powerMw().get(block), CostCategory.CONTRACT, price);
        builder.power(contract.bus(), block).add(imports ? 1 : -1, power);
        return power;
    }

    @Override
    public List<Variable<Terms>> variables() {
        return List.of(
                new Variable<>(IMPORT, (terms, block) -> terms.towards(Contract.Direction.IMPORT, block)),
                new Variable<>(EXPORT, (terms, block) -> terms.towards(Contract.Direction.EXPORT, block)));
    }

    @Override
    public void write(SolvedStage solved, List<Terms> all, Rows rows) {
        for (Terms terms : all) {
            Contract.AtStage data = terms.contract.stages().get(solved.position());
            int sign = terms.contract.direction() == Contract.Direction.IMPORT ? 1 : -1;
            for (int block = 0; block < solved.blockCount(); block++) {
                double power = sign * solved.value(terms.traded.get(block));
                double traded = Math.abs(power);
                double price = data.pricePerMwh().get(block);
                OperativeState state = OperativeState.of(
                        data.inService(), traded, data.powerMw().get(block).max());
                rows.add(solved.step(), block, terms.contract.id());
                rows.set(POWER_MW, power);
                rows.set(ENERGY_MWH, power * solved.hours(block));
                rows.set(PRICE_PER_MWH, price);
                rows.set(TOTAL_COST, price * traded * solved.hours(block));
                rows.setInt(OPERATIVE_STATE_CODE, state.code());
            }
        }
    }

    @Override
    public List<Series> series() {
        return List.of(new Series("contract_mw", "Contracts (net)", Series.Role.SUPPLY, ENERGY_MWH));
    }

    @Override
    public List<Bound<Contract>> bounds() {
        return List.of(
                Bound.flow((contract, stage) -> contract.stages().get(stage).powerMw()));
    }

    @Override
    public Map<String, List<String>> codes() {
        return Map.of("contract_type", List.of("import", "export"));
    }
}
