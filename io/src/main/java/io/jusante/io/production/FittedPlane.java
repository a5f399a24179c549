package io.jusante.io.production;

import org.jspecify.annotations.Nullable;

/**
 * A production plane that was computed from a plant's geometry, as a row of {@code fpha_hyperplanes.parquet}.
 *
 * @param stageId null if the plant has the same fit at all its FPHA stages
 * @param gamma0 before kappa
 */
public record FittedPlane(
        int hydroId,
        @Nullable Integer stageId,
        int planeId,
        double gamma0,
        double gammaV,
        double gammaQ,
        double gammaS,
        double kappa,
        double validMinStorageHm3,
        double validMaxStorageHm3,
        double validMaxTurbinedM3s) {}
