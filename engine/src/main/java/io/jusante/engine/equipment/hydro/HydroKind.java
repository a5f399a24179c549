package io.jusante.engine.equipment.hydro;

import static java.util.Map.entry;

import io.jusante.engine.equipment.Bound;
import io.jusante.engine.equipment.EquipmentKind;
import io.jusante.engine.equipment.Names;
import io.jusante.engine.equipment.Series;
import io.jusante.engine.equipment.SolvedStage;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.HardLimit;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroCell;
import io.jusante.engine.model.HydroPenalties;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Production;
import io.jusante.engine.model.Quantity;
import io.jusante.engine.model.Range;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Hydro plants, in the LP and in the results. */
public final class HydroKind extends EquipmentKind<Hydro, HydroTerms> {
    public static final Quantity STORAGE = Quantity.byStage("hydro_storage", Hydro.class);
    public static final Quantity STORAGE_INITIAL = Quantity.byStage("hydro_storage_initial", Hydro.class);
    public static final Quantity EVAPORATION = Quantity.byStage("hydro_evaporation", Hydro.class);
    public static final Quantity WITHDRAWAL = Quantity.byStage("hydro_withdrawal", Hydro.class);
    public static final Quantity TURBINED = Quantity.byBlock("hydro_turbined", Hydro.class);
    public static final Quantity SPILLAGE = Quantity.byBlock("hydro_spillage", Hydro.class);
    public static final Quantity DIVERSION = Quantity.byBlock("hydro_diversion", Hydro.class);
    public static final Quantity OUTFLOW = Quantity.byBlock("hydro_outflow", Hydro.class);
    public static final Quantity GENERATION = Quantity.byBlock("hydro_generation", Hydro.class);
    public static final Quantity INFLOW = Quantity.byBlock("hydro_inflow", Hydro.class);

    static final HardLimit.Kind WATER_LIMIT =
            new HardLimit.Kind(0, "water", Hydro.class, HardLimit.Priority.PHYSICS, "water balance", "m3/s");
    static final HardLimit.Kind STORAGE_LIMIT =
            new HardLimit.Kind(2, "storage", Hydro.class, HardLimit.Priority.STORAGE, "minimum storage", "hm3");
    static final HardLimit.Kind SPILLAGE_LIMIT =
            new HardLimit.Kind(4, "spillage", Hydro.class, HardLimit.Priority.RULES, "spillage limit", "m3/s");
    static final HardLimit.Kind DIVERSION_LIMIT =
            new HardLimit.Kind(5, "diversion", Hydro.class, HardLimit.Priority.RULES, "minimum diversion", "m3/s");
    static final HardLimit.Kind PRODUCTION_LIMIT =
            new HardLimit.Kind(7, "production", Hydro.class, HardLimit.Priority.RULES, "production plane", "MW");

    public HydroKind() {
        super(Hydro.class, new Names(0, "hydro", "hydros"), HydroColumn.TABLE);
    }

    @Override
    public Map<Class<?>, String> storedNames() {
        return Map.ofEntries(
                entry(
                        Hydro.class,
                        "id name bus downstream diversionTarget fillsDeadVolume diversionCountsAsOutflow stages"
                                + " travelHours inTransitHm3 severalCells"),
                entry(
                        HydroStage.class,
                        "status storageHm3 blocks fillingInflowM3s fillingDeadline fillingFloorHm3 withdrawalM3s production"
                                + " evaporation penalties"),
                entry(HydroStage.Status.class, "ABSENT FILLING OPERATING"),
                entry(
                        HydroStage.Limits.class,
                        "turbinedM3s outflowM3s generationMw spillageM3s diversionM3s groupedCells"),
                entry(HydroCell.class, "bus share"),
                entry(HydroCell.Limits.class, "turbinedM3s generationMw groups"),
                entry(HydroCell.Capacity.class, "m3s mw"),
                entry(HydroStage.Evaporation.class, "interceptM3s m3sPerHm3 byBlock"),
                entry(
                        HydroPenalties.class,
                        "spillage diversion turbined storageBelowPerHm3 fillingTargetPerHm3 turbinedBelow"
                                + " outflowBelow outflowAbove generationBelowPerMwh evaporationAbove evaporationBelow"
                                + " withdrawalAbove withdrawalBelow addedInflow"),
                entry(Production.Plane.class, "interceptMw perStoredHm3 perTurbinedM3s perSpilledM3s"),
                entry(Production.Constant.class, "Constant: mwPerM3s"),
                entry(Production.LinearizedHead.class, "LinearizedHead: mwPerM3s referenceHm3 gainPerHm3"),
                entry(Production.Planes.class, "Planes: planes"));
    }

    @Override
    public List<HydroTerms> addTo(StageBuilder builder) {
        return HydroTerms.addAll(builder);
    }

    @Override
    public List<Variable<HydroTerms>> variables() {
        return List.of(
                new Variable<>(
                        STORAGE,
                        (terms, _) -> terms.whilePresent(terms.reservoir().finalStorage())),
                new Variable<>(
                        STORAGE_INITIAL,
                        (terms, block) -> terms.whilePresent(terms.reservoir().storageBefore(block))),
                new Variable<>(
                        EVAPORATION,
                        (terms, block) ->
                                terms.reservoir().evaporation().get(block).actual()),
                new Variable<>(
                        WITHDRAWAL, (terms, _) -> terms.reservoir().withdrawal().actual()),
                new Variable<>(
                        TURBINED,
                        (terms, block) -> terms.releases().get(block).turbined(),
                        (terms, block, bus) ->
                                terms.releases().get(block).atBus(bus).turbined()),
                new Variable<>(
                        SPILLAGE, (terms, block) -> terms.releases().get(block).spilled()),
                new Variable<>(
                        DIVERSION, (terms, block) -> terms.releases().get(block).diverted()),
                new Variable<>(
                        OUTFLOW, (terms, block) -> terms.releases().get(block).outflow()),
                new Variable<>(
                        GENERATION,
                        (terms, block) -> terms.releases().get(block).generation(),
                        (terms, block, bus) ->
                                terms.releases().get(block).atBus(bus).generation()),
                new Variable<>(INFLOW, (terms, block) -> terms.riverInflow().get(block)));
    }

    @Override
    public List<HardLimit.Kind> hardLimits() {
        return List.of(WATER_LIMIT, STORAGE_LIMIT, SPILLAGE_LIMIT, DIVERSION_LIMIT, PRODUCTION_LIMIT);
    }

    @Override
    public List<Given> givens(HydroTerms terms) {
        List<Given> givens = new ArrayList<>();
        givens.add(new Given("it starts with", terms.reservoir().initialStorage(), "hm3"));
        givens.add(new Given("its own inflow is", terms.reservoir().inflow(), "m3/s"));
        if (terms.transit().dueHm3() != Expression.ZERO) {
            givens.add(new Given("earlier releases bring it", terms.transit().dueHm3(), "hm3"));
        }
        return givens;
    }

    @Override
    public void write(SolvedStage solved, List<HydroTerms> all, Rows rows) {
        HydroResults.write(solved, all, rows);
    }

    @Override
    public void writeDetails(SolvedStage solved, List<HydroTerms> all, Function<ResultTable, Rows> tables) {
        CellResults.write(solved, all, tables.apply(CellResults.TABLE));
        TransitResults.write(solved, all, tables.apply(TransitResults.TABLE));
    }

    @Override
    public List<Series> series() {
        return List.of(new Series("hydro_mw", "Hydro", Series.Role.SUPPLY, HydroColumn.GENERATION_MWH));
    }

    @Override
    public List<Bound<Hydro>> bounds() {
        return List.of(
                new Bound<>(
                        0,
                        "storage",
                        (hydro, stage) -> List.of(hydro.stages().get(stage).storageHm3())),
                new Bound<>(2, "turbined", byBlock(HydroStage.Limits::turbinedM3s)),
                new Bound<>(4, "outflow", byBlock(HydroStage.Limits::outflowM3s)),
                Bound.generation(byBlock(HydroStage.Limits::generationMw)));
    }

    private static BiFunction<Hydro, Integer, List<Range>> byBlock(Function<HydroStage.Limits, Range> limit) {
        return (hydro, stage) ->
                hydro.stages().get(stage).blocks().stream().map(limit).toList();
    }

    @Override
    public Map<String, List<String>> codes() {
        return Map.of("storage_binding", List.of("none", "below_minimum", "above_maximum", "both"));
    }
}
