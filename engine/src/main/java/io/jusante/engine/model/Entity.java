package io.jusante.engine.model;

import java.util.List;

/** Anything that a case lists by id and name. */
public interface Entity {
    int id();

    String name();

    /**
     * Its state variables, other than a hydro's storage and past inflows.
     *
     * @param position among the entities of its kind
     */
    default List<EntityState> states(InitialConditions initial, int position) {
        return List.of();
    }
}
