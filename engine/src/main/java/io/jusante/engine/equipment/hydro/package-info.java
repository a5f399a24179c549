/** Hydro plants, which close the balances of water. Their records are in the model, since inflows refer to them. */
@NullMarked
package io.jusante.engine.equipment.hydro;

import org.jspecify.annotations.NullMarked;
