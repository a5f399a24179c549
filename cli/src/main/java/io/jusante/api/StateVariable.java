package io.jusante.api;

/**
 * One entry of a state vector.
 *
 * @param type {@code storage} or {@code in_transit_D} (hm3), {@code inflow_lag_L} or {@code inflow_period_sum_S} (m3/s) of a hydro, or
 *     {@code gnl_commitment_K} (MW) of a thermal, each numbered from 1, or {@code stored_energy} (MWh) of a battery
 * @param entityId the id of its owner in the case
 */
public record StateVariable(String type, int entityId, String entityName) {}
