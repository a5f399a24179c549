package io.jusante.engine.equipment.thermal;

import static io.jusante.engine.simulation.table.ColumnSpec.energy;
import static io.jusante.engine.simulation.table.ColumnSpec.flag;
import static io.jusante.engine.simulation.table.ColumnSpec.money;
import static io.jusante.engine.simulation.table.ColumnSpec.power;

import io.jusante.engine.equipment.Bound;
import io.jusante.engine.equipment.EquipmentKind;
import io.jusante.engine.equipment.Names;
import io.jusante.engine.equipment.Series;
import io.jusante.engine.equipment.SolvedStage;
import io.jusante.engine.lp.CostCategory;
import io.jusante.engine.lp.HardLimit;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.model.Quantity;
import io.jusante.engine.simulation.table.ColumnSpec;
import io.jusante.engine.simulation.table.OperativeState;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.Rows;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/** Thermal plants, in the LP and in the results. */
public final class ThermalKind extends EquipmentKind<Thermal, ThermalTerms> {
    public static final Quantity GENERATION = Quantity.byBlock("thermal_generation", Thermal.class);
    public static final Quantity ORDER = Quantity.byStage("anticipated_decision", Thermal.class);
    static final HardLimit.Kind COMMITMENT =
            new HardLimit.Kind(1, "commitment", Thermal.class, HardLimit.Priority.PHYSICS, "GNL commitment", "MW");

    static final CostCategory POST_STUDY_FUEL =
            CostCategory.earning("post_study_fuel_cost", "Fuel ordered for after the study");

    public static final ResultTable TABLE = ResultTable.byBlock("thermals", "thermal_id", "Id of the plant");

    private static final ResultColumn GENERATION_MW = TABLE.column("generation_mw", power("Output"));
    private static final ResultColumn GENERATION_MWH = TABLE.column("generation_mwh", energy("Output over the block"));
    private static final ResultColumn GENERATION_COST =
            TABLE.column("generation_cost", money("Fuel burnt in the block"));
    private static final ResultColumn IS_GNL =
            TABLE.column("is_gnl", flag("Whether the plant's output is ordered stages ahead"));
    private static final ResultColumn GNL_COMMITTED_MW = TABLE.column(
            "gnl_committed_mw",
            power("Mean output ordered earlier for this stage; null if none was")
                    .orNull());
    private static final ResultColumn GNL_DECISION_MW = TABLE.column(
            "gnl_decision_mw",
            power("Mean output ordered now for a later stage; null unless GNL").orNull());
    private static final ResultColumn OPERATIVE_STATE_CODE = TABLE.column("operative_state_code", ColumnSpec.STATE);

    public ThermalKind() {
        super(Thermal.class, new Names(1, "thermal", "thermals"), TABLE);
    }

    @Override
    public Map<Class<?>, String> storedNames() {
        return Map.of(
                Thermal.class,
                "id name bus leadStages stages orderStages postStudy",
                Delivery.class,
                "start end hours discount inService costPerMwh outputMw",
                Thermal.AtStage.class,
                "inService costPerMwh outputMw");
    }

    @Override
    public List<ThermalTerms> addTo(StageBuilder builder) {
        return ThermalTerms.addAll(builder);
    }

    @Override
    public List<Variable<ThermalTerms>> variables() {
        return List.of(
                new Variable<>(GENERATION, (terms, block) -> terms.output().get(block)),
                new Variable<>(ORDER, (terms, _) -> terms.ordered()));
    }

    @Override
    public List<CostCategory> ownCosts() {
        return List.of(POST_STUDY_FUEL);
    }

    @Override
    public List<HardLimit.Kind> hardLimits() {
        return List.of(COMMITMENT);
    }

    @Override
    public double dearestMwh(Thermal thermal, int stage) {
        return Math.abs(thermal.stages().get(stage).costPerMwh());
    }

    /** An order that is due burns fuel and displaces other power. Any other moves up the queue. */
    @Override
    public double steepestSlope(Thermal thermal, int ahead, Margins margins, IntToDoubleFunction later) {
        return ahead == 0 ? 2 * margins.perMwh() * margins.stage().hours() : later.applyAsDouble(ahead - 1);
    }

    @Override
    public void write(SolvedStage solved, List<ThermalTerms> all, Rows rows) {
        for (ThermalTerms terms : all) {
            Thermal thermal = terms.thermal();
            Thermal.AtStage data = thermal.stages().get(solved.position());
            for (int block = 0; block < solved.blockCount(); block++) {
                double output = solved.value(terms.output().get(block));
                OperativeState state = OperativeState.of(
                        data.inService(), output, data.outputMw().get(block).max());
                rows.add(solved.step(), block, thermal.id());
                rows.set(GENERATION_MW, output);
                rows.set(GENERATION_MWH, output * solved.hours(block));
                rows.set(GENERATION_COST, output * solved.hours(block) * data.costPerMwh());
                rows.setInt(OPERATIVE_STATE_CODE, state.code());
                rows.setFlag(IS_GNL, thermal.leadStages() > 0);
                if (thermal.lead().isCommitted(solved.position())) {
                    rows.set(GNL_COMMITTED_MW, solved.value(terms.committed()));
                } else {
                    rows.setNull(GNL_COMMITTED_MW);
                }
                if (thermal.leadStages() > 0) {
                    rows.set(GNL_DECISION_MW, solved.value(terms.ordered()));
                } else {
                    rows.setNull(GNL_DECISION_MW);
                }
            }
        }
    }

    @Override
    public void writeDetails(SolvedStage solved, List<ThermalTerms> all, Function<ResultTable, Rows> tables) {
        OrderResults.write(solved, all, tables.apply(OrderResults.TABLE));
    }

    @Override
    public List<Series> series() {
        return List.of(new Series("thermal_mw", "Thermal", Series.Role.SUPPLY, GENERATION_MWH));
    }

    @Override
    public List<Bound<Thermal>> bounds() {
        return List.of(
                Bound.generation((thermal, stage) -> thermal.stages().get(stage).outputMw()));
    }
}
