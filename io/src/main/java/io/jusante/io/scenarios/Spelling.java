package io.jusante.io.scenarios;

import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.io.registry.EntityKind;

/**
 * The names under which the files know one class of noise.
 *
 * @param word in config.json and correlation.json, and within file names
 */
record Spelling(EntityKind entities, String word, String idColumn, String statistics, String mean, String deviation) {
    private static final Spelling INFLOW =
            new Spelling(EntityKind.HYDRO, "inflow", "hydro_id", "inflow_seasonal_stats", "mean_m3s", "std_m3s");
    private static final Spelling LOAD =
            new Spelling(EntityKind.BUS, "load", "bus_id", "load_seasonal_stats", "mean_mw", "std_mw");
    private static final Spelling AVAILABILITY =
            new Spelling(EntityKind.NON_CONTROLLABLE, "ncs", "ncs_id", "non_controllable_stats", "mean", "std");

    static Spelling of(NoiseClass kind) {
        return switch (kind) {
            case INFLOW -> INFLOW;
            case LOAD -> LOAD;
            case AVAILABILITY -> AVAILABILITY;
        };
    }
}
