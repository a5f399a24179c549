package io.jusante.io.equipment;

import io.jusante.engine.equipment.contract.Contract;
import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.Bus;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Range;
import io.jusante.io.findings.Wording;
import io.jusante.io.system.Entry;
import io.jusante.io.system.SystemFiles;

/** Finds a contract without a limit that earns more than some power without a limit at its bus costs. */
final class EndlessProfit {
    private final SystemFiles system;
    private final PowerSystem power;

    private EndlessProfit(SystemFiles system, PowerSystem power) {
        this.system = system;
        this.power = power;
    }

    static void check(SystemFiles system, PowerSystem power) {
        if (!system.findings().hasErrors()) {
            EndlessProfit search = new EndlessProfit(system, power);
            system.entries(ContractReader.KIND).forEach(search::check);
        }
    }

    private void check(Entry entry) {
        Contract contract = power.all(Contract.class).get(entry.position());
        for (int stage = 0; stage < system.stages().count(); stage++) {
            for (int block = 0; block < system.stages().blockCount(stage); block++) {
                double price = unlimitedPrice(contract, stage, block);
                if (price < 0 && price + counterpart(contract, stage, block) < 0) {
                    entry.json()
                            .warning(
                                    "endless-profit",
                                    "has no limit and earns " + Wording.number(-price) + " a MWh at stage "
                                            + system.stages().id(stage)
                                            + ", while the other side of the trade has no limit either and costs only "
                                            + Wording.number(counterpart(contract, stage, block))
                                            + ". Unless a constraint caps it, the study has no optimum",
                                    "give it a real max_mw");
                    return;
                }
            }
        }
    }

    /** The lowest price of supplying an export, or of being rid of an import, in any amount. */
    private double counterpart(Contract contract, int stage, int block) {
        Bus bus = power.buses().get(contract.bus());
        boolean exports = contract.direction() != Contract.Direction.IMPORT;
        double lowest = exports
                ? bus.deficitTiers().getLast().costPerMwh()
                : bus.excessCosts().get(stage);
        for (Contract other : power.all(Contract.class)) {
            if (other.bus() == contract.bus() && other.direction() != contract.direction()) {
                lowest = Math.min(lowest, unlimitedPrice(other, stage, block));
            }
        }
        for (Thermal thermal : power.all(Thermal.class)) {
            Thermal.AtStage data = thermal.stages().get(stage);
            if (exports
                    && thermal.bus() == contract.bus()
                    && data.inService()
                    && Range.isUnlimited(data.outputMw().get(block).max())) {
                lowest = Math.min(lowest, data.costPerMwh());
            }
        }
        return lowest;
    }

    /** Infinite where the contract has a limit. */
    private static double unlimitedPrice(Contract contract, int stage, int block) {
        Contract.AtStage data = contract.stages().get(stage);
        boolean unlimited =
                data.inService() && Range.isUnlimited(data.powerMw().get(block).max());
        return unlimited ? data.pricePerMwh().get(block) : Double.POSITIVE_INFINITY;
    }
}
