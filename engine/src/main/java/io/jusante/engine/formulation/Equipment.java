package io.jusante.engine.formulation;

import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Quantity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The terms of all equipment at one stage: by entity and, in the lists of lists, then by block. */
public record Equipment(
        List<HydroTerms> hydros,
        List<ThermalTerms> thermals,
        List<List<LineTerms>> lines,
        List<List<NonControllableTerms>> nonControllables,
        List<List<PumpingTerms>> pumpingStations,
        List<List<ContractTerms>> contracts,
        List<List<BusTerms>> buses) {

    static Equipment add(Draft draft, double @Nullable [] headState) {
        PowerSystem system = draft.study.system();
        var thermals = ThermalTerms.addAll(draft);
        var lines = Draft.each(system.lines().size(), index -> LineTerms.add(draft, index));
        var sources = Draft.each(system.nonControllables().size(), index -> NonControllableTerms.add(draft, index));
        var stations = Draft.each(system.pumpingStations().size(), index -> PumpingTerms.add(draft, index));
        var contracts = Draft.each(system.contracts().size(), index -> ContractTerms.add(draft, index));
        var hydros = HydroTerms.addAll(draft, headState);
        var buses = Draft.each(system.buses().size(), index -> BusTerms.add(draft, index));
        return new Equipment(hydros, thermals, lines, sources, stations, contracts, buses);
    }

    /** A quantity as generic constraints see it: 0 if it does not exist at this stage. */
    Expression quantity(Quantity quantity, int entity, int block) {
        return switch (quantity) {
            case HYDRO_STORAGE ->
                isAbsent(entity) ? Expression.ZERO : reservoir(entity).finalStorage();
            case HYDRO_STORAGE_INITIAL ->
                isAbsent(entity) ? Expression.ZERO : reservoir(entity).initialStorage();
            case HYDRO_EVAPORATION -> reservoir(entity).evaporation().actual();
            case HYDRO_WITHDRAWAL -> reservoir(entity).withdrawal().actual();
            case HYDRO_TURBINED -> release(entity, block).turbined();
            case HYDRO_SPILLAGE -> release(entity, block).spilled();
            case HYDRO_DIVERSION -> release(entity, block).diverted();
            case HYDRO_OUTFLOW -> release(entity, block).outflow();
            case HYDRO_GENERATION -> release(entity, block).generation();
            case THERMAL_GENERATION -> thermals.get(entity).output().get(block);
            case LINE_DIRECT -> line(entity, block).direct();
            case LINE_REVERSE -> line(entity, block).reverse();
            case LINE_EXCHANGE ->
                line(entity, block).direct().minus(line(entity, block).reverse());
            case BUS_DEFICIT -> buses.get(entity).get(block).deficit();
            case BUS_EXCESS -> buses.get(entity).get(block).excess();
            case PUMPING_FLOW -> pumpingStations.get(entity).get(block).flow();
            case PUMPING_POWER -> pumpingStations.get(entity).get(block).power();
            case CONTRACT_IMPORT -> contracts.get(entity).get(block).imported();
            case CONTRACT_EXPORT -> contracts.get(entity).get(block).exported();
            case NC_GENERATION -> nonControllables.get(entity).get(block).output();
            case NC_CURTAILMENT -> nonControllables.get(entity).get(block).curtailed();
        };
    }

    private boolean isAbsent(int hydro) {
        return hydros.get(hydro).balanceRow() == LpBuilder.NO_ROW;
    }

    private ReservoirTerms reservoir(int hydro) {
        return hydros.get(hydro).reservoir();
    }

    private ReleaseTerms release(int hydro, int block) {
        return hydros.get(hydro).releases().get(block);
    }

    private LineTerms line(int line, int block) {
        return lines.get(line).get(block);
    }
}
