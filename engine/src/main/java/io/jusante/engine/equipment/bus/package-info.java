/** Buses, which close the balances of power. Their record is in the model, since all other kinds refer to it. */
@NullMarked
package io.jusante.engine.equipment.bus;

import org.jspecify.annotations.NullMarked;
