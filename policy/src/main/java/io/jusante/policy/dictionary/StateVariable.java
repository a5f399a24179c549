package io.jusante.policy.dictionary;

/**
 * One entry of a state vector.
 *
 * @param type {@code storage}, {@code inflow_lag_L} or {@code inflow_period_sum_S}, each counted from 1, or one that
 *     a kind of equipment declares
 * @param name the entity's, for people to read; it does not identify the variable
 */
public record StateVariable(String type, String entityType, int entityId, String name) {
    public static final String HYDRO = "hydro";

    private static final String STORAGE = "storage";
    private static final String INFLOW_LAG = "inflow_lag_";
    private static final String PERIOD_SUM = "inflow_period_sum_";

    public static StateVariable storage(int hydroId, String name) {
        return new StateVariable(STORAGE, HYDRO, hydroId, name);
    }

    public static StateVariable inflowLag(int lag, int hydroId, String name) {
        return new StateVariable(INFLOW_LAG + lag, HYDRO, hydroId, name);
    }

    public static StateVariable periodSum(int number, int hydroId, String name) {
        return new StateVariable(PERIOD_SUM + number, HYDRO, hydroId, name);
    }

    /** A variable of which only the position is known. */
    static StateVariable unnamed(int index) {
        return new StateVariable("state", "index", index, "");
    }

    /** Unique within a dictionary and fit to be a column's name, such as {@code storage_hydro_12}. */
    public String key() {
        return type + "_" + entityType + "_" + entityId;
    }

    /** Such as "hydro 12 (Serra Alta)". */
    public String entity() {
        return entityType + " " + entityId + (name.isEmpty() ? "" : " (" + name + ")");
    }

    /** Such as "storage of hydro 12 (Serra Alta)". */
    public String describe() {
        return type + " of " + entity();
    }

    public boolean isStorage() {
        return type.equals(STORAGE);
    }

    public boolean isInTransit() {
        return entityType.equals(HYDRO) && !isStorage() && !isInflowMemory();
    }

    public boolean isInflowMemory() {
        return lag() > 0 || periodSum() > 0;
    }

    /** From 1 for an inflow lag, and 0 for any other variable. */
    public int lag() {
        return numberAfter(INFLOW_LAG);
    }

    /** From 1 for a period sum, and 0 for any other variable. */
    public int periodSum() {
        return numberAfter(PERIOD_SUM);
    }

    public boolean isKnownToCobre() {
        return isStorage() || lag() > 0 || equals(unnamed(entityId));
    }

    private int numberAfter(String prefix) {
        return type.startsWith(prefix) && type.matches(prefix + "\\d{1,9}")
                ? Integer.parseInt(type.substring(prefix.length()))
                : 0;
    }
}
