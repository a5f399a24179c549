package io.jusante.engine.model;

import java.util.List;

/** The equipment, and the rules laid on it. */
public record PowerSystem(
        List<Bus> buses,
        List<Line> lines,
        List<Hydro> hydros,
        List<Thermal> thermals,
        List<NonControllable> nonControllables,
        List<PumpingStation> pumpingStations,
        List<Contract> contracts,
        List<GenericConstraint> constraints) {

    public PowerSystem {
        buses = List.copyOf(buses);
        lines = List.copyOf(lines);
        hydros = List.copyOf(hydros);
        thermals = List.copyOf(thermals);
        nonControllables = List.copyOf(nonControllables);
        pumpingStations = List.copyOf(pumpingStations);
        contracts = List.copyOf(contracts);
        constraints = List.copyOf(constraints);
    }
}
