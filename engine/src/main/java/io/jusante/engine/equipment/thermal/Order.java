package io.jusante.engine.equipment.thermal;

import io.jusante.engine.lp.Expression;

/**
 * What a plant orders at one stage for a later one.
 *
 * @param costPerMw the fuel, discounted to the stage of the order
 * @param afterStudy whether no stage delivers it, so that the fuel is paid for with the order
 */
public record Order(Expression mw, Delivery delivery, double costPerMw, boolean afterStudy) {}
