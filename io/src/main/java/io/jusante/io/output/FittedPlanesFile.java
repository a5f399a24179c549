package io.jusante.io.output;

import io.jusante.io.parquet.ColumnData;
import io.jusante.io.parquet.ParquetWriter;
import io.jusante.io.system.FittedPlane;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/** Writes computed production planes in the layout of a case's own, so that they can be copied into one. */
final class FittedPlanesFile {
    private static final int ALL_STAGES = Integer.MIN_VALUE;

    private FittedPlanesFile() {}

    static void write(Path file, List<FittedPlane> planes) throws IOException {
        ParquetWriter.write(
                file,
                planes.size(),
                integers("hydro_id", planes, FittedPlane::hydroId),
                integers("stage_id", planes, plane -> Objects.requireNonNullElse(plane.stageId(), ALL_STAGES))
                        .nullWhere(ALL_STAGES),
                integers("plane_id", planes, FittedPlane::planeId),
                numbers("gamma_0", planes, FittedPlane::gamma0),
                numbers("gamma_v", planes, FittedPlane::gammaV),
                numbers("gamma_q", planes, FittedPlane::gammaQ),
                numbers("gamma_s", planes, FittedPlane::gammaS),
                numbers("kappa", planes, FittedPlane::kappa).nullable(),
                numbers("valid_v_min_hm3", planes, FittedPlane::validMinStorageHm3)
                        .nullable(),
                numbers("valid_v_max_hm3", planes, FittedPlane::validMaxStorageHm3)
                        .nullable(),
                numbers("valid_q_max_m3s", planes, FittedPlane::validMaxTurbinedM3s)
                        .nullable());
    }

    private static ColumnData integers(String name, List<FittedPlane> planes, ToIntFunction<FittedPlane> value) {
        return ColumnData.i32(name, planes.stream().mapToInt(value).toArray());
    }

    private static ColumnData numbers(String name, List<FittedPlane> planes, ToDoubleFunction<FittedPlane> value) {
        return ColumnData.f64(name, planes.stream().mapToDouble(value).toArray());
    }
}
