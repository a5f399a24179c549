/** Pumping stations, which move water between two reservoirs. */
@NullMarked
package io.jusante.engine.equipment.pumping;

import org.jspecify.annotations.NullMarked;
