package io.jusante.engine.model;

import java.util.List;

/**
 * A state variable of one entity.
 *
 * @param type its name in the dictionary of a stored policy
 * @param phrase what a diagnosis puts between an amount and the entity, such as "MW ordered from"
 * @param limits by stage, where it may end; empty if no value that a stage can leave makes the next one infeasible
 */
public record EntityState(String type, String phrase, double initial, List<Range> limits) {}
