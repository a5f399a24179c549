package io.jusante.io.production;

import io.jusante.engine.model.Production;
import io.jusante.io.files.Column;
import io.jusante.io.files.Limit;
import io.jusante.io.files.Row;
import io.jusante.io.files.Table;
import io.jusante.io.system.Plant;
import io.jusante.io.system.SystemFiles;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The production data that a case gives as tables: precomputed planes, and productivities. */
final class ProductionTables {

    static final String EQUIVALENT = "equivalent_productivity_mw_per_m3s";
    static final String REFERENCE_OUTFLOW = "reference_outflow_m3s";
    static final String SPECIFIC = "specific_productivity_mw_per_m3s_per_m";

    private static final String PRODUCTIVITIES = "hydro_energy_productivity";
    private static final Column REFERENCE_VOLUME = Column.ignored("reference_volume_hm3");

    private final SystemFiles system;
    private final HydroRows planes;
    private final HydroRows productivities;
    private @Nullable HydroRows figures;

    ProductionTables(SystemFiles system) {
        this.system = system;
        planes = new HydroRows(
                system,
                "fpha_hyperplanes",
                List.of(
                        Column.integer("plane_id"),
                        Column.number("gamma_0"),
                        Column.number("gamma_v", Limit.NON_NEGATIVE),
                        Column.number("gamma_q", system.dialect().isCurrent() ? Limit.NON_NEGATIVE : Limit.POSITIVE),
                        Column.number("gamma_s", Limit.NON_POSITIVE),
                        Column.number("kappa", Limit.POSITIVE_FRACTION).optional(),
                        Column.ignored("valid_v_min_hm3"),
                        Column.ignored("valid_v_max_hm3"),
                        Column.ignored("valid_q_max_m3s")),
                row -> row.integer("plane_id"));
        productivities = new HydroRows(
                system,
                PRODUCTIVITIES,
                List.of(
                        Column.number(EQUIVALENT, Limit.NON_NEGATIVE).optional(),
                        Column.ignored(REFERENCE_OUTFLOW),
                        REFERENCE_VOLUME,
                        Column.ignored(SPECIFIC)),
                _ -> 0);
    }

    Table planes() {
        return planes.table();
    }

    Table productivities() {
        return productivities.table();
    }

    Optional<Production> planesAt(Plant plant, int stage) {
        Collection<Row> own = planes.ofStage(plant, stage);
        List<Production.Plane> found = (own.isEmpty() ? planes.ofAllStages(plant) : own)
                .stream()
                        .map(row -> new Production.Plane(
                                row.numberOr("kappa", 1) * row.number("gamma_0"),
                                row.number("gamma_v"),
                                row.number("gamma_q"),
                                row.number("gamma_s")))
                        .toList();
        return found.isEmpty() ? Optional.empty() : Optional.of(new Production.Planes(found));
    }

    @Nullable
    Double mwPerM3sAt(Plant plant, int stage) {
        return valueAt(productivities, EQUIVALENT, plant, stage);
    }

    /** The reference outflow or the specific productivity, which may hold anything until one is used. NaN after an error. */
    @Nullable
    Double figureAt(String column, Plant plant, int stage) {
        if (figures == null) {
            List<Column> columns = List.of(
                    Column.ignored(EQUIVALENT),
                    Column.number(REFERENCE_OUTFLOW).optional(),
                    REFERENCE_VOLUME,
                    Column.number(SPECIFIC).optional());
            figures = new HydroRows(system, PRODUCTIVITIES, columns, _ -> 0);
        }
        if (!figures.table().isSound()) {
            return Double.NaN;
        }
        return valueAt(figures, column, plant, stage);
    }

    /** The stage's cell, else the one for all stages. */
    private static @Nullable Double valueAt(HydroRows rows, String column, Plant plant, int stage) {
        return Stream.concat(rows.ofStage(plant, stage).stream(), rows.ofAllStages(plant).stream())
                .filter(row -> row.has(column))
                .map(row -> row.number(column))
                .findFirst()
                .orElse(null);
    }
}
