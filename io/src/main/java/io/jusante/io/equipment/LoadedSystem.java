package io.jusante.io.equipment;

import io.jusante.engine.model.EnergyAccounts;
import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.InitialConditions;
import io.jusante.engine.model.PowerSystem;
import io.jusante.io.production.FittedPlane;
import io.jusante.io.production.PlantFigures;
import io.jusante.io.registry.Registries;
import java.util.List;

/**
 * The equipment of a case and where it starts. If reading found errors, only the registries may be relied on.
 *
 * @param system without generic constraints
 */
public record LoadedSystem(
        Registries registries,
        PowerSystem system,
        InitialConditions initial,
        List<FittedPlane> fittedPlanes,
        EnergyAccounts accounts,
        PlantFigures figures) {

    public LoadedSystem {
        fittedPlanes = List.copyOf(fittedPlanes);
    }

    public PowerSystem with(List<GenericConstraint> constraints) {
        return system.with(constraints);
    }
}
