package io.jusante.io.output;

import io.jusante.io.parquet.ColumnData;
import io.jusante.io.parquet.ParquetWriter;
import io.jusante.io.production.FittedPlane;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Writes computed production planes in the layout of a case's own, so that they can be copied into one. */
final class FittedPlanesFile {
    private static final int ALL_STAGES = Integer.MIN_VALUE;

    private FittedPlanesFile() {}

    static void write(Path file, List<FittedPlane> planes) throws IOException {
        ParquetWriter.write(
                file,
                planes.size(),
                ColumnData.i32("hydro_id", planes, FittedPlane::hydroId),
                ColumnData.i32("stage_id", planes, plane -> Objects.requireNonNullElse(plane.stageId(), ALL_STAGES))
                        .nullWhere(ALL_STAGES),
                ColumnData.i32("plane_id", planes, FittedPlane::planeId),
                ColumnData.f64("gamma_0", planes, FittedPlane::gamma0),
                ColumnData.f64("gamma_v", planes, FittedPlane::gammaV),
                ColumnData.f64("gamma_q", planes, FittedPlane::gammaQ),
                ColumnData.f64("gamma_s", planes, FittedPlane::gammaS),
                ColumnData.f64("kappa", planes, FittedPlane::kappa).nullable(),
                ColumnData.f64("valid_v_min_hm3", planes, FittedPlane::validMinStorageHm3)
                        .nullable(),
                ColumnData.f64("valid_v_max_hm3", planes, FittedPlane::validMaxStorageHm3)
                        .nullable(),
                ColumnData.f64("valid_q_max_m3s", planes, FittedPlane::validMaxTurbinedM3s)
                        .nullable());
    }
}
