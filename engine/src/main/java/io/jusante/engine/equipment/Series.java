package io.jusante.engine.equipment;

import io.jusante.engine.simulation.table.ResultColumn;

/**
 * A column of MWh that the report sums by bus. Its entities must be {@code AtBus}.
 *
 * @param key its name in stored digests
 */
public record Series(String key, String label, Role role, ResultColumn mwh) {
    public enum Role {
        /** Given to the bus in each block. */
        SUPPLY,
        /** Taken from the bus in each block. */
        DEMAND,
        /** In store as the stage ends, and the same in each of its rows. */
        STORE
    }
}
