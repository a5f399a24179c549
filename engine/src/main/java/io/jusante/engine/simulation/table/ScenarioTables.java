package io.jusante.engine.simulation.table;

import java.util.Arrays;

/** Everything that one scenario gives. It is filled by one thread, handed to a writer, and then used again. */
public record ScenarioTables(
        Rows<CostColumn> costs,
        Rows<HydroColumn> hydros,
        Rows<ThermalColumn> thermals,
        Rows<ExchangeColumn> exchanges,
        Rows<BusColumn> buses,
        Rows<PumpingColumn> pumpingStations,
        Rows<ContractColumn> contracts,
        Rows<NonControllableColumn> nonControllables,
        Rows<InflowLagColumn> inflowLags,
        Rows<GenericViolationColumn> genericViolations,
        Rows<HydroGroupColumn> hydroGroups,
        Rows<HardLimitColumn> hardLimits) {

    public ScenarioTables() {
        this(
                new Rows<>(CostColumn.class),
                new Rows<>(HydroColumn.class),
                new Rows<>(ThermalColumn.class),
                new Rows<>(ExchangeColumn.class),
                new Rows<>(BusColumn.class),
                new Rows<>(PumpingColumn.class),
                new Rows<>(ContractColumn.class),
                new Rows<>(NonControllableColumn.class),
                new Rows<>(InflowLagColumn.class),
                new Rows<>(GenericViolationColumn.class),
                new Rows<>(HydroGroupColumn.class),
                new Rows<>(HardLimitColumn.class));
    }

    public Rows<?> rows(ResultTable table) {
        return switch (table) {
            case COSTS -> costs;
            case HYDROS -> hydros;
            case THERMALS -> thermals;
            case EXCHANGES -> exchanges;
            case BUSES -> buses;
            case PUMPING_STATIONS -> pumpingStations;
            case CONTRACTS -> contracts;
            case NON_CONTROLLABLES -> nonControllables;
            case INFLOW_LAGS -> inflowLags;
            case GENERIC_VIOLATIONS -> genericViolations;
            case HYDRO_GROUPS -> hydroGroups;
            case HARD_LIMITS -> hardLimits;
        };
    }

    public void clear() {
        for (ResultTable table : ResultTable.values()) {
            rows(table).clear();
        }
    }

    public long bytes() {
        return Arrays.stream(ResultTable.values())
                .mapToLong(table -> rows(table).bytes())
                .sum();
    }
}
