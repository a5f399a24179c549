package io.jusante.io.output.digest;

import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.lp.CostCategory;
import java.util.List;
import java.util.stream.Stream;

/** A part of the cost that the report tells apart. None is counted in another. */
record CostItem(String label, CostCategory category) {
    static final List<CostItem> STANDARD = List.of(
            new CostItem("Thermal fuel", CostCategory.THERMAL),
            new CostItem("Deficit", CostCategory.DEFICIT),
            new CostItem("Contracts", CostCategory.CONTRACT),
            new CostItem("Added inflow", CostCategory.ADDED_INFLOW),
            new CostItem("Hydro limits", CostCategory.HYDRO_VIOLATIONS),
            new CostItem("Generic constraints", CostCategory.GENERIC_VIOLATION),
            new CostItem("Minimum storage", CostCategory.STORAGE_VIOLATION),
            new CostItem("Filling targets", CostCategory.FILLING_TARGET),
            new CostItem("Spillage and diversion", CostCategory.SPILLAGE),
            new CostItem("Turbining", CostCategory.TURBINED),
            new CostItem("Curtailment", CostCategory.CURTAILMENT),
            new CostItem("Exchange", CostCategory.EXCHANGE),
            new CostItem("Excess power", CostCategory.EXCESS));

    static final List<CostItem> ALL = Stream.concat(
                    STANDARD.stream(),
                    Kinds.ALL.stream()
                            .flatMap(kind -> kind.ownCosts().stream())
                            .map(own -> new CostItem(own.description(), own)))
            .toList();
}
