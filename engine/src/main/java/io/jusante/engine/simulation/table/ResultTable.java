package io.jusante.engine.simulation.table;

import java.util.List;

/** The tables of a scenario. Stored digests know them by position, so a new one goes last. */
public enum ResultTable {
    COSTS("costs", CostColumn.values()),
    HYDROS("hydros", HydroColumn.values()),
    THERMALS("thermals", ThermalColumn.values()),
    EXCHANGES("exchanges", ExchangeColumn.values()),
    BUSES("buses", BusColumn.values()),
    PUMPING_STATIONS("pumping_stations", PumpingColumn.values()),
    CONTRACTS("contracts", ContractColumn.values()),
    NON_CONTROLLABLES("non_controllables", NonControllableColumn.values()),
    INFLOW_LAGS("inflow_lags", InflowLagColumn.values()),
    GENERIC_VIOLATIONS("violations/generic", GenericViolationColumn.values()),
    HYDRO_GROUPS("hydro_groups", HydroGroupColumn.values()),
    HARD_LIMITS("violations/hard_limits", HardLimitColumn.values());

    private final String directory;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable, and so are the enums in it.
    private final List<ResultColumn> columns;

    ResultTable(String directory, ResultColumn[] columns) {
        this.directory = directory;
        this.columns = List.of(columns);
    }

    /** Where the table's scenarios go, below the simulation's directory. */
    public String directory() {
        return directory;
    }

    public List<ResultColumn> columns() {
        return columns;
    }
}
