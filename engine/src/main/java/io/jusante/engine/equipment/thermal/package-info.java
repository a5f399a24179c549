/** Thermal plants, and the orders of those that burn GNL. */
@NullMarked
package io.jusante.engine.equipment.thermal;

import org.jspecify.annotations.NullMarked;
